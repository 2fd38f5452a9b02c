using Flockwright.Core;
using UnityEngine;

namespace Flockwright
{
    /// <summary>Plays a recording of a scene. It costs little, and reacts to nothing.</summary>
    [AddComponentMenu("Flockwright/Baked Flocks")]
    [DefaultExecutionOrder(-100)]
    public sealed class BakedFlocks : FlockPlayer
    {
        [Tooltip("The exported .flockbake file.")]
        [SerializeField]
        private FlockRecording recording;

        private Replay replay;

        /// <summary>The length of the recording, in seconds.</summary>
        public float Length => (float)Replay.Recording.Seconds;

        /// <summary>Whether it has played to its end, which a loop never does.</summary>
        public bool IsOver => Replay.IsOver;

        /// <summary>The seconds since the start, or since that of this lap. Set it to jump.</summary>
        public float Time
        {
            get { return (float)Replay.Time; }
            set { Replay.Seek(value); }
        }

        private Replay Replay
        {
            get
            {
                EnsureStarted();
                return replay;
            }
        }

        /// <inheritdoc/>
        public override void Advance(float seconds) => Replay.Advance(seconds);

        internal override Poses[] Begin()
        {
            if (recording == null)
            {
                throw new SceneException("its Recording is not set");
            }
            replay = new Replay(new Recording(recording.bytes));
            return replay.Flocks;
        }

        private void OnEnable() => StartOrDisable();

        private void Update() => Advance(UnityEngine.Time.deltaTime * Speed);

        private void LateUpdate() => Draw();

        private void OnValidate() => ListLooks();
    }
}
