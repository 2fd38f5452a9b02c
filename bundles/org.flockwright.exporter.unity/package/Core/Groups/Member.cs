namespace Flockwright.Core
{
    /// <summary>How a member is getting along.</summary>
    internal enum Mode
    {
        /// <summary>It is in a state that does not travel this route.</summary>
        Absent,

        /// <summary>Its feeler is clear, and it goes straight after the leader.</summary>
        Follow,

        /// <summary>It keeps to the leader's path, in file.</summary>
        Passage,

        /// <summary>It goes round a small obstacle on its own side.</summary>
        Split,

        /// <summary>It has lost sight of the path, and follows a way of its own back to it.</summary>
        Lost,

        /// <summary>There is no way from where it is.</summary>
        Stranded,
        Arrived
    }

    /// <summary>One agent of a group.</summary>
    internal sealed class Member
    {
        public const int NoAnchor = -1;

        public readonly int Number;

        /// <summary>It is laid only while the member is lost.</summary>
        public readonly Detour Detour = new Detour();

        public Mode Mode;

        /// <summary>The point of the trail that it is making for, or last saw, and that of the detour.</summary>
        public int Anchor;
        public int DetourAnchor;

        /// <summary>How far it has to go to the leader, in metres.</summary>
        public double Lag;

        /// <summary>
        /// For how long it has hardly moved though it wants to, and until when it keeps to the trail for that.
        /// </summary>
        public float Stalled;
        public double CarefulUntil;

        /// <summary>The way round the obstacle that it is splitting at: 1, -1, or 0 for none yet.</summary>
        public int Side;

        // The rest is worked out anew in each step.
        public Position At;
        public double Speed;
        public double Pace;
        public int Rank;

        /// <summary>The point of the free space that stands for it, and the triangle of that.</summary>
        public Position Entry;
        public int Triangle;

        /// <summary>Its place in the group: how far behind the leader along the trail, and where that is.</summary>
        public double Behind;
        public Position Place;
        public double Across;

        /// <summary>The point that it is making for, and the velocity that it wants.</summary>
        public Position Aim;
        public Position Want;

        public Member(int number)
        {
            Number = number;
        }

        public bool IsUnderWay => Mode != Mode.Absent && Mode != Mode.Stranded;
    }
}
