using System;
using System.Runtime.CompilerServices;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>One direction of a grid: a length cut into equal cells.</summary>
    internal sealed class Axis
    {
        public readonly float Length;

        private readonly double origin;
        private double cellsPerMetre;

        public Axis(float origin, float length)
        {
            this.origin = origin;
            Length = length;
            Cut(length);
        }

        public int Cells { get; private set; }

        public void Cut(double leastCellSize)
        {
            Cells = (int)Clamp(Length / leastCellSize, 1, 1 << 22);
            cellsPerMetre = Cells / (double)Length;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int CellOf(double coordinate) => CellAt((coordinate - origin) * cellsPerMetre, Cells);

        /// <summary>Like <see cref="CellOf"/>, but it counts on past each end, for one more lap.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int CellAcrossEdges(double coordinate)
        {
            return CellAt((coordinate - origin) * cellsPerMetre + Cells, 3 * Cells) - Cells;
        }

        /// <summary>How many cells to each side can hold a point within a distance.</summary>
        public int CellsWithin(double distance) => (int)Min(Cells, Math.Ceiling(distance * cellsPerMetre));
    }
}
