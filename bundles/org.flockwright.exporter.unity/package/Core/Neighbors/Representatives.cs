using System;

namespace Flockwright.Core
{
    /// <summary>Sums of positions and of headings. They are doubles, so a difference of two keeps its digits.</summary>
    internal struct Totals
    {
        public double X;
        public double Y;
        public double Z;
        public double HeadingX;
        public double HeadingY;
        public double HeadingZ;
    }

    /// <summary>An occupied cell, and the mean position of its agents.</summary>
    internal struct Representative
    {
        public int Column;
        public int Row;
        public int Layer;
        public Vec3 Mean;

        /// <summary>The place of its first agent in <see cref="Representatives.Slots"/>.</summary>
        public int First;

        /// <summary>The sums over all earlier cells, so that those over a run of cells take one subtraction.</summary>
        public Totals Before;
    }

    /// <summary>One stand-in for each occupied cell of the editor's layout, in the order of the cells.</summary>
    internal sealed class Representatives
    {
        public readonly Axis Columns;
        public readonly Axis Rows;
        public readonly Axis Layers;

        /// <summary>After the last comes one that is empty.</summary>
        public readonly Representative[] Cells;
        public int Count;

        /// <summary>The agents' slots, cell by cell.</summary>
        public readonly int[] Slots;

        /// <summary>The compiler keeps to this. It matters only for a scene that was written by hand.</summary>
        private const int MostCells = 4000000;

        private readonly Agent[] agents;
        private readonly int[] byColumn;
        private readonly int[] columnOf;
        private readonly int[] lineOf;
        private readonly int[] columnStart;

        /// <summary>The first representative of each line of cells, and after the last line their count.</summary>
        private readonly int[] lineStart;

        public Representatives(CellGrid grid, double cellSize)
        {
            agents = grid.Sorted;
            Columns = new Axis(grid.Bounds.MinX, grid.Bounds.Width);
            Rows = new Axis(grid.Bounds.MinZ, grid.Bounds.Depth);
            Layers = new Axis(0, grid.Layers.Length);
            do
            {
                Columns.Cut(cellSize);
                Rows.Cut(cellSize);
                Layers.Cut(grid.Spatial ? cellSize : Layers.Length);
                cellSize *= 1.0625;
            } while ((double)Columns.Cells * Rows.Cells * Layers.Cells > MostCells);
            Cells = new Representative[agents.Length + 1];
            Slots = new int[agents.Length];
            byColumn = new int[agents.Length];
            columnOf = new int[agents.Length];
            lineOf = new int[agents.Length];
            columnStart = new int[Columns.Cells + 1];
            lineStart = new int[Rows.Cells * Layers.Cells + 1];
        }

        /// <summary>The flock must have been sorted.</summary>
        public void Elect()
        {
            for (int slot = 0; slot < agents.Length; slot++)
            {
                Vec3 at = agents[slot].Position;
                columnOf[slot] = Columns.CellOf(at.X);
                lineOf[slot] = Layers.CellOf(at.Y) * Rows.Cells + Rows.CellOf(at.Z);
                Slots[slot] = slot;
            }
            SortByCounting(Slots, columnOf, columnStart, byColumn);
            SortByCounting(byColumn, lineOf, lineStart, Slots);
            Count = 0;
            for (int line = 0; line < lineStart.Length; line++)
            {
                lineStart[line] = Count;
                while (Cells[Count].First < Slots.Length && lineOf[Slots[Cells[Count].First]] == line)
                {
                    ElectNext(line);
                }
            }
        }

        /// <summary>The first representative of a line from a column on, or else the one after the line.</summary>
        public int FirstFrom(int line, int column)
        {
            int low = lineStart[line];
            for (int high = lineStart[line + 1]; low < high;)
            {
                int middle = (low + high) >> 1;
                if (Cells[middle].Column < column)
                {
                    low = middle + 1;
                }
                else
                {
                    high = middle;
                }
            }
            return low;
        }

        public bool IsEmpty(int line) => lineStart[line] == lineStart[line + 1];

        private static void SortByCounting(int[] slots, int[] keyOf, int[] start, int[] sorted)
        {
            Array.Clear(start, 0, start.Length);
            foreach (int key in keyOf)
            {
                start[key + 1]++;
            }
            for (int key = 1; key < start.Length; key++)
            {
                start[key] += start[key - 1];
            }
            foreach (int slot in slots)
            {
                sorted[start[keyOf[slot]]++] = slot;
            }
        }

        private void ElectNext(int line)
        {
            ref Representative cell = ref Cells[Count++];
            cell.Column = columnOf[Slots[cell.First]];
            cell.Row = line % Rows.Cells;
            cell.Layer = line / Rows.Cells;
            Totals sums = cell.Before;
            int end = cell.First;
            for (; end < Slots.Length && lineOf[Slots[end]] == line && columnOf[Slots[end]] == cell.Column; end++)
            {
                ref Agent agent = ref agents[Slots[end]];
                sums.X += agent.Position.X;
                sums.Y += agent.Position.Y;
                sums.Z += agent.Position.Z;
                sums.HeadingX += agent.Heading.X;
                sums.HeadingY += agent.Heading.Y;
                sums.HeadingZ += agent.Heading.Z;
            }
            double share = 1.0 / (end - cell.First);
            cell.Mean.X = (float)((sums.X - cell.Before.X) * share);
            cell.Mean.Y = (float)((sums.Y - cell.Before.Y) * share);
            cell.Mean.Z = (float)((sums.Z - cell.Before.Z) * share);
            Cells[Count].First = end;
            Cells[Count].Before = sums;
        }
    }
}
