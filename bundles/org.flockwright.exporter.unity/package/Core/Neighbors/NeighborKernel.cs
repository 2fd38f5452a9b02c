using System;
using System.Runtime.CompilerServices;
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
        private readonly double inverseSeparationSquared;

        /// <summary>Added to d², so that a flockmate on the same spot pushes by 0 and not by NaN.</summary>
        private readonly double softening;
        private readonly double viewFactor;
        private readonly bool seesAllRound;

        /// <summary>Null for a flock that sees through walls.</summary>
        private readonly Probe walls;

        public NeighborKernel(Flock fastest, Surroundings surroundings)
        {
            Senses senses = fastest.Senses;
            double separationSquared = senses.SeparationRange * senses.SeparationRange;
            agents = surroundings.Grids[fastest.Index].Sorted;
            inverseSeparationSquared = 1 / separationSquared;
            softening = separationSquared * 1e-6;
            walls = senses.BlockedByWalls ? surroundings.Probe : null;
            seesAllRound = senses.ViewAngle >= 360;
            double viewCosine = Math.Cos(senses.ViewAngle / 2.0 * Radians);
            viewFactor = viewCosine * Abs(viewCosine);
        }

        /// <summary>What the offset to a flockmate is multiplied by to give its push.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double StrengthAt(double squared) => inverseSeparationSquared - 1 / (squared + softening);

        /// <summary>
        /// Sets the sums of those squared ranges that are not 0. Where the runs are thinned, a flockmate counts for
        /// their stride, or for a weight if it is seen. Most of a step is spent here, so it sums in local doubles: Mono
        /// may convert a float at every use.
        /// </summary>
        public void Visit(
            Mover mover, Runs runs, double sightSquared, double separationSquared, double touchSquared, int weight)
        {
            Agent[] others = agents;
            Vec3 at = mover.Position;
            double noticedSquared = Max(sightSquared, separationSquared);
            bool nearWalls = walls != null && noticedSquared > 0
                && walls.CollectAcrossEdges(at.X, at.Z, Math.Sqrt(noticedSquared), at.Y);
            double faceX = mover.Heading.X, faceY = mover.Heading.Y, faceZ = mover.Heading.Z;
            double offsetX = 0, offsetY = 0, offsetZ = 0;
            double headingX = 0, headingY = 0, headingZ = 0;
            double pushX = 0, pushY = 0, pushZ = 0;
            int stride = runs.Stride, itself = stride == 1 || mover.Slot % stride == 0 ? 1 : 0;
            int neighbors = -itself, touching = -itself;
            for (int index = 0, count = runs.Count; index < count; index++)
            {
                ref Run run = ref runs.Found[index];
                double x = (float)(at.X - run.ShiftX), y = at.Y, z = (float)(at.Z - run.ShiftZ);
                for (int slot = run.From, end = run.To; slot < end; slot += stride)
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
                    if (squared < sightSquared && (seesAllRound || ahead * Abs(ahead) >= squared * viewFactor))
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
                        double strength = StrengthAt(squared);
                        pushX += dx * strength;
                        pushY += dy * strength;
                        pushZ += dz * strength;
                    }
                }
            }
            if (sightSquared > 0)
            {
                mover.Neighbors = weight * neighbors;
                mover.OffsetSum = new Vec3((float)offsetX, (float)offsetY, (float)offsetZ);
                mover.HeadingSum = new Vec3((float)headingX, (float)headingY, (float)headingZ);
                if (stride > 1)
                {
                    mover.OffsetSum.Scale(weight);
                    mover.HeadingSum.Scale(weight);
                    mover.HeadingSum.Add(mover.Heading, 1 - weight * itself);
                }
            }
            if (separationSquared > 0)
            {
                mover.Push = new Vec3((float)(stride * pushX), (float)(stride * pushY), (float)(stride * pushZ));
            }
            if (touchSquared > 0)
            {
                mover.Touching = stride * touching;
            }
        }

        private bool IsHidden(Mover mover, double dx, double dz)
        {
            double distance = Hypot(dx, dz);
            Vec3 at = mover.Position;
            return distance > 0 && walls.Sweep(at.X, at.Z, dx / distance, dz / distance, 1e-3, distance) < distance;
        }
    }
}
