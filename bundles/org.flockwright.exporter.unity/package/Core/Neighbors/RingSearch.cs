using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>A range of representatives, and how many times round a wrapping world it is seen.</summary>
    internal struct CellRun
    {
        public int From;
        public int To;
        public int LapsX;
        public int LapsZ;
    }

    /// <summary>Finds the representatives in square rings round a cell, each once. The cell itself is ring 0.</summary>
    internal sealed class RingSearch
    {
        public readonly CellRun[] Found;
        public int Count;

        private readonly Representatives all;
        private readonly bool wraps;
        private readonly int wanted;
        private readonly int outermost;
        private int agents;

        /// <summary>The next cell's answer is mostly this one's.</summary>
        private int last;

        public RingSearch(Representatives all, bool wraps, int neighbors)
        {
            this.all = all;
            this.wraps = wraps;
            wanted = Min(neighbors + 1, all.Slots.Length);
            outermost = Max(all.Layers.Cells, Max(all.Columns.Cells, all.Rows.Cells)) - 1;
            Found = new CellRun[Min(all.Slots.Length, 2 * all.Rows.Cells * all.Layers.Cells)];
        }

        /// <summary>The ring at which the neighbours reach their count.</summary>
        public int LastRingOf(int cell)
        {
            int enough = last;
            int tooFew = -1;
            for (int leap = 1; enough < outermost && Collect(cell, enough) < wanted; leap *= 2)
            {
                tooFew = enough;
                enough = Min(outermost, enough + leap);
            }
            for (int tried = enough - 1; tried > tooFew; tried = (tooFew + enough) >> 1)
            {
                if (Collect(cell, tried) >= wanted)
                {
                    enough = tried;
                }
                else
                {
                    tooFew = tried;
                }
            }
            return last = enough;
        }

        /// <summary>Fills <see cref="Found"/> up to a ring, and returns how many agents that is.</summary>
        public int Collect(int cell, int rings)
        {
            Count = agents = 0;
            ref Representative own = ref all.Cells[cell];
            int rows = all.Rows.Cells, columns = all.Columns.Cells;
            int across = wraps ? Min(rings, (columns - 1) / 2) : rings;
            int firstRow = wraps ? own.Row - Min(rings, (rows - 1) / 2) : Max(0, own.Row - rings);
            int lastRow = wraps ? 2 * own.Row - firstRow : Min(rows - 1, own.Row + rings);
            int edge = !wraps ? 0 : own.Column < across ? -1 : own.Column + across >= columns ? 1 : 0;
            int lastLayer = Min(all.Layers.Cells - 1, own.Layer + rings);
            for (int layer = Max(0, own.Layer - rings); layer <= lastLayer; layer++)
            {
                for (int row = firstRow; row <= lastRow; row++)
                {
                    int laps = row < 0 ? -1 : row >= rows ? 1 : 0;
                    int line = (layer - laps) * rows + row;
                    for (int side = Min(0, edge); side <= Max(0, edge) && !all.IsEmpty(line); side++)
                    {
                        int column = own.Column - side * columns;
                        Add(all.FirstFrom(line, column - across), all.FirstFrom(line, column + across + 1), side, laps);
                    }
                }
            }
            return agents;
        }

        private void Add(int from, int to, int lapsX, int lapsZ)
        {
            if (to > from)
            {
                Found[Count++] = new CellRun { From = from, To = to, LapsX = lapsX, LapsZ = lapsZ };
                agents += all.Cells[to].First - all.Cells[from].First;
            }
        }
    }
}
