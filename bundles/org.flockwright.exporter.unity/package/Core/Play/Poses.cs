namespace Flockwright.Core
{
    /// <summary>Where an agent is, and the way that it faces.</summary>
    internal struct Pose
    {
        public Vec3 Position;
        public Vec3 Heading;
    }

    /// <summary>
    /// The agents of one flock as they are to be drawn now, by their numbers: between two steps or two keys.
    /// </summary>
    internal sealed class Poses
    {
        public readonly Cast Cast;
        public readonly int[] States;

        /// <summary>
        /// One that wrapped or respawned must not be drawn on its way, so its earlier pose is the later one.
        /// </summary>
        public readonly Pose[] Earlier;
        public readonly Pose[] Later;
        public float Share;

        public Poses(Cast cast)
        {
            Cast = cast;
            States = new int[cast.Count];
            Earlier = new Pose[cast.Count];
            Later = new Pose[cast.Count];
        }

        /// <summary>Its heading need not be a unit vector.</summary>
        public Pose this[int agent]
        {
            get
            {
                Pose pose = Earlier[agent];
                pose.Position.Add(Later[agent].Position - pose.Position, Share);
                pose.Heading.Add(Later[agent].Heading - pose.Heading, Share);
                return pose;
            }
        }

        /// <summary>Null if the flock has no machine.</summary>
        public State StateOf(int agent) => States[agent] < Cast.States.Length ? Cast.States[States[agent]] : null;
    }
}
