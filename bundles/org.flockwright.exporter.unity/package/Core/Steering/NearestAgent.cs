using System.Linq;

namespace Flockwright.Core
{
    /// <summary>
    /// Finds the nearest agent of a flock, at any distance, by searching twice as far each time it finds none.
    /// </summary>
    internal sealed class NearestAgent : Sighting
    {
        private readonly Agent[] others;
        private readonly bool ownFlock;
        private readonly float[] distances;
        private readonly Runs[] searches;
        private int nearest;
        private float least;

        public NearestAgent(Flock target, Flock seeker, Surroundings surroundings) : base(seeker, surroundings.World)
        {
            World world = surroundings.World;
            CellGrid grid = surroundings.Grids[target.Index];
            others = grid.Sorted;
            ownFlock = target.Index == seeker.Index;

            // A few agents are quickest to look at all at once. Among many, the first search is about their spacing.
            int bits = 0;
            while ((others.Length / 16) >> bits > 0)
            {
                bits++;
            }
            int doublings = bits < 2 ? 0 : bits / 2 + 3;
            float across = world.Bounds.Width + world.Bounds.Depth + world.Height;
            distances = Enumerable.Range(0, doublings).Select(level => across / (1 << (doublings - level))).ToArray();
            searches = distances.Select(distance => new Runs(grid, distance)).ToArray();
        }

        public override bool IsShared => true;

        /// <summary>It counts the difference in height for walkers too, though they cannot steer up.</summary>
        public override float Distance => least;

        /// <summary>The number of the agent that was found.</summary>
        public int Number => others[nearest].Number;

        public override bool Find(Mover mover)
        {
            nearest = -1;
            for (int level = 0; level < searches.Length && nearest < 0; level++)
            {
                least = distances[level];
                int count = searches[level].Around(mover.Position);
                for (int run = 0; run < count; run++)
                {
                    Compare(mover, searches[level].Found[run].From, searches[level].Found[run].To);
                }
            }
            if (nearest < 0)
            {
                least = float.PositiveInfinity;
                Compare(mover, 0, others.Length);
            }
            if (nearest >= 0)
            {
                AimAt(mover, others[nearest].Position);
                Velocity = others[nearest].Velocity;
                Velocity.Y = Seeker.Spatial ? Velocity.Y : 0;
                Heading = others[nearest].Heading;
            }
            return nearest >= 0;
        }

        private void Compare(Mover mover, int from, int to)
        {
            for (int slot = from; slot < to; slot++)
            {
                AimAt(mover, others[slot].Position);
                Offset.Y = others[slot].Position.Y - mover.Position.Y;
                float distance = Offset.Length;
                if (distance < least && !(ownFlock && others[slot].Number == mover.Number))
                {
                    least = distance;
                    nearest = slot;
                }
            }
        }
    }
}
