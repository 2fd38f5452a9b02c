using System;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// The k nearest, and any that tie with the last. It finds the range that holds just those, and then gathers as for
    /// a fixed range. An agent's range changes little in a step, so its first search is mostly its only one.
    /// </summary>
    internal sealed class NearestNeighbors : Neighbors
    {
        /// <summary>How much farther than it needed in the last step an agent looks.</summary>
        private const double Allowance = 1.1;
        private const double Widening = 1.4;

        /// <summary>The depth of the grid's lines, in usual ranges.</summary>
        private const double LineDepth = 1.25;

        /// <summary>Nobody farther off is seen: in a wrapping world, that would be from two sides.</summary>
        private readonly float horizon;
        private readonly Runs runs;
        private readonly Runs withinTouch;
        private readonly float[] rangeOfAgent;

        /// <summary>The least squared distances so far, the greatest on top. The agent's own 0 is among them.</summary>
        private readonly double[] heap;
        private double usualRange;

        public NearestNeighbors(Flock fastest, Surroundings surroundings) : base(fastest, surroundings)
        {
            Bounds bounds = Grid.Bounds;
            horizon = Grid.Wraps ? 0.4999f * Min(bounds.Width, bounds.Depth)
                                 : bounds.Width + bounds.Depth + surroundings.World.Height;
            runs = new Runs(Grid, Max(horizon, Touch));
            withinTouch = new Runs(Grid, Touch);
            rangeOfAgent = new float[fastest.Count];
            heap = new double[fastest.Senses.Neighborhood.Count + 1];
            usualRange = Grid.LeastDepth;
        }

        public override void Sort(Agent[] agents)
        {
            double sum = 0;
            foreach (float range in rangeOfAgent)
            {
                // Stragglers must not coarsen the grid for the rest.
                sum += Min(range, 2 * usualRange);
            }
            usualRange = Max(Touch, sum / Max(1, rangeOfAgent.Length));
            Grid.Deepen(LineDepth * usualRange);
            base.Sort(agents);
        }

        public override void Gather(Mover mover)
        {
            double limit = Min(horizon, Max(Touch, Allowance * rangeOfAgent[mover.Number]));
            while (!FindNearest(mover.Position, limit) && limit < horizon)
            {
                limit = Min(horizon, Widening * limit);
            }
            rangeOfAgent[mover.Number] = (float)Math.Sqrt(heap[0]);
            double justBeyond = Min(limit * limit, heap[0] * (1 + 1e-12) + 1e-40);
            Kernel.Visit(mover, runs, justBeyond, Min(justBeyond, SeparationSquared), TouchSquared, 1);
        }

        /// <summary>Returns whether there are enough within a limit, and leaves the runs that hold them.</summary>
        private bool FindNearest(Vec3 at, double limit)
        {
            runs.Narrow(Max(Touch, limit));
            runs.Around(at);
            if (runs.IsCrowded)
            {
                // The cap goes by the agents within touch, so it comes into play only in a crush.
                withinTouch.SampleAround(at);
                runs.Thin(withinTouch.Stride);
            }
            for (int place = 0; place < heap.Length; place++)
            {
                heap[place] = limit * limit;
            }
            for (int run = 0; run < runs.Count; run++)
            {
                Rank(at, ref runs.Found[run]);
            }
            return heap[0] < limit * limit;
        }

        /// <summary>It must round as the kernel does, or that could miss the last neighbour.</summary>
        private void Rank(Vec3 at, ref Run run)
        {
            Agent[] others = Grid.Sorted;
            double x = (float)(at.X - run.ShiftX), y = at.Y, z = (float)(at.Z - run.ShiftZ);
            for (int slot = run.From, end = run.To, stride = runs.Stride; slot < end; slot += stride)
            {
                ref Agent other = ref others[slot];
                double dx = other.Position.X - x, dy = other.Position.Y - y, dz = other.Position.Z - z;
                double squared = dx * dx + dz * dz + dy * dy;
                if (squared < heap[0])
                {
                    ReplaceTop(squared);
                }
            }
        }

        private void ReplaceTop(double squared)
        {
            int at = 0;
            for (int child = 1; child < heap.Length; child = 2 * at + 1)
            {
                child += child + 1 < heap.Length && heap[child + 1] > heap[child] ? 1 : 0;
                if (heap[child] <= squared)
                {
                    break;
                }
                heap[at] = heap[child];
                at = child;
            }
            heap[at] = squared;
        }
    }
}
