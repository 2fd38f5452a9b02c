using System;
using System.Collections.Generic;
using Flockwright.Core;
using UnityEngine;

namespace Flockwright
{
    /// <summary>
    /// Simulates a scene in the game. Flocks, markers, states and variables are given by name or by id, and an unknown
    /// one is an <see cref="ArgumentException"/> that lists those there are. Positions are in world space.
    /// </summary>
    [AddComponentMenu("Flockwright/Live Flocks")]
    [DefaultExecutionOrder(-100)]
    public sealed class LiveFlocks : FlockPlayer
    {
        internal static readonly List<LiveFlocks> Running = new List<LiveFlocks>();

        [Tooltip("The exported .flockscene file.")]
        [SerializeField]
        private FlockScene scene;

        private Playback playback;
        private Controls controls;

        /// <summary>Raised after each step, for each change of state in it.</summary>
        public event Action<StateChange> StateChanged;

        private Controls Controls
        {
            get
            {
                EnsureStarted();
                return controls;
            }
        }

        /// <inheritdoc/>
        public override void Advance(float seconds)
        {
            EnsureStarted();
            playback.Advance(seconds);
        }

        /// <summary>Where a marker is now.</summary>
        public Vector3 MarkerPosition(string marker)
        {
            return transform.TransformPoint(Axes.ToUnity(Controls.Marker(marker).Position));
        }

        /// <summary>Moves a marker. A <see cref="FlockMarker"/> does so in every frame.</summary>
        public void MoveMarker(string marker, Vector3 position) => Controls.MoveMarker(marker, ToScene(position));

        /// <summary>
        /// Sends a message to a whole flock. It arrives in the next step, or after a delay in seconds.
        /// </summary>
        public void Send(string message, string flock, float delay = 0) => Controls.Send(message, flock, delay);

        /// <summary>Sends a message to one agent.</summary>
        public void SendToAgent(string message, string flock, int agent, float delay = 0)
        {
            Controls.Send(message, flock, agent, delay);
        }

        /// <summary>Sends a message to the agents of any flock that are within a radius when it arrives.</summary>
        public void SendWithin(string message, Vector3 centre, float radius, float delay = 0)
        {
            Controls.SendWithin(message, ToScene(centre), radius / Math.Abs(transform.lossyScale.x), delay);
        }

        /// <summary>Has a whole flock enter a state in the next step, with the exit and enter actions.</summary>
        public void ForceState(string flock, string state) => Controls.Force(flock, state);

        /// <summary>The same for one agent. A flock that shares one state machine goes with it.</summary>
        public void ForceState(string flock, int agent, string state) => Controls.Force(flock, agent, state);

        /// <summary>The value that an agent has for a variable.</summary>
        public float GetVariable(string flock, int agent, string variable) => Controls.Variable(flock, agent, variable);

        /// <summary>Sets an agent's variable, within the limits that it has in the editor.</summary>
        public void SetVariable(string flock, int agent, string variable, float value)
        {
            Controls.SetVariable(flock, agent, variable, value);
        }

        internal bool HasMarker(string marker) => Element.FindOrNull(playback.Simulation.Scene.Markers, marker) != null;

        internal override Poses[] Begin()
        {
            if (scene == null)
            {
                throw new SceneException("its Scene is not set");
            }
            var simulation = new Simulation(SceneDecoder.Decode(scene.json));
            controls = new Controls(simulation);
            playback = new Playback(simulation, change => Announce(change, simulation));
            return playback.Flocks;
        }

        /// <summary>A listener may have restarted the scene, and then the rest of the old run is not told.</summary>
        private void Announce(Change change, Simulation run)
        {
            if (run == playback.Simulation)
            {
                StateChanged?.Invoke(new StateChange(Flocks[change.Flock], change));
            }
        }

        private Vec3 ToScene(Vector3 position) => Axes.ToScene(transform.InverseTransformPoint(position));

        private void OnEnable()
        {
            if (StartOrDisable())
            {
                Running.Add(this);
            }
        }

        private void OnDisable() => Running.Remove(this);

        private void Update() => Advance(Time.deltaTime * Speed);

        private void LateUpdate() => Draw();

        private void OnValidate() => ListLooks();
    }
}
