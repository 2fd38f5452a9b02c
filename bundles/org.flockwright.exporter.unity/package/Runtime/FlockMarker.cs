using UnityEngine;

namespace Flockwright
{
    /// <summary>Keeps a marker of a live scene wherever this object is. Put it on the player.</summary>
    [AddComponentMenu("Flockwright/Flock Marker")]
    [DefaultExecutionOrder(-200)]
    public sealed class FlockMarker : MonoBehaviour
    {
        [Tooltip("The marker's name in the Flockwright editor.")]
        [SerializeField]
        private string marker = "Player";

        [Tooltip("The scene whose marker it is. With none, it moves the marker in every scene that has it.")]
        [SerializeField]
        private LiveFlocks flocks;

        private bool hasWarned;

        /// <summary>The marker's name or id.</summary>
        public string Marker
        {
            get { return marker; }
            set { marker = value; }
        }

        /// <summary>The scene whose marker it is. With null, it moves the marker in every scene that has it.</summary>
        public LiveFlocks Flocks
        {
            get { return flocks; }
            set { flocks = value; }
        }

        private void Update()
        {
            bool found = false;
            foreach (LiveFlocks live in LiveFlocks.Running)
            {
                if ((flocks == null || flocks == live) && live.HasMarker(marker))
                {
                    live.MoveMarker(marker, transform.position);
                    found = true;
                }
            }
            if (!found && !hasWarned && LiveFlocks.Running.Count > 0)
            {
                Debug.LogWarning($"{name} moves nothing: no scene that is playing has a marker \"{marker}\".", this);
                hasWarned = true;
            }
        }
    }
}
