using System;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>A path in short pieces. It is laid anew in the same memory each time that it is planned.</summary>
    internal sealed class Trail : IPoints
    {
        public const double LongestPiece = 0.4;

        public readonly Pool<Position> Points;

        /// <summary>The distance from the start to each point.</summary>
        public readonly Pool<double> Along;

        public Trail(int capacity)
        {
            Points = new Pool<Position>(capacity);
            Along = new Pool<double>(capacity);
        }

        public bool IsLaid => Points.Count > 0;

        public int Last => Points.Count - 1;

        public double Length => Along.Last;

        public Position this[int point] => Points[point];

        public static int PiecesIn(double length) => (int)Math.Ceiling(length / LongestPiece - 1e-6);

        public void Clear()
        {
            Points.Count = Along.Count = 0;
        }

        public void Lay(Pool<Position> path)
        {
            Clear();
            Points.Add(path[0]);
            Along.Add(0);
            for (int index = 1; index < path.Count; index++)
            {
                int pieces = PiecesIn(path[index].DistanceTo(path[index - 1]));
                for (int piece = 1; piece <= pieces; piece++)
                {
                    Position point = path[index - 1].Toward(path[index], piece / (double)pieces);
                    Along.Add(Along.Last + point.DistanceTo(Points.Last));
                    Points.Add(point);
                }
            }
        }

        /// <summary>The last point at or before a distance from the start.</summary>
        public int PointAt(double distance)
        {
            int low = 0;
            for (int high = Last; low < high;)
            {
                int middle = (low + high + 1) / 2;
                if (Along[middle] <= distance)
                {
                    low = middle;
                }
                else
                {
                    high = middle - 1;
                }
            }
            return low;
        }

        /// <summary>
        /// The nearest point up to a given one. Of two about as near, as where a route goes back on itself, it is the
        /// later.
        /// </summary>
        public int NearestTo(Position place, int farthest)
        {
            int nearest = 0;
            double least = double.PositiveInfinity;
            for (int point = farthest; point >= 0; point--)
            {
                double distance = Points[point].DistanceTo(place);
                if (distance < least - (point < nearest - 2 ? LongestPiece : 0))
                {
                    least = distance;
                    nearest = point;
                }
            }
            return nearest;
        }

        /// <summary>Beyond either end it goes straight on.</summary>
        public Position At(double distance)
        {
            int point = PointAt(distance);
            return Points[point] + Ahead(point) * (distance - Along[point]);
        }

        /// <summary>The unit direction of the piece that starts at a point.</summary>
        public Position Ahead(int point)
        {
            if (Last == 0)
            {
                return new Position(1, 0);
            }
            int end = Min(Last, point + 1);
            Position piece = Points[end] - Points[end - 1];
            double length = Max(1e-12, piece.Length);
            return new Position(piece.X / length, piece.Z / length);
        }
    }
}
