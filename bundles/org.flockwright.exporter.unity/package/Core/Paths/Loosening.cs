using System;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// Moves a way off the corners that it bends round. Every change is checked against the free space.
    /// </summary>
    internal sealed class Loosening
    {
        /// <summary>How far a corner may be moved, in clearances.</summary>
        public const double LongestMitre = 1.5;

        private const int OffsetSteps = 16;
        private const double OffsetGrowth = 1.35;

        /// <summary>How much the offset may change for each metre along the path.</summary>
        private const double Flare = 0.4;

        /// <summary>The share of the clearance that is kept from an obstacle that the group splits round.</summary>
        private const double Splitting = 0.15;

        /// <summary>
        /// An offset stops where it gains less distance from obstacles than this share of its length.
        /// </summary>
        private const double LeastGain = 0.6;

        /// <summary>
        /// Bends that stray less than this share of the room round them from a straight line are noise.
        /// </summary>
        private const double Noise = 0.2;

        /// <summary>An offset path is made of arcs round corners, which must not be cut.</summary>
        private const double OffsetNoise = 0.04;

        private readonly Pathfinder paths;
        private readonly Probe probe;
        private readonly Girth girth;
        private readonly Pool<Position> plain;
        private readonly Pool<Position> taut;
        private readonly Pool<Position> moved;
        private readonly Pool<double> most;
        private readonly Pool<int> ends;

        public Loosening(Pathfinder paths, Probe probe, Girth girth)
        {
            this.paths = paths;
            this.probe = probe;
            this.girth = girth;
            plain = new Pool<Position>(paths.LongestWay);
            taut = new Pool<Position>(paths.LongestWay);
            moved = new Pool<Position>(paths.LongestWay);
            most = new Pool<double>(paths.LongestWay);
            ends = new Pool<int>(paths.LongestWay);
        }

        /// <summary>The result holds until the next call.</summary>
        public Pool<Position> Loosened(Pool<Position> backbone)
        {
            // A way over a graph is clear of obstacles already, except where it follows a boundary.
            if (paths.HasGraph)
            {
                Simplify(backbone, null, plain);
                if (!HasCorners(plain))
                {
                    return plain;
                }
            }

            // A corner that the path only runs past has no normal to go by.
            Simplify(paths.HasGraph ? plain : backbone, 1e-3, taut);
            most.Count = 0;
            while (most.Count < taut.Count)
            {
                most.Add(double.PositiveInfinity);
            }
            MoveCorners();
            LimitSpikes();
            MoveCorners();
            Simplify(moved, OffsetNoise * girth.Clearance, plain);
            return plain;
        }

        private static double StrayOf(Position point, Position from, Position to)
        {
            Position along = to - from;
            return point.DistanceTo(
                from.Toward(to, Clamp((point - from).Dot(along) / Max(1e-18, along.Dot(along)), 0, 1)));
        }

        private bool IsCorner(Position point) => !paths.HasGraph || paths.Space.CornerAt(point) != FreeSpace.None;

        private bool HasCorners(Pool<Position> path)
        {
            bool found = false;
            for (int point = 0; point < path.Count; point++)
            {
                found |= IsCorner(path[point]);
            }
            return found;
        }

        /// <summary>One corner that stood far out between two that cannot would make a spike.</summary>
        private void LimitSpikes()
        {
            for (int index = 0; index < taut.Count; index++)
            {
                most[index] = IsCorner(taut[index]) ? moved[index].DistanceTo(taut[index]) : double.PositiveInfinity;
            }
            for (int index = 1; index < taut.Count; index++)
            {
                most[index] = Min(most[index], most[index - 1] + Flare * taut[index].DistanceTo(taut[index - 1]));
            }
            for (int index = taut.Count - 2; index >= 0; index--)
            {
                most[index] = Min(most[index], most[index + 1] + Flare * taut[index].DistanceTo(taut[index + 1]));
            }
        }

        /// <summary>
        /// It goes there and back, since a corner may be held up by the next until that has moved too.
        /// </summary>
        private void MoveCorners()
        {
            moved.CopyFrom(taut);
            for (int at = 0; at < 2 * taut.Count; at++)
            {
                int index = at < taut.Count ? at : 2 * taut.Count - 1 - at;
                if (index > 0 && index < taut.Count - 1 && IsCorner(taut[index]))
                {
                    MoveCorner(index);
                }
            }
        }

        /// <summary>Moves it out along its normal, by less where that would bring it to another obstacle.</summary>
        private void MoveCorner(int index)
        {
            Position corner = taut[index];
            Position coming = (corner - taut[index - 1]).Unit;
            Position going = (taut[index + 1] - corner).Unit;
            double mitre = Min(LongestMitre, 2 / Max(1e-9, (coming + going).Length));
            double share = paths.Space.IsSmall(paths.Space.CornerAt(corner), girth.SmallObstacle) ? Splitting : 1;
            Position full = (coming - going).Unit * Min(most[index], girth.Clearance * mitre * share);
            double gap = GapAt(corner);
            for (int step = OffsetSteps; step >= 0; step--)
            {
                Position tried = corner + full * Math.Pow(OffsetGrowth, -step);
                if (GapAt(tried) < gap + LeastGain * tried.DistanceTo(corner))
                {
                    break;
                }
                if (paths.Feeler.Joins(moved[index - 1], tried) && paths.Feeler.Joins(tried, moved[index + 1]))
                {
                    moved[index] = tried;
                }
            }
        }

        private double GapAt(Position point)
        {
            double reach = 2 * LongestMitre * girth.Clearance + 2;
            probe.Collect(point.X, point.Z, reach, 0);
            return Min(reach, probe.Gap(point.X, point.Z));
        }

        /// <summary>
        /// Drops the points that hardly bend a path, after Douglas and Peucker. With no tolerance, it goes by the room
        /// round each point.
        /// </summary>
        private void Simplify(Pool<Position> path, double? tolerance, Pool<Position> kept)
        {
            kept.Count = 0;
            kept.Add(path[0]);
            ends.Add(path.Count - 1);
            for (int from = 0; ends.Count > 0;)
            {
                int farthest = -1;
                double stray = -1;
                for (int index = from + 1; index < ends.Last; index++)
                {
                    double own = StrayOf(path[index], path[from], path[ends.Last]);
                    if (own > stray)
                    {
                        stray = own;
                        farthest = index;
                    }
                }
                bool bends =
                    farthest >= 0 && stray > (tolerance ?? Noise * Min(girth.Clearance, GapAt(path[farthest])));
                if (bends || farthest >= 0 && !paths.Feeler.Joins(path[from], path[ends.Last]))
                {
                    ends.Add(farthest);
                }
                else
                {
                    from = ends.Pop();
                    kept.Add(path[from]);
                }
            }
        }
    }
}
