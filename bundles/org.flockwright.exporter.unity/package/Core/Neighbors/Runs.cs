using System;
using System.Runtime.CompilerServices;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// A range of sorted slots, and what to add to its positions when it is seen across a wrapping edge.
    /// </summary>
    internal struct Run
    {
        public int From;
        public int To;
        public float ShiftX;
        public float ShiftZ;
    }

    /// <summary>Finds the ranges of sorted slots that can hold agents near a point.</summary>
    internal sealed class Runs
    {
        /// <summary>The cap: a search that finds more candidates than this takes an even sample of them.</summary>
        public const int MostCandidates = 1024;

        public readonly Run[] Found;
        public int Count;

        /// <summary>Only every so many slots count. It is 1 unless the runs were thinned.</summary>
        public int Stride;

        private readonly CellGrid grid;
        private double reach;
        private int candidates;

        /// <summary>Searches reach as far as the distance, unless they are narrowed.</summary>
        public Runs(CellGrid grid, float distance)
        {
            this.grid = grid;
            Narrow(distance);
            double across = 2 * Math.Ceiling(reach / grid.LeastDepth) + 3;
            double lines = grid.Spatial ? across * across : across;

            // No run is empty, and round a wrapping world an agent is seen nine times at most.
            int sides = grid.Wraps ? 3 : 1;
            Found = new Run[sides * (int)Min(lines, sides * Min(grid.Lines.Length, grid.Sorted.Length))];
        }

        /// <summary>Whether the last search found more than the cap.</summary>
        public bool IsCrowded => candidates > MostCandidates;

        /// <summary>The stride that holds a number of candidates to the cap.</summary>
        public static int StrideFor(int candidates) => Max(1, (candidates + MostCandidates - 1) / MostCandidates);

        /// <summary>The first multiple of a stride from a slot on.</summary>
        public static int FirstSampled(int slot, int stride) => (slot + stride - 1) / stride * stride;

        public void Narrow(double distance) => reach = grid.Widened(distance);

        /// <summary>Fills <see cref="Found"/>, and returns how many runs there are.</summary>
        public int Around(Vec3 at)
        {
            Count = candidates = 0;
            Stride = 1;
            int rows = grid.Rows.Cells;
            int firstRow = grid.Wraps ? grid.Rows.CellAcrossEdges(at.Z - reach) : grid.Rows.CellOf(at.Z - reach);
            int lastRow = grid.Wraps ? grid.Rows.CellAcrossEdges(at.Z + reach) : grid.Rows.CellOf(at.Z + reach);
            int lastLayer = grid.Layers.CellOf(at.Y + reach);
            double from = at.X - reach, to = at.X + reach;
            bool crossesEdge = grid.Wraps && (from < grid.Bounds.MinX || to > grid.Bounds.MaxX);
            for (int layer = grid.Layers.CellOf(at.Y - reach); layer <= lastLayer; layer++)
            {
                for (int row = firstRow; row <= lastRow; row++)
                {
                    int laps = row < 0 ? -1 : row >= rows ? 1 : 0;
                    ref Line line = ref grid.Lines[(layer - laps) * rows + row];
                    for (int side = crossesEdge ? -1 : 0; line.Cells > 0 && side <= (crossesEdge ? 1 : 0); side++)
                    {
                        Add(ref line, from, to, side * grid.Bounds.Width, laps * grid.Bounds.Depth);
                    }
                }
            }
            return Count;
        }

        /// <summary>The same, but held to the cap.</summary>
        public int SampleAround(Vec3 at)
        {
            Around(at);
            if (IsCrowded)
            {
                Thin(StrideFor(candidates));
            }
            return Count;
        }

        /// <summary>Keeps the slots that are multiples of a stride.</summary>
        public void Thin(int stride)
        {
            Stride = stride;
            for (int run = 0; run < Count && stride > 1; run++)
            {
                Found[run].From = FirstSampled(Found[run].From, stride);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void Add(ref Line line, double from, double to, float shiftX, float shiftZ)
        {
            if (from - shiftX > line.MaxX || to - shiftX < line.MinX)
            {
                return;
            }
            int first = grid.CellStart[line.CellOf(from - shiftX)];
            int end = grid.CellStart[line.CellOf(to - shiftX) + 1];
            if (end > first)
            {
                ref Run run = ref Found[Count++];
                run.From = first;
                run.To = end;
                run.ShiftX = shiftX;
                run.ShiftZ = shiftZ;
                candidates += end - first;
            }
        }
    }
}
