using System;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// Gathers, in one visit to an agent's flockmates, the sums that all of its behaviours need. No test takes a square
    /// root. An agent meets itself too, which is cheaper to take off afterwards than to test for.
    /// </summary>
    internal sealed class NeighborKernel
    {
        private readonly Agent[] agents;
        private readonly Runs runs;
        private readonly float reach;
        private readonly float perceptionSquared;
        private readonly float separationSquared;
        private readonly float touchSquared;
        private readonly float viewFactor;

        /// <summary>Null for a flock that sees through walls.</summary>
        private readonly Probe walls;

        public NeighborKernel(Flock fastest, Surroundings surroundings)
        {
            CellGrid grid = surroundings.Grids[fastest.Index];
            Senses senses = fastest.Senses;
            float touch = Ranges.Touch(fastest, surroundings.World);
            agents = grid.Sorted;
            reach = Ranges.Reach(fastest, surroundings.World);
            runs = new Runs(grid, reach);
            perceptionSquared = senses.PerceptionRange * senses.PerceptionRange;
            separationSquared = senses.SeparationRange * senses.SeparationRange;
            touchSquared = touch * touch;
            walls = senses.BlockedByWalls ? surroundings.Probe : null;

            // Exactly -1 would let rounding hide a flockmate that is straight behind.
            float viewCosine = senses.ViewAngle >= 360 ? -2 : (float)Math.Cos(senses.ViewAngle / 2.0 * Radians);
            viewFactor = viewCosine * Abs(viewCosine);
        }

        public void Gather(Mover mover)
        {
            mover.Neighbors = mover.Touching = -1;
            mover.OffsetSum = mover.HeadingSum = mover.Push = Vec3.Zero;
            Vec3 at = mover.Position;
            bool nearWalls = walls != null && walls.CollectAcrossEdges(at.X, at.Z, reach, at.Y);
            int count = runs.Around(at);
            for (int run = 0; run < count; run++)
            {
                Visit(mover, ref runs.Found[run], nearWalls);
            }
        }

        /// <summary>Most of a step is spent here, so it is written out in plain floats.</summary>
        private void Visit(Mover mover, ref Run run, bool nearWalls)
        {
            Agent[] others = agents;
            float x = mover.Position.X - run.ShiftX;
            float y = mover.Position.Y;
            float z = mover.Position.Z - run.ShiftZ;
            float noticedSquared = Max(perceptionSquared, separationSquared);
            for (int slot = run.From, end = run.To; slot < end; slot++)
            {
                ref Agent other = ref others[slot];
                float dx = other.Position.X - x;
                float dy = other.Position.Y - y;
                float dz = other.Position.Z - z;
                float squared = dx * dx + dz * dz + dy * dy;
                if (squared < touchSquared)
                {
                    mover.Touching++;
                }
                if (squared >= noticedSquared || nearWalls && IsHidden(mover, dx, dz))
                {
                    continue;
                }
                float ahead = dx * mover.Heading.X + dz * mover.Heading.Z + dy * mover.Heading.Y;
                if (squared < perceptionSquared && ahead * Abs(ahead) >= squared * viewFactor)
                {
                    mover.Neighbors++;
                    mover.OffsetSum.X += dx;
                    mover.OffsetSum.Y += dy;
                    mover.OffsetSum.Z += dz;
                    mover.HeadingSum.X += other.Heading.X;
                    mover.HeadingSum.Y += other.Heading.Y;
                    mover.HeadingSum.Z += other.Heading.Z;
                }
                if (squared < separationSquared)
                {
                    // Softened, so that a flockmate on the same spot pushes by 0 and not by NaN.
                    float strength = 1 / separationSquared - 1 / (squared + separationSquared * 1e-6f);
                    mover.Push.X += dx * strength;
                    mover.Push.Y += dy * strength;
                    mover.Push.Z += dz * strength;
                }
            }
        }

        private bool IsHidden(Mover mover, float dx, float dz)
        {
            double distance = Math.Sqrt(dx * dx + dz * dz);
            Vec3 at = mover.Position;
            return distance > 0 && walls.Sweep(at.X, at.Z, dx / distance, dz / distance, 1e-3, distance) < distance;
        }
    }
}
