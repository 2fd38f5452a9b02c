namespace Flockwright.Core
{
    internal enum BehaviorKind
    {
        Separation,
        Alignment,
        Cohesion,
        LevelFlight,
        Wander,
        AvoidObstacles,
        AvoidWalls,
        AvoidCrowding,
        AvoidFlock,
        FollowField,
        FollowPath,
        StayInZone,
        TravelRoute,
        Seek,
        Pursue,
        Flee,
        Evade,
        Arrive,
        Interpose,
        Hide,
        OffsetPursuit
    }

    /// <summary>One thing that an agent wants. Its kind says which of the other fields are set.</summary>
    internal sealed class Behavior
    {
        public BehaviorKind Kind;
        public float Weight;

        /// <summary>The marker, zone, flock, field or route that it is about.</summary>
        public Element Target;

        /// <summary>The second target, for interposing.</summary>
        public Element Other;

        /// <summary>How far it reaches, or for arriving where braking starts, in metres.</summary>
        public float Range;

        /// <summary>How far obstacles are looked ahead for, or the period of wandering.</summary>
        public float Seconds;

        /// <summary>The place to keep beside a target, in metres.</summary>
        public float Behind;
        public float Right;
        public Vec3[] Path;
        public bool Loop;
    }
}
