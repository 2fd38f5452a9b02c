using System;
using System.Linq;
using System.Runtime.CompilerServices;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>A roadmap's triangles, with what joins them. Edge e belongs to triangle e / 3.</summary>
    internal sealed class FreeSpace
    {
        public const int None = -1;

        public readonly Position[] Corners;

        /// <summary>The corner that each edge starts at.</summary>
        public readonly int[] Start;

        /// <summary>The same edge in the triangle across it, or <see cref="None"/> on the outline.</summary>
        public readonly int[] Twin;

        /// <summary>For each corner, the edge of the outline that starts there.</summary>
        public readonly int[] Outgoing;
        public readonly Buckets TrianglesOfCell;

        private readonly int[] before;

        /// <summary>Triangles with the same number can be walked between.</summary>
        private readonly int[] island;

        /// <summary>
        /// For each corner, the width of the obstacle that it belongs to; infinite on an outer outline.
        /// </summary>
        private readonly float[] obstacleWidth;
        private readonly double grid;
        private readonly Bounds bounds;
        private readonly double cellSize;
        private readonly int columns;
        private readonly int rows;

        public FreeSpace(Roadmap roadmap)
        {
            grid = roadmap.Grid;
            Corners = Position.Along(roadmap.Corners);
            Start = roadmap.Triangles;
            Twin = Topology.Twins(Start, Corners.Length);
            island = Topology.Islands(Twin);
            Outgoing = new int[Corners.Length];
            before = new int[Corners.Length];
            foreach (int edge in Enumerable.Range(0, Start.Length).Where(edge => Twin[edge] == None))
            {
                Outgoing[Start[edge]] = edge;
                before[End(edge)] = Start[edge];
            }
            obstacleWidth = Topology.ObstacleWidths(this);
            bounds = Corners.Length == 0 ? new Bounds(0, 0, 1, 1) : Bounds.Around(roadmap.Corners, 0);
            double area = bounds.Width * (double)bounds.Depth;
            cellSize = Max(Math.Sqrt(area / (1 + Corners.Length / 2)), Max(bounds.Width, bounds.Depth) / 1024) + grid;
            columns = (int)(bounds.Width / cellSize) + 1;
            rows = (int)(bounds.Depth / cellSize) + 1;
            TrianglesOfCell = new Buckets(columns * rows, Start.Length / 3, File);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static int Next(int edge) => edge % 3 == 2 ? edge - 2 : edge + 1;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int End(int edge) => Start[Next(edge)];

        /// <summary>Above 0 on the side of an edge that its triangle is on.</summary>
        public double Side(int edge, Position at) => at.Turn(Corners[Start[edge]], Corners[End(edge)]);

        public bool Contains(int triangle, Position at)
        {
            return Side(3 * triangle, at) >= 0 && Side(3 * triangle + 1, at) >= 0 && Side(3 * triangle + 2, at) >= 0;
        }

        public bool Contains(Position point) => Locate(point) != None;

        public Position Snap(Position point)
        {
            return new Position(Math.Round(point.X / grid) * grid, Math.Round(point.Z / grid) * grid);
        }

        /// <summary>A triangle that a point is in or on, or <see cref="None"/>.</summary>
        public int Locate(Position at)
        {
            int cell = CellOf(at);
            for (int entry = TrianglesOfCell.Start[cell]; entry < TrianglesOfCell.Start[cell + 1]; entry++)
            {
                if (Contains(TrianglesOfCell.Items[entry], at))
                {
                    return TrianglesOfCell.Items[entry];
                }
            }
            return None;
        }

        /// <summary>Points with the same number can be walked between. It is <see cref="None"/> outside.</summary>
        public int IslandOf(Position point)
        {
            int triangle = Locate(point);
            return triangle == None ? None : island[triangle];
        }

        /// <summary>
        /// Finds the nearest point within a reach that is just inside, and returns its triangle if there is one.
        /// </summary>
        public int Enter(Position at, double reach, out Position entry)
        {
            int best = Locate(at);
            double least = best == None ? reach * reach : 0;
            entry = at;
            for (int row = RowOf(at.Z - reach); row <= RowOf(at.Z + reach) && least > 0; row++)
            {
                int end = TrianglesOfCell.Start[row * columns + ColumnOf(at.X + reach) + 1];
                for (int side = 3 * TrianglesOfCell.Start[row * columns + ColumnOf(at.X - reach)]; side < 3 * end;
                    side++)
                {
                    int edge = 3 * TrianglesOfCell.Items[side / 3] + side % 3;
                    if (Twin[edge] == None && Approach(edge, at, ref least, ref entry))
                    {
                        best = edge / 3;
                    }
                }
            }
            return best;
        }

        /// <summary>The next corner along the outline.</summary>
        public int After(int corner) => End(Outgoing[corner]);

        /// <summary>
        /// Whether a corner, which may be none, belongs to an obstacle that is no wider than this once grown.
        /// </summary>
        public bool IsSmall(int corner, double width) => corner != None && obstacleWidth[corner] <= width;

        /// <summary>The corner at a point, or <see cref="None"/>.</summary>
        public int CornerAt(Position point)
        {
            int triangle = Locate(point);
            for (int edge = 3 * triangle; edge < 3 * triangle + 3 && triangle != None; edge++)
            {
                if (Corners[Start[edge]].IsAt(point))
                {
                    return Start[edge];
                }
            }
            return None;
        }

        /// <summary>Whether a taut path can bend round a corner, or run past it.</summary>
        public bool Juts(int corner) => Corners[before[corner]].Turn(Corners[corner], Corners[After(corner)]) <= 0;

        /// <summary>
        /// Whether the line from a point touches a jutting corner without running into its obstacle.
        /// </summary>
        public bool Grazes(Position from, int corner)
        {
            Position tip = Corners[corner];
            return Juts(corner)
                && from.Turn(tip, Corners[before[corner]]) * from.Turn(tip, Corners[After(corner)]) >= 0;
        }

        public int CellOf(Position at) => RowOf(at.Z) * columns + ColumnOf(at.X);

        private int ColumnOf(double x) => CellAt((x - bounds.MinX) / cellSize, columns);

        private int RowOf(double z) => CellAt((z - bounds.MinZ) / cellSize, rows);

        /// <summary>
        /// If an edge is nearer than the least squared distance so far, notes that and the way in over it.
        /// </summary>
        private bool Approach(int edge, Position at, ref double least, ref Position entry)
        {
            Position from = Corners[Start[edge]];
            Position along = Corners[End(edge)] - from;
            Position on = from + along * Clamp((at - from).Dot(along) / along.Dot(along), 0, 1);
            double squared = (on - at).Dot(on - at);
            if (!(squared < least))
            {
                return false;
            }
            Position inward = (from + along * 0.5 + Corners[End(Next(edge))]) * 0.5 - on;
            entry = on + inward * Min(1, 8 * grid / inward.Length);
            least = squared;
            return true;
        }

        private void File(int triangle, Action<int> into)
        {
            Position a = Corners[Start[3 * triangle]];
            Position b = Corners[Start[3 * triangle + 1]];
            Position c = Corners[Start[3 * triangle + 2]];
            int lastRow = RowOf(Max(a.Z, Max(b.Z, c.Z)));
            int lastColumn = ColumnOf(Max(a.X, Max(b.X, c.X)));
            for (int row = RowOf(Min(a.Z, Min(b.Z, c.Z))); row <= lastRow; row++)
            {
                for (int column = ColumnOf(Min(a.X, Min(b.X, c.X))); column <= lastColumn; column++)
                {
                    var centre =
                        new Position(bounds.MinX + (column + 0.5) * cellSize, bounds.MinZ + (row + 0.5) * cellSize);
                    if (Touches(a, b, centre) && Touches(b, c, centre) && Touches(c, a, centre))
                    {
                        into(row * columns + column);
                    }
                }
            }
        }

        /// <summary>Whether any of the cell round a centre is on the inner side of an edge.</summary>
        private bool Touches(Position from, Position to, Position centre)
        {
            return centre.Turn(from, to) >= -0.51 * cellSize * (Abs(from.X - to.X) + Abs(from.Z - to.Z));
        }
    }
}
