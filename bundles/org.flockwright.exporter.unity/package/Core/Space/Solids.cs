using System;
using System.Linq;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// The obstacles of a world, and its edges where they contain, indexed on a square grid. What lies outside the
    /// world is filed under the nearest cell.
    /// </summary>
    internal sealed class Solids
    {
        public readonly World World;
        public readonly Capsule[] Capsules;
        public readonly Buckets CapsulesOfCell;
        public readonly int Columns;

        private const int FewestCells = 4096;
        private const int MostCellsAlongASide = 4096;
        private const int FarAway = int.MaxValue / 2;

        private readonly Bounds bounds;
        private readonly int rows;
        private readonly double cellSize;

        /// <summary>The area of each polygon, by obstacle; null for other shapes, which their capsules fill.</summary>
        private readonly Region[] regions;

        /// <summary>For each cell, the height of the tallest polygon that covers it whole.</summary>
        private readonly float[] cover;

        /// <summary>
        /// For each cell, how many cells away the nearest with a capsule is, diagonals counting as 1.
        /// </summary>
        private readonly int[] cellsToCapsule;

        public Solids(World world, Obstacle[] obstacles)
        {
            World = world;
            bounds = world.Bounds;
            var outlines = obstacles.SelectMany(each => Capsule.Outline(each.Shape, each.Height, each.Index)).ToList();
            if (world.Edges == EdgeRule.Contain)
            {
                outlines.AddRange(Capsule.Outline(Fence(bounds), float.PositiveInfinity, obstacles.Length));
            }
            Capsules = outlines.ToArray();
            double area = (double)bounds.Width * bounds.Depth;
            cellSize = Max(Math.Sqrt(area / Max(FewestCells, Capsules.Length)),
                Max(bounds.Width, bounds.Depth) / MostCellsAlongASide);
            Columns = (int)Math.Ceiling(bounds.Width / cellSize);
            rows = (int)Math.Ceiling(bounds.Depth / cellSize);
            CapsulesOfCell = new Buckets(Columns * rows, Capsules.Length, Place);
            cover = new float[Columns * rows];
            regions = new Region[obstacles.Length + 1];
            foreach (Obstacle polygon in obstacles.Where(each => each.Shape.Kind == ShapeKind.Polygon))
            {
                regions[polygon.Index] = new Region(polygon.Shape);
                MarkCover(polygon.Index, polygon.Height);
            }
            cellsToCapsule = new int[Columns * rows];
            MeasureCellsToCapsule();
        }

        public int ColumnOf(double x) => CellAt((x - bounds.MinX) / cellSize, Columns);

        public int RowOf(double z) => CellAt((z - bounds.MinZ) / cellSize, rows);

        /// <summary>A distance within which there is surely no outline.</summary>
        public double Clearance(double x, double z) => (cellsToCapsule[RowOf(z) * Columns + ColumnOf(x)] - 1)
            * cellSize;

        /// <summary>The height of the tallest obstacle at a point of the world, or 0 where there is none.</summary>
        public float HeightAt(float x, float z)
        {
            int cell = RowOf(z) * Columns + ColumnOf(x);
            float height = cover[cell];
            int asked = -1;
            for (int entry = CapsulesOfCell.Start[cell]; entry < CapsulesOfCell.Start[cell + 1]; entry++)
            {
                Capsule capsule = Capsules[CapsulesOfCell.Items[entry]];
                if (capsule.Top > height && capsule.Owner != asked)
                {
                    Region region = regions[capsule.Owner];
                    asked = region == null ? -1 : capsule.Owner;
                    if (region == null ? capsule.Gap(x, z) < 0 : region.Contains(x, z))
                    {
                        height = capsule.Top;
                    }
                }
            }
            return height;
        }

        private static Shape Fence(Bounds b)
        {
            float[] corners = { b.MinX, b.MinZ, b.MaxX, b.MinZ, b.MaxX, b.MaxZ, b.MinX, b.MaxZ };
            return new Shape(ShapeKind.Polygon, 0, corners);
        }

        private void Place(int index, Action<int> into)
        {
            // The slack files an edge that lies on a cell border under both cells, whichever way rounding goes.
            double slack = cellSize * 1e-6;
            Capsule capsule = Capsules[index];
            double pad = capsule.Radius + slack;
            double rise = capsule.EndZ - capsule.StartZ;
            for (int row = RowOf(capsule.MinZ - slack); row <= RowOf(capsule.MaxZ + slack); row++)
            {
                double near = row == 0 ? double.NegativeInfinity : bounds.MinZ + row * cellSize - pad;
                double far = row == rows - 1 ? double.PositiveInfinity : bounds.MinZ + (row + 1) * cellSize + pad;
                double oneX = capsule.XAt(rise == 0 ? 0 : Clamp((near - capsule.StartZ) / rise, 0, 1));
                double otherX = capsule.XAt(rise == 0 ? 1 : Clamp((far - capsule.StartZ) / rise, 0, 1));
                int lastColumn = ColumnOf(Max(oneX, otherX) + pad);
                for (int column = ColumnOf(Min(oneX, otherX) - pad); column <= lastColumn; column++)
                {
                    into(row * Columns + column);
                }
            }
        }

        private void MarkCover(int owner, float height)
        {
            Bounds box = regions[owner].Bounds;
            for (int row = RowOf(box.MinZ); row <= RowOf(box.MaxZ); row++)
            {
                float z = (float)(bounds.MinZ + (row + 0.5) * cellSize);

                // Cells side by side with no edge of the polygon in them are all inside it, or all outside.
                bool? inside = null;
                for (int column = ColumnOf(box.MinX); column <= ColumnOf(box.MaxX); column++)
                {
                    int cell = row * Columns + column;
                    if (HoldsEdgeOf(cell, owner))
                    {
                        inside = null;
                        continue;
                    }
                    inside = inside ?? regions[owner].Contains((float)(bounds.MinX + (column + 0.5) * cellSize), z);
                    cover[cell] = inside.Value ? Max(cover[cell], height) : cover[cell];
                }
            }
        }

        private bool HoldsEdgeOf(int cell, int owner)
        {
            for (int entry = CapsulesOfCell.Start[cell]; entry < CapsulesOfCell.Start[cell + 1]; entry++)
            {
                if (Capsules[CapsulesOfCell.Items[entry]].Owner == owner)
                {
                    return true;
                }
            }
            return false;
        }

        private void MeasureCellsToCapsule()
        {
            for (int cell = 0; cell < cellsToCapsule.Length; cell++)
            {
                cellsToCapsule[cell] = CapsulesOfCell.Start[cell] < CapsulesOfCell.Start[cell + 1] ? 0 : FarAway;
                Relax(cell, -1);
            }
            for (int cell = cellsToCapsule.Length - 1; cell >= 0; cell--)
            {
                Relax(cell, 1);
            }
        }

        /// <summary>Lowers a cell's distance from the four neighbours that a scan has already passed.</summary>
        private void Relax(int cell, int behind)
        {
            int column = cell % Columns;
            int row = cell / Columns;
            int nearest = DistanceAt(column + behind, row);
            for (int across = -1; across <= 1; across++)
            {
                nearest = Min(nearest, DistanceAt(column + across, row + behind));
            }
            cellsToCapsule[cell] = Min(cellsToCapsule[cell], nearest + 1);
        }

        private int DistanceAt(int column, int row)
        {
            bool outside = column < 0 || column >= Columns || row < 0 || row >= rows;
            return outside ? FarAway : cellsToCapsule[row * Columns + column];
        }
    }
}
