using System;
using System.Runtime.CompilerServices;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>A line of cells along X. It has as many as agents, over just the stretch that those take up.</summary>
    internal struct Line
    {
        public int FirstCell;
        public int Cells;
        public double MinX;
        public double MaxX;
        public double CellsPerMetre;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int CellOf(double x) => FirstCell + CellAt((x - MinX) * CellsPerMetre, Cells);
    }

    /// <summary>
    /// A flock's agents, sorted into lines and along each line, so an agent's candidates are a few contiguous
    /// <see cref="Runs"/>. A tight flock in a large world gets fine cells, and the empty rest costs little.
    /// </summary>
    internal sealed class CellGrid
    {
        public readonly Bounds Bounds;
        public readonly Axis Rows;
        public readonly Axis Layers;
        public readonly bool Wraps;
        public readonly bool Spatial;

        /// <summary>The rows of each layer in turn.</summary>
        public readonly Line[] Lines;

        /// <summary>The first slot of each cell, and after the last cell the agent count.</summary>
        public readonly int[] CellStart;

        /// <summary>The agents as they were at the start of the step.</summary>
        public readonly Agent[] Sorted;

        /// <summary>Lines are never thinner than this, unless the world is.</summary>
        public readonly double LeastDepth;

        private const int LeastLineBudget = 256;

        private readonly float roundingMargin;
        private readonly int[] placeOfSource;

        /// <summary>Makes a grid that is quickest for searches up to a reach.</summary>
        public CellGrid(World world, Flock flock, float reach)
        {
            Bounds = world.Bounds;
            Wraps = world.Edges == EdgeRule.Wrap;
            Spatial = flock.Spatial;
            roundingMargin = 4 * Ulp(Max(Abs(Bounds.MinX) + Bounds.Width, Abs(Bounds.MinZ) + Bounds.Depth));
            Rows = new Axis(Bounds.MinZ, Bounds.Depth);
            Layers = new Axis(0, world.Height);
            LeastDepth = Widened(reach) * 1.000001;
            Deepen(LeastDepth);

            // A small flock in a large world must not pay for a great many empty lines.
            while ((long)Rows.Cells * Layers.Cells > Max(LeastLineBudget, flock.Count))
            {
                LeastDepth *= 1.125;
                Deepen(LeastDepth);
            }
            Lines = new Line[Rows.Cells * Layers.Cells];
            CellStart = new int[flock.Count + 1];
            Sorted = new Agent[flock.Count];
            placeOfSource = new int[flock.Count];
        }

        /// <summary>The distance to search so that no rounding can accept an agent that the search left out.</summary>
        public double Widened(double distance) => distance * 1.0001 + roundingMargin;

        /// <summary>Cuts the lines for another reach. Nothing may search until the next rebuild.</summary>
        public void Deepen(double depth)
        {
            Rows.Cut(Max(LeastDepth, depth));
            Layers.Cut(Spatial ? Max(LeastDepth, depth) : Layers.Length);
        }

        /// <summary>Sorts by counting. Agents in one cell keep their order.</summary>
        public void Rebuild(Agent[] agents)
        {
            FitLines(agents);
            int[] start = CellStart;
            Array.Clear(start, 0, start.Length);
            for (int index = 0; index < agents.Length; index++)
            {
                placeOfSource[index] = Lines[placeOfSource[index]].CellOf(agents[index].Position.X);
                start[placeOfSource[index]]++;
            }
            for (int cell = 1; cell < start.Length; cell++)
            {
                start[cell] += start[cell - 1];
            }
            for (int index = agents.Length - 1; index >= 0; index--)
            {
                ref Agent agent = ref Sorted[--start[placeOfSource[index]]];
                agent = agents[index];
                if (!Spatial)
                {
                    agent.Position.Y = agent.Velocity.Y = agent.Heading.Y = agent.Aim.Y = 0;
                }
            }
        }

        /// <summary>Notes the line of each agent, and gives each line its cells.</summary>
        private void FitLines(Agent[] agents)
        {
            int lines = Rows.Cells * Layers.Cells;
            Array.Clear(Lines, 0, lines);
            for (int index = 0; index < agents.Length; index++)
            {
                Vec3 at = agents[index].Position;
                placeOfSource[index] = Layers.CellOf(at.Y) * Rows.Cells + Rows.CellOf(at.Z);
                ref Line line = ref Lines[placeOfSource[index]];
                line.MinX = line.Cells == 0 ? at.X : Min(line.MinX, at.X);
                line.MaxX = line.Cells == 0 ? at.X : Max(line.MaxX, at.X);
                line.Cells++;
            }
            for (int index = 0, cells = 0; index < lines; index++)
            {
                ref Line line = ref Lines[index];
                line.FirstCell = cells;
                line.CellsPerMetre = line.MaxX > line.MinX ? line.Cells / (line.MaxX - line.MinX) : 0;
                cells += line.Cells;
            }
        }
    }
}
