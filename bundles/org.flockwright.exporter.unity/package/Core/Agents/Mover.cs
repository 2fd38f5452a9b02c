namespace Flockwright.Core
{
    /// <summary>
    /// The one agent that is being taken through a step, with all that the step works out about it.
    /// </summary>
    internal sealed class Mover
    {
        public int Slot;
        public int Number;
        public float Pace;
        public Vec3 Position;
        public Vec3 Velocity;
        public Vec3 Heading;
        public Vec3 Aim;

        /// <summary>How many flockmates are in range and in view.</summary>
        public int Neighbors;

        /// <summary>How many flockmates are near enough to be bumped into during this step.</summary>
        public int Touching;

        /// <summary>The sum of the offsets to the neighbours.</summary>
        public Vec3 OffsetSum;

        /// <summary>The sum of the neighbours' headings, and its own.</summary>
        public Vec3 HeadingSum;

        /// <summary>The sum of the pushes from flockmates within the separation range.</summary>
        public Vec3 Push;

        /// <summary>How far it keeps to its cruising speed: 1, unless a behaviour sets a speed of its own.</summary>
        public float Cruising;

        public void Load(Agent[] agents, int slot)
        {
            ref Agent agent = ref agents[slot];
            Slot = slot;
            Number = agent.Number;
            Pace = agent.Pace;
            Position = agent.Position;
            Velocity = agent.Velocity;
            Heading = agent.Heading;
            Aim = agent.Aim;
        }

        public void Store(Agent[] agents)
        {
            ref Agent agent = ref agents[Slot];
            agent.Number = Number;
            agent.Pace = Pace;
            agent.Position = Position;
            agent.Velocity = Velocity;
            agent.Heading = Heading;
            agent.Aim = Aim;
        }

        public void CopyFrom(Mover other)
        {
            Slot = other.Slot;
            Number = other.Number;
            Pace = other.Pace;
            Position = other.Position;
            Velocity = other.Velocity;
            Heading = other.Heading;
            Aim = other.Aim;
            Neighbors = other.Neighbors;
            Touching = other.Touching;
            OffsetSum = other.OffsetSum;
            HeadingSum = other.HeadingSum;
            Push = other.Push;
        }
    }
}
