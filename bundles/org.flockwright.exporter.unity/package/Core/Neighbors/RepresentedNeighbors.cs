using System;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// The representative boids of Lee (2008). All agents of a cell take the same rings, so the sums for alignment and
    /// cohesion are worked out once for the cell. Only separation is left to do for each agent.
    /// </summary>
    internal sealed class RepresentedNeighbors : Neighbors
    {
        private readonly Representatives all;
        private readonly RingSearch rings;
        private readonly Runs withinTouch;
        private readonly int exactRings;

        /// <summary>No representative beyond this ring can push.</summary>
        private readonly int pushingRings;
        private readonly Sums[] ofSlot;
        private readonly Pusher[] pushers;
        private int pusherCount;

        public RepresentedNeighbors(Flock fastest, Surroundings surroundings) : base(fastest, surroundings)
        {
            Neighborhood settings = fastest.Senses.Neighborhood;
            all = new Representatives(Grid, settings.CellSize);
            rings = new RingSearch(all, Grid.Wraps, settings.Count);
            withinTouch = new Runs(Grid, Touch);
            exactRings = settings.ExactRings;
            double range = Grid.Widened(fastest.Senses.SeparationRange);
            pushingRings =
                Max(all.Layers.CellsWithin(range), Max(all.Columns.CellsWithin(range), all.Rows.CellsWithin(range)));
            ofSlot = new Sums[fastest.Count];
            pushers = new Pusher[fastest.Count];
        }

        public override void Sort(Agent[] agents)
        {
            base.Sort(agents);
            all.Elect();
            for (int cell = 0; cell < all.Count; cell++)
            {
                int lastRing = rings.LastRingOf(cell);
                See(cell, lastRing);
                ListPushers(cell, Min(lastRing, pushingRings));
                for (int place = all.Cells[cell].First; place < all.Cells[cell + 1].First; place++)
                {
                    Feel(all.Slots[place]);
                }
            }
        }

        public override void Gather(Mover mover)
        {
            withinTouch.SampleAround(mover.Position);
            Kernel.Visit(mover, withinTouch, 0, 0, TouchSquared, 1);
            ref Sums sums = ref ofSlot[mover.Slot];
            mover.Neighbors = sums.Neighbors;
            mover.OffsetSum = sums.Offset;
            mover.HeadingSum = sums.Heading;
            mover.Push = sums.Push;
        }

        private void See(int cell, int lastRing)
        {
            int agents = rings.Collect(cell, lastRing);
            var seen = default(Totals);
            for (int index = 0; index < rings.Count; index++)
            {
                ref CellRun run = ref rings.Found[index];
                ref Totals from = ref all.Cells[run.From].Before;
                ref Totals to = ref all.Cells[run.To].Before;
                double weight = all.Cells[run.To].First - all.Cells[run.From].First;
                seen.X += to.X - from.X + weight * run.LapsX * Grid.Bounds.Width;
                seen.Y += to.Y - from.Y;
                seen.Z += to.Z - from.Z + weight * run.LapsZ * Grid.Bounds.Depth;
                seen.HeadingX += to.HeadingX - from.HeadingX;
                seen.HeadingY += to.HeadingY - from.HeadingY;
                seen.HeadingZ += to.HeadingZ - from.HeadingZ;
            }
            for (int place = all.Cells[cell].First; place < all.Cells[cell + 1].First; place++)
            {
                Vec3 at = Grid.Sorted[all.Slots[place]].Position;
                ref Sums sums = ref ofSlot[all.Slots[place]];
                sums.Neighbors = agents - 1;
                sums.Offset.X = (float)(seen.X - (double)agents * at.X);
                sums.Offset.Y = (float)(seen.Y - (double)agents * at.Y);
                sums.Offset.Z = (float)(seen.Z - (double)agents * at.Z);
                sums.Heading = new Vec3((float)seen.HeadingX, (float)seen.HeadingY, (float)seen.HeadingZ);
            }
        }

        /// <summary>The exact rings give their agents, or a sample of them, and the others their stand-ins.</summary>
        private void ListPushers(int cell, int lastRing)
        {
            int stride = 1;
            if (rings.Collect(cell, lastRing) > Runs.MostCandidates)
            {
                stride = Runs.StrideFor(rings.Collect(cell, Min(lastRing, exactRings - 1)));
                rings.Collect(cell, lastRing);
            }
            pusherCount = 0;
            for (int index = 0; index < rings.Count; index++)
            {
                ref CellRun run = ref rings.Found[index];
                for (int other = run.From; other < run.To; other++)
                {
                    int first = all.Cells[other].First, end = all.Cells[other + 1].First;
                    if (RingOf(ref all.Cells[other], ref run, ref all.Cells[cell]) >= exactRings)
                    {
                        AddPusher(all.Cells[other].Mean, ref run, end - first);
                        continue;
                    }
                    for (int place = Runs.FirstSampled(first, stride); place < end; place += stride)
                    {
                        AddPusher(Grid.Sorted[all.Slots[place]].Position, ref run, stride);
                    }
                }
            }
        }

        private int RingOf(ref Representative other, ref CellRun run, ref Representative own)
        {
            int columns = Math.Abs(other.Column + run.LapsX * all.Columns.Cells - own.Column);
            int rows = Math.Abs(other.Row + run.LapsZ * all.Rows.Cells - own.Row);
            return Max(Math.Abs(other.Layer - own.Layer), Max(columns, rows));
        }

        private void AddPusher(Vec3 at, ref CellRun run, int weight)
        {
            ref Pusher pusher = ref pushers[pusherCount++];
            pusher.X = at.X + (double)run.LapsX * Grid.Bounds.Width;
            pusher.Y = at.Y;
            pusher.Z = at.Z + (double)run.LapsZ * Grid.Bounds.Depth;
            pusher.Weight = weight;
        }

        private void Feel(int slot)
        {
            Vec3 at = Grid.Sorted[slot].Position;
            double x = at.X, y = at.Y, z = at.Z;
            double pushX = 0, pushY = 0, pushZ = 0;
            for (int index = 0; index < pusherCount; index++)
            {
                ref Pusher pusher = ref pushers[index];
                double dx = pusher.X - x, dy = pusher.Y - y, dz = pusher.Z - z;
                double squared = dx * dx + dz * dz + dy * dy;
                if (squared < SeparationSquared)
                {
                    double strength = Kernel.StrengthAt(squared) * pusher.Weight;
                    pushX += dx * strength;
                    pushY += dy * strength;
                    pushZ += dz * strength;
                }
            }
            ofSlot[slot].Push = new Vec3((float)pushX, (float)pushY, (float)pushZ);
        }

        private struct Sums
        {
            public int Neighbors;
            public Vec3 Offset;
            public Vec3 Heading;
            public Vec3 Push;
        }

        /// <summary>A point that pushes as hard as so many agents.</summary>
        private struct Pusher
        {
            public double X;
            public double Y;
            public double Z;
            public double Weight;
        }
    }
}
