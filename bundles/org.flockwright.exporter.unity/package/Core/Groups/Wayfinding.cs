using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// The decision tree of Yu, Cho and Kim (2011): casts a member's feeler, and picks its mode and its aim.
    /// </summary>
    internal sealed class Wayfinding
    {
        /// <summary>How far ahead on the trail a member in a passage aims, in pitches.</summary>
        private const double Lead = 2;

        /// <summary>How far back along the trail it looks before it counts as lost, in points.</summary>
        private const int LookBack = 64;

        /// <summary>A feeler longer than this is not cast, in pitches.</summary>
        private const double LongestFeeler = 20;
        private const double SecondsBetweenTries = 5;

        private readonly Journey journey;
        private readonly Trail trail;
        private readonly Pathfinder paths;
        private readonly FreeSpace space;
        private readonly Feeler feeler;
        private readonly double pitch;
        private readonly double radius;
        private readonly Pool<Position> way;

        public Wayfinding(Journey journey, Pathfinder paths, double radius)
        {
            this.journey = journey;
            this.paths = paths;
            this.radius = radius;
            trail = journey.Trail;
            space = paths.Space;
            feeler = paths.Feeler;
            pitch = journey.Girth.Pitch;
            way = new Pool<Position>(journey.Capacity);
        }

        private bool HitIsSmall => space.IsSmall(feeler.Hit, journey.Girth.SmallObstacle);

        /// <summary>
        /// A member that is pressed against a wall is just outside the free space, and feels from just inside it.
        /// </summary>
        public void Locate(Member member)
        {
            member.Triangle = space.Enter(member.At, radius, out member.Entry);
            if (member.Triangle == FreeSpace.None)
            {
                member.Triangle = space.Enter(member.At, Navigator.BandReach, out member.Entry);
            }
        }

        public void Decide(Member member, double time)
        {
            // Behind a small obstacle it cannot see the trail, but is not lost.
            bool splitting = member.Mode == Mode.Split || member.Mode == Mode.Follow;
            if (!FileAlong(member))
            {
                // Finding a way back is a search, which one that is still going round has no need of.
                if (splitting && CastFeeler(member, time, true))
                {
                    return;
                }
                FindWayBack(member, time);
            }
            CastFeeler(member, time, splitting || member.Mode == Mode.Passage);
        }

        public bool Sees(Member member, Position point) => feeler.IsClear(member.Triangle, member.Entry, point);

        private static void Aim(Member member, Mode mode, Position point)
        {
            member.Mode = mode;
            member.Aim = point;
            if (mode != Mode.Lost)
            {
                member.Detour.Clear();
            }
        }

        /// <summary>Has a member follow or split if it can, and says whether it does.</summary>
        private bool CastFeeler(Member member, double time, bool maySplit)
        {
            double own = journey.IsLoose ? journey.Leader : Max(0, journey.Leader - member.Behind);
            double direct = member.At.DistanceTo(member.Place);

            // One that is ahead of the leader waits for it. Going back would block those who are coming.
            if (member.Lag <= -pitch || time < member.CarefulUntil || direct >= LongestFeeler * pitch + member.Behind)
            {
                return false;
            }
            double lag = journey.Leader - own + Shortfall(member, own, direct);

            // A place behind a wall from the trail would take the member away from its group.
            if (Sees(member, member.Place)
                && (journey.IsLoose || feeler.IsClear(member.Place, trail.At(own)) || HitIsSmall))
            {
                member.Anchor = trail.PointAt(own);
                member.Side = 0;
                member.Lag = lag;
                Aim(member, Mode.Follow, member.Place);
                return true;
            }
            return maySplit && HitIsSmall && GoRound(member, feeler.Hit, lag - direct);
        }

        /// <summary>
        /// In a formation only the distance along the trail counts, so that those abreast have the same lag.
        /// </summary>
        private double Shortfall(Member member, double own, double direct)
        {
            if (journey.IsLoose || own == 0)
            {
                return direct;
            }
            double along = (member.Place - member.At).Dot(trail.Ahead(trail.PointAt(own)));
            return along > 0 ? Max(along, direct - 3 * pitch) : along;
        }

        /// <summary>
        /// Makes for the outermost corner of the obstacle, on the side that is the shorter way round. It does so only
        /// if nothing else is in the way, or it would wander off among rubble.
        /// </summary>
        private bool GoRound(Member member, int hit, double lagOfPlace)
        {
            Position first = Outermost(member.Entry, hit, 1);
            Position second = Outermost(member.Entry, hit, -1);
            int side = member.Side != 0 ? member.Side : WayBy(member, first) <= WayBy(member, second) ? 1 : -1;
            Position corner = side == 1 ? first : second;
            Position last = Outermost(member.Place, hit, -side);
            Position to = corner - member.Entry;
            Position aim = corner + (to + to.Across * (side / 2.0)) * (radius / Max(1e-9, to.Length));

            // A place in a formation may lie in the obstacle just now.
            bool leadsThere = !space.Contains(member.Place) || feeler.IsClear(member.Place, last);
            member.Side = leadsThere && Sees(member, aim) ? side : 0;
            if (member.Side != 0)
            {
                Aim(member, Mode.Split, aim);
                member.Lag = lagOfPlace + Max(WayBy(member, corner), WayBy(member, last));
            }
            return member.Side != 0;
        }

        private static double WayBy(Member member, Position corner)
        {
            return member.At.DistanceTo(corner) + corner.DistanceTo(member.Place);
        }

        private Position Outermost(Position from, int hit, int side)
        {
            Position best = space.Corners[hit];
            for (int corner = space.After(hit); corner != hit; corner = space.After(corner))
            {
                best = side * from.Turn(best, space.Corners[corner]) > 0 ? space.Corners[corner] : best;
            }
            return best;
        }

        private bool FileAlong(Member member)
        {
            int lookBack = member.Detour.IsLaid ? 0 : LookBack;
            int point = member.Anchor == Member.NoAnchor ? -1 : PointInSight(member, trail, member.Anchor, lookBack);
            if (point >= 0)
            {
                member.Anchor = point;
                Aim(member, Mode.Passage, trail[point]);
                member.Lag = journey.Leader - trail.Along[point] + member.At.DistanceTo(member.Aim);
            }
            return point >= 0;
        }

        /// <summary>
        /// Goes back from a point until one is in sight, and then on while the next is in sight and near. It is -1 for
        /// none.
        /// </summary>
        private int PointInSight(Member member, IPoints along, int from, int lookBack)
        {
            int point = from;
            for (; !IsOn(member, along[point]) && !Sees(member, along[point]); point--)
            {
                if (point == 0 || from - point >= lookBack)
                {
                    return -1;
                }
            }
            while (point < along.Last && member.At.DistanceTo(along[point]) < Lead * pitch
                && (IsOn(member, along[point]) || Sees(member, along[point + 1])))
            {
                point++;
            }
            return point;
        }

        /// <summary>
        /// Where a trail runs along an outline, rounding may hide its next point even from one that stands on it.
        /// </summary>
        private bool IsOn(Member member, Position point) => member.At.DistanceTo(point) < radius;

        private void FindWayBack(Member member, double time)
        {
            Detour detour = member.Detour;
            int point = detour.IsLaid ? PointInSight(member, detour, member.DetourAnchor, LookBack) : -1;
            if (point < 0 && (member.Mode != Mode.Stranded || time >= member.CarefulUntil))
            {
                if (PlanDetour(member))
                {
                    point = Min(1, detour.Last);
                }
                else
                {
                    member.CarefulUntil = time + SecondsBetweenTries;
                }
            }
            if (point < 0)
            {
                Aim(member, Mode.Stranded, member.At);
                return;
            }
            Aim(member, Mode.Lost, detour[point]);
            member.DetourAnchor = point;
            member.Lag = journey.Leader - trail.Along[member.Anchor] + detour.DistanceLeftFrom(point)
                + member.At.DistanceTo(member.Aim);
        }

        private bool PlanDetour(Member member)
        {
            member.Detour.Clear();
            Position? from = paths.NearestFree(member.At, Navigator.BandReach);
            Position? to = paths.NearestFree(trail[trail.PointAt(journey.Leader)], Navigator.BandReach);
            way.Count = 0;
            if (from == null || to == null || !paths.Shortest(from.Value, to.Value, way))
            {
                return false;
            }
            member.Detour.Lay(way);
            member.Anchor = CutShortAtTheTrail(member.Detour);
            return true;
        }

        /// <summary>Ends a way where it first meets the trail, and returns that point of the trail.</summary>
        private int CutShortAtTheTrail(Detour toTheLeader)
        {
            int farthest =
                trail.PointAt(journey.Leader + (journey.Route.Repeat == Repeat.Once ? journey.FileLength : 0));
            for (int end = 0; end <= toTheLeader.Last; end += 2)
            {
                Position place = toTheLeader[end];
                int nearest = trail.NearestTo(place, farthest);
                if (trail[nearest].DistanceTo(place) < Lead * pitch && feeler.IsClear(place, trail[nearest]))
                {
                    toTheLeader.Divert(end, trail[nearest]);
                    return nearest;
                }
            }
            return trail.PointAt(journey.Leader);
        }
    }
}
