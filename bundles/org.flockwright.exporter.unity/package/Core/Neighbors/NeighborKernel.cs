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
        private readonly double perceptionSquared;
        private readonly double separationSquared;
        private readonly double touchSquared;
        private readonly double noticedSquared;
        private readonly double viewFactor;
        private readonly bool seesAllRound;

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
            noticedSquared = Max(perceptionSquared, separationSquared);
            walls = senses.BlockedByWalls ? surroundings.Probe : null;
            seesAllRound = senses.ViewAngle >= 360;
            double viewCosine = Math.Cos(senses.ViewAngle / 2.0 * Radians);
            viewFactor = viewCosine * Abs(viewCosine);
        }

        /// <summary>
        /// Most of a step is spent here. It sums in local doubles, since Mono may convert a float at every use.
        /// </summary>
        public void Gather(Mover mover)
        {
            Agent[] others = agents;
            Vec3 at = mover.Position;
            bool nearWalls = walls != null && walls.CollectAcrossEdges(at.X, at.Z, reach, at.Y);
            double faceX = mover.Heading.X, faceY = mover.Heading.Y, faceZ = mover.Heading.Z;
            double offsetX = 0, offsetY = 0, offsetZ = 0;
            double headingX = 0, headingY = 0, headingZ = 0;
            double pushX = 0, pushY = 0, pushZ = 0;
            int neighbors = -1, touching = -1;
            for (int index = 0, count = runs.Around(at); index < count; index++)
            {
                ref Run run = ref runs.Found[index];
                double x = (float)(at.X - run.ShiftX), y = at.Y, z = (float)(at.Z - run.ShiftZ);
                for (int slot = run.From, end = run.To; slot < end; slot++)
                {
                    ref Agent other = ref others[slot];
                    double dx = other.Position.X - x, dy = other.Position.Y - y, dz = other.Position.Z - z;
                    double squared = dx * dx + dz * dz + dy * dy;
                    if (squared < touchSquared)
                    {
                        touching++;
                    }
                    if (squared >= noticedSquared || nearWalls && IsHidden(mover, dx, dz))
                    {
                        continue;
                    }
                    double ahead = dx * faceX + dz * faceZ + dy * faceY;
                    if (squared < perceptionSquared && (seesAllRound || ahead * Abs(ahead) >= squared * viewFactor))
                    {
                        neighbors++;
                        offsetX += dx;
                        offsetY += dy;
                        offsetZ += dz;
                        headingX += other.Heading.X;
                        headingY += other.Heading.Y;
                        headingZ += other.Heading.Z;
                    }
                    if (squared < separationSquared)
                    {
                        // Softened, so that a flockmate on the same spot pushes by 0 and not by NaN.
                        double strength = 1 / separationSquared - 1 / (squared + separationSquared * 1e-6);
                        pushX += dx * strength;
                        pushY += dy * strength;
                        pushZ += dz * strength;
                    }
                }
            }
            mover.Neighbors = neighbors;
            mover.Touching = touching;
            mover.OffsetSum = new Vec3((float)offsetX, (float)offsetY, (float)offsetZ);
            mover.HeadingSum = new Vec3((float)headingX, (float)headingY, (float)headingZ);
            mover.Push = new Vec3((float)pushX, (float)pushY, (float)pushZ);
        }

        private bool IsHidden(Mover mover, double dx, double dz)
        {
            double distance = Hypot(dx, dz);
            Vec3 at = mover.Position;
            return distance > 0 && walls.Sweep(at.X, at.Z, dx / distance, dz / distance, 1e-3, distance) < distance;
        }
    }
}
