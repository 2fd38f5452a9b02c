using System;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// A flock's agents, sorted by the cell that they are in. Cells are one reach deep and high but a quarter of it
    /// wide, and numbered along X first, so an agent's candidates are a few contiguous <see cref="Runs"/>.
    /// </summary>
    internal sealed class CellGrid
    {
        public readonly Axis Columns;
        public readonly Axis Rows;
        public readonly Axis Layers;
        public readonly bool Wraps;

        /// <summary>The first slot of each cell, and after the last cell the agent count.</summary>
        public readonly int[] CellStart;

        /// <summary>The agents as they were at the start of the step.</summary>
        public readonly Agent[] Sorted;

        private const int ColumnsInReach = 4;
        private const int LeastCellBudget = 16384;
        private const int CellBudgetPerAgent = 4;

        private readonly bool spatial;
        private readonly float roundingMargin;
        private readonly int[] cellOfSource;

        /// <summary>Makes a grid that is quickest for searches up to a reach.</summary>
        public CellGrid(World world, Flock flock, float reach)
        {
            Bounds bounds = world.Bounds;
            Wraps = world.Edges == EdgeRule.Wrap;
            spatial = flock.Spatial;
            roundingMargin = 4 * Ulp(Max(Abs(bounds.MinX) + bounds.Width, Abs(bounds.MinZ) + bounds.Depth));
            double size = CellSize(world, flock, Widened(reach) * 1.000001);
            Columns = new Axis(bounds.MinX, bounds.Width, size / ColumnsInReach);
            Rows = new Axis(bounds.MinZ, bounds.Depth, size);
            Layers = new Axis(0, world.Height, spatial ? size : world.Height);
            CellStart = new int[Columns.Cells * Rows.Cells * Layers.Cells + 1];
            Sorted = new Agent[flock.Count];
            cellOfSource = new int[flock.Count];
        }

        /// <summary>The distance to search so that no rounding can accept an agent that the search left out.</summary>
        public double Widened(float distance) => distance * 1.0001 + roundingMargin;

        /// <summary>Sorts by counting. Agents in one cell keep their order.</summary>
        public void Rebuild(Agent[] agents)
        {
            int[] start = CellStart;
            Array.Clear(start, 0, start.Length);
            for (int index = 0; index < agents.Length; index++)
            {
                Vec3 at = agents[index].Position;
                int cell =
                    (Layers.CellOf(at.Y) * Rows.Cells + Rows.CellOf(at.Z)) * Columns.Cells + Columns.CellOf(at.X);
                cellOfSource[index] = cell;
                start[cell]++;
            }
            for (int cell = 0, total = 0; cell < start.Length; cell++)
            {
                total += start[cell];
                start[cell] = total;
            }
            for (int index = agents.Length - 1; index >= 0; index--)
            {
                ref Agent agent = ref Sorted[--start[cellOfSource[index]]];
                agent = agents[index];
                if (!spatial)
                {
                    agent.Position.Y = agent.Velocity.Y = agent.Heading.Y = agent.Aim.Y = 0;
                }
            }
        }

        /// <summary>
        /// Grows the cells until a small flock in a large world no longer pays for a great many empty ones.
        /// </summary>
        private static double CellSize(World world, Flock flock, double least)
        {
            double budget = Max(LeastCellBudget, (double)CellBudgetPerAgent * flock.Count);
            double width = ColumnsInReach * world.Bounds.Width;
            double height = flock.Spatial ? world.Height : 0;
            double size = least;
            while (Max(1, width / size) * Max(1, world.Bounds.Depth / size) * Max(1, height / size) > budget)
            {
                size *= 1.125;
            }
            return size;
        }
    }
}
