using System;
using System.Runtime.CompilerServices;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>One direction of a <see cref="CellGrid"/>: a length cut into equal cells.</summary>
    internal sealed class Axis
    {
        public readonly float Length;
        public readonly int Cells;

        private readonly double origin;
        private readonly double cellsPerMetre;

        public Axis(float origin, float length, double leastCellSize)
        {
            this.origin = origin;
            Length = length;
            Cells = (int)Clamp(length / leastCellSize, 1, 1 << 24);
            cellsPerMetre = Cells / (double)length;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int CellOf(float coordinate) => CellAt((coordinate - origin) * cellsPerMetre, Cells);

        /// <summary>
        /// How many cells to each side can hold a point within a distance, up to once round a wrapping world.
        /// </summary>
        public int CellsWithin(double distance) => (int)Min(2.0 * Cells, Math.Ceiling(distance * cellsPerMetre));
    }
}
