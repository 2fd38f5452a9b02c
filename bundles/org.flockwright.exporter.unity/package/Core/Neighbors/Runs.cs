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
        public readonly Run[] Found;

        private readonly CellGrid grid;
        private int columnsAround;
        private int rowsAround;
        private int layersAround;
        private int count;

        /// <summary>Searches reach as far as the distance, unless they are narrowed.</summary>
        public Runs(CellGrid grid, float distance)
        {
            this.grid = grid;
            Narrow(distance);

            // No run is empty, and round a wrapping world an agent is seen nine times at most.
            Found = new Run[(int)Min(3.0 * (2 * rowsAround + 1) * (2 * layersAround + 1), 9.0 * grid.Sorted.Length)];
        }

        public void Narrow(float distance)
        {
            double widened = grid.Widened(distance);
            columnsAround = grid.Columns.CellsWithin(widened);
            rowsAround = grid.Rows.CellsWithin(widened);
            layersAround = grid.Layers.CellsWithin(widened);
        }

        /// <summary>Fills <see cref="Found"/>, and returns how many runs there are.</summary>
        public int Around(Vec3 at)
        {
            count = 0;
            int column = grid.Columns.CellOf(at.X);
            int ownRow = grid.Rows.CellOf(at.Z);
            int ownLayer = grid.Layers.CellOf(at.Y);
            int beyond = grid.Wraps ? grid.Rows.Cells : 0;
            int firstRow = Max(-beyond, ownRow - rowsAround);
            int lastRow = Min(grid.Rows.Cells - 1 + beyond, ownRow + rowsAround);
            int lastLayer = Min(grid.Layers.Cells - 1, ownLayer + layersAround);
            for (int layer = Max(0, ownLayer - layersAround); layer <= lastLayer; layer++)
            {
                for (int row = firstRow; row <= lastRow; row++)
                {
                    AddLine(layer, row, column - columnsAround, column + columnsAround);
                }
            }
            return count;
        }

        private void AddLine(int layer, int row, int firstColumn, int lastColumn)
        {
            int rows = grid.Rows.Cells;
            int columns = grid.Columns.Cells;
            int laps = row < 0 ? -1 : row >= rows ? 1 : 0;
            int line = (layer * rows + row - laps * rows) * columns;
            float shiftZ = laps * grid.Rows.Length;
            if (grid.Wraps && firstColumn < 0)
            {
                Add(line + Max(0, firstColumn + columns), line + columns - 1, -grid.Columns.Length, shiftZ);
            }
            Add(line + Max(0, firstColumn), line + Min(columns - 1, lastColumn), 0, shiftZ);
            if (grid.Wraps && lastColumn >= columns)
            {
                Add(line, line + Min(columns - 1, lastColumn - columns), grid.Columns.Length, shiftZ);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void Add(int firstCell, int lastCell, float shiftX, float shiftZ)
        {
            int from = grid.CellStart[firstCell];
            int to = grid.CellStart[lastCell + 1];
            if (to > from)
            {
                ref Run run = ref Found[count++];
                run.From = from;
                run.To = to;
                run.ShiftX = shiftX;
                run.ShiftZ = shiftZ;
            }
        }
    }
}
