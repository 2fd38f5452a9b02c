using Flockwright.Core;
using UnityEngine;

namespace Flockwright
{
    /// <summary>
    /// The agents of one flock as they are drawn in this frame. An agent keeps its number, counted from 0.
    /// </summary>
    public sealed class FlockView
    {
        internal readonly Poses Poses;

        private readonly Transform origin;

        internal FlockView(Poses poses, Transform origin)
        {
            Poses = poses;
            this.origin = origin;
        }

        /// <summary>The flock's name in the editor.</summary>
        public string Name => Poses.Cast.Name;

        /// <summary>How many agents it has.</summary>
        public int Count => Poses.Cast.Count;

        /// <summary>Null if the flock is hidden.</summary>
        internal Drawing Drawing { get; set; }

        /// <summary>In world space: the middle of a flier's body, or the ground under a walker.</summary>
        public Vector3 Position(int agent) => origin.TransformPoint(Axes.ToUnity(Poses[agent].Position));

        /// <summary>In world space: it turns +Z to the way that the agent faces.</summary>
        public Quaternion Rotation(int agent) => origin.rotation * Axes.RotationOf(Axes.ToUnity(Poses[agent]));

        /// <summary>The name of an agent's state; empty if the flock has no state machine.</summary>
        public string State(int agent) => Poses.StateOf(agent)?.Name ?? "";

        /// <summary>The animation that an agent's state asks for; it may be empty.</summary>
        public string Clip(int agent) => Poses.StateOf(agent)?.Clip ?? "";

        /// <summary>An agent's own object, or null unless the flock's look is a prefab or a sprite.</summary>
        public GameObject Instance(int agent) => Drawing?.InstanceOf(agent);
    }
}
