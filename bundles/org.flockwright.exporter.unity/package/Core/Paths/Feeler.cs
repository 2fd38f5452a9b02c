namespace Flockwright.Core
{
    /// <summary>Follows a straight line through the free space, triangle by triangle.</summary>
    internal sealed class Feeler
    {
        private readonly FreeSpace space;
        private readonly long[] metInRound;

        /// <summary>
        /// A line through a corner can go on round either side of it, so there may be more than one way to try.
        /// </summary>
        private readonly int[] open;
        private long round;

        public Feeler(FreeSpace space)
        {
            this.space = space;
            metInRound = new long[space.Start.Length / 3];
            open = new int[metInRound.Length + 1];
        }

        /// <summary>A corner of the outline that stopped the last line, or <see cref="FreeSpace.None"/>.</summary>
        public int Hit { get; private set; }

        public bool IsClear(Position from, Position to) => IsClear(space.Locate(from), from, to);

        /// <summary>Whether a line ends in the free space, and is clear seen from either end.</summary>
        public bool Joins(Position from, Position to) => space.Contains(to) && (IsClear(from, to) || IsClear(to, from));

        /// <summary>Takes the triangle that the line starts in. The line may touch an outline.</summary>
        public bool IsClear(int first, Position from, Position to)
        {
            Hit = FreeSpace.None;
            round++;
            open[0] = first;
            for (int count = first == FreeSpace.None ? 0 : 1; count > 0;)
            {
                int triangle = open[--count];
                bool arrived = true;
                for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++)
                {
                    bool beyond = space.Side(edge, to) < 0;
                    arrived &= !beyond;
                    if (beyond && Straddles(edge, from, to) && Cross(edge))
                    {
                        open[count++] = space.Twin[edge] / 3;
                    }
                }
                if (arrived)
                {
                    return true;
                }
            }
            return false;
        }

        private bool Cross(int edge)
        {
            int twin = space.Twin[edge];
            if (twin == FreeSpace.None)
            {
                Hit = space.Start[edge];
                return false;
            }
            bool isNew = metInRound[twin / 3] != round;
            metInRound[twin / 3] = round;
            return isNew;
        }

        private bool Straddles(int edge, Position from, Position to)
        {
            return from.Turn(to, space.Corners[space.Start[edge]]) <= 0
                && from.Turn(to, space.Corners[space.End(edge)]) >= 0;
        }
    }
}
