using System.Linq;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    internal enum Locomotion
    {
        Heading,
        Force
    }

    internal enum Mixing
    {
        Blend,
        Priority
    }

    /// <summary>Agents of one kind.</summary>
    internal sealed class Flock : Element
    {
        public int Count;
        public bool Spatial;
        public float Radius;
        public Locomotion Locomotion;
        public Limits Limits;

        /// <summary>In degrees a second.</summary>
        public float TurnRate;
        public float TurnTime;

        /// <summary>The share by which an agent's speeds may differ from the limits, either way.</summary>
        public float Variation;
        public Senses Senses;
        public Mixing Mixing;
        public Behavior[] Behaviors;

        /// <summary>Null if agents start anywhere.</summary>
        public Zone SpawnZone;

        /// <summary>Null if it has none.</summary>
        public Machine Machine;

        public bool Accelerates => Locomotion == Locomotion.Force;

        /// <summary>The speed of an agent of average pace that is in a hurry.</summary>
        public float TopSpeed => Accelerates ? Limits.MaxSpeed : Limits.Speed;

        /// <summary>The flock as it is in each state, or just itself if it has no machine.</summary>
        public Flock[] InStates() => Machine == null ? new[] { this } : Machine.States.Select(InState).ToArray();

        /// <summary>
        /// The flock with the highest maximum speed of any state, which is how far ahead contacts can lie.
        /// </summary>
        public Flock Fastest()
        {
            var fastest = (Flock)MemberwiseClone();
            fastest.Limits.MaxSpeed = Max(Limits.MaxSpeed, InStates().Max(flock => flock.Limits.MaxSpeed));
            return fastest;
        }

        /// <summary>Whether a behaviour with any weight is of a kind, and is about an element.</summary>
        public bool Does(BehaviorKind kind, Element target)
        {
            return Behaviors.Any(behavior => behavior.Kind == kind && behavior.Weight > 0 && behavior.Target == target);
        }

        private Flock InState(State state)
        {
            var variant = (Flock)MemberwiseClone();
            variant.Spatial = Spatial && !state.Grounded;
            variant.Limits = state.Limits ?? Limits;
            variant.Behaviors = Behaviors.Concat(state.Behaviors).ToArray();
            return variant;
        }
    }

    /// <summary>The cruising speed and the highest, in m/s, and the greatest acceleration from steering.</summary>
    internal struct Limits
    {
        public float Speed;
        public float MaxSpeed;
        public float MaxForce;
    }

    /// <summary>Which flockmates an agent notices.</summary>
    internal sealed class Senses
    {
        public float PerceptionRange;
        public float SeparationRange;

        /// <summary>The whole width of the field of view, in degrees.</summary>
        public float ViewAngle;
        public bool BlockedByWalls;

        /// <summary>Null if an agent notices everyone within the perception range.</summary>
        public Neighborhood Neighborhood;
    }

    internal enum NeighborhoodKind
    {
        Nearest,
        Representatives
    }

    /// <summary>Picks an agent's neighbours by their number, and not by a range.</summary>
    internal sealed class Neighborhood
    {
        public const int MostNeighbors = 1000;

        public NeighborhoodKind Kind;
        public int Count;

        /// <summary>In metres. Only representatives heed it; the grid for the nearest fits itself.</summary>
        public float CellSize;

        /// <summary>How many rings of cells give their real agents, the agent's own cell being the first.</summary>
        public int ExactRings;
    }
}
