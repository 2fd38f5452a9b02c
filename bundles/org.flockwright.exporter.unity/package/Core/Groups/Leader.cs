using System.Linq;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// Plans a group's trail, and moves along it at a constant speed unless it must wait for a straggler.
    /// </summary>
    internal sealed class Leader
    {
        /// <summary>
        /// Its share of the members' top speed at most, which leaves them something to catch up with.
        /// </summary>
        private const double Headroom = 0.8;

        /// <summary>It slows as a gap in the group grows past this many pitches, and stops at twice that.</summary>
        private const double Patience = 4;

        /// <summary>How much more trail than the group needs is kept behind it, in metres.</summary>
        private const double SpareTrail = 4;

        /// <summary>A goal that keeps moving is planned to no more often than this, in seconds.</summary>
        private const double Replanning = 0.405;

        private readonly Journey journey;
        private readonly Trail trail;
        private readonly Pathfinder paths;
        private readonly Navigator navigator;
        private readonly Clock clock;
        private readonly double pitch;

        /// <summary>Null if the route has none.</summary>
        private readonly LiveMarker goal;

        /// <summary>Those of one lap, in order.</summary>
        private readonly Position[] stops;

        /// <summary>The stops of the last plan, and the distance along the trail to each that it gets to.</summary>
        private readonly Pool<Position> planned;
        private readonly Pool<double> stopsAt;
        private readonly Pool<Position> path;
        private int firstStop;
        private Vec3 goalWas;
        private double plannedAt;

        public Leader(Journey journey, Pathfinder paths, Surroundings surroundings)
        {
            Route route = journey.Route;
            this.journey = journey;
            this.paths = paths;
            trail = journey.Trail;
            navigator = new Navigator(paths, surroundings.Probe, journey.Girth);
            clock = surroundings.Clock;
            pitch = journey.Girth.Pitch;
            goal = route.Goal == null ? null : surroundings.Markers[route.Goal.Index];
            var lap = Position.Along(route.Stops).Concat(new Position[goal == null ? 0 : 1]).ToList();
            int back = route.Repeat == Repeat.Patrol ? lap.Count - 2 : route.Repeat == Repeat.Loop ? 0 : -1;
            for (; back >= 0; back--)
            {
                lap.Add(lap[back]);
            }
            stops = lap.ToArray();
            planned = new Pool<Position>(stops.Length + 1);
            stopsAt = new Pool<double>(stops.Length);
            path = new Pool<Position>(journey.Capacity);
        }

        private bool GoalHasMoved =>
            goal != null && Abs(goal.Position.X - goalWas.X) + Abs(goal.Position.Z - goalWas.Z) > pitch / 4;

        /// <summary>Plans when the group sets out, when the goal has moved, and at the end of each lap.</summary>
        public void Plan()
        {
            path.Count = 0;
            if (!trail.IsLaid)
            {
                SightGoal();
                Replan(0);
            }
            else if (GoalHasMoved && clock.Time >= plannedAt + Replanning)
            {
                bool hasStarted = firstStop > 0 || trail.Length > 0;
                SightGoal();
                if (hasStarted)
                {
                    KeepTravelled();
                }
                Replan(hasStarted ? NextStop() : 0);
            }
            else if (journey.Complete && journey.IsOver && journey.Route.Repeat != Repeat.Once && LeadsAnywhere())
            {
                KeepTravelled();
                Replan(1);
            }
        }

        /// <summary>Moves on, by members in the order of their lag.</summary>
        public void Advance(Member[] ranked, int count, Flock flock)
        {
            double widestGap = count == 0 ? double.PositiveInfinity : Max(0, ranked[0].Lag);
            for (int rank = 1; rank < count; rank++)
            {
                widestGap = Max(widestGap, ranked[rank].Lag - Max(ranked[rank - 1].Lag, ranked[rank].Behind));
            }

            // The casts round as the editor does. The leader adds up any difference in its speed for the whole route.
            double top = (float)(flock.TopSpeed * (float)(1 - flock.Variation));
            double speed = Min(flock.Limits.Speed > 0 ? flock.Limits.Speed : top, Headroom * top);
            journey.LeaderSpeed =
                journey.IsOver ? 0 : speed * Clamp(2 - widestGap / (Patience * pitch + speed / 2), 0, 1);
            journey.Leader = Min(trail.Length, journey.Leader + journey.LeaderSpeed * clock.TimeStep);
        }

        private void SightGoal()
        {
            plannedAt = clock.Time;
            if (goal != null)
            {
                goalWas = goal.Position;
                stops[journey.Route.Stops.Length / 2] = new Position(goalWas.X, goalWas.Z);
            }
        }

        private int NextStop()
        {
            int next = firstStop;
            for (int stop = 0; stop < stopsAt.Count; stop++)
            {
                next += stopsAt[stop] <= journey.Leader ? 1 : 0;
            }
            return Min(stops.Length - 1, next);
        }

        private bool LeadsAnywhere()
        {
            bool found = false;
            foreach (Position stop in stops)
            {
                found |= stop.DistanceTo(stops[0]) > pitch;
            }
            return found;
        }

        /// <summary>
        /// Starts the new path with the trail from the last member to the leader, and moves the anchors to match.
        /// </summary>
        private void KeepTravelled()
        {
            double tail = journey.Leader - journey.FileLength;
            foreach (Member member in journey.Members)
            {
                if (member.IsUnderWay)
                {
                    tail = Min(tail, Min(trail.Along[Max(0, member.Anchor)], journey.Leader - member.Behind));
                }
            }
            int here = trail.PointAt(journey.Leader);
            int oldest = Min(here, trail.PointAt(tail - SpareTrail));
            Position leader = trail.At(journey.Leader);
            int first = here + 1;
            while (first > oldest && paths.Feeler.IsClear(trail[first - 1], first > here ? leader : trail[first]))
            {
                first--;
            }
            path.Add(trail.Points, first, here + 1);
            path.Add(paths.NearestFree(leader, double.MaxValue) ?? leader);
            foreach (Member member in journey.Members)
            {
                member.Anchor = member.Anchor < first || member.Anchor > here ? Member.NoAnchor : member.Anchor - first;
            }
        }

        /// <summary>Goes on from the end of the path so far, if there is any.</summary>
        private void Replan(int nextStop)
        {
            int fromHere = Min(1, path.Count);
            double travelled = 0;
            for (int point = 1; point < path.Count; point++)
            {
                travelled += path[point].DistanceTo(path[point - 1]);
            }
            planned.Count = 0;
            planned.Add(path, path.Count - fromHere, path.Count);
            for (int stop = nextStop; stop < stops.Length; stop++)
            {
                planned.Add(stops[stop]);
            }
            int reached = navigator.Plan(planned, path);
            if (path.Count == 0)
            {
                path.Add(stops[0]);
            }
            trail.Lay(path);
            journey.Verges.Measure(trail);
            journey.Leader = Min(trail.Length, travelled);
            journey.Complete = reached == planned.Count;
            firstStop = nextStop;
            MeasureStops(fromHere, reached);
            foreach (Member member in journey.Members)
            {
                member.Detour.Clear();
                member.Anchor = fromHere == 0 ? Member.NoAnchor : Min(member.Anchor, trail.Last);
                member.Mode = member.Mode == Mode.Absent ? Mode.Absent : Mode.Passage;
            }
        }

        /// <summary>The trail passes each stop in turn where it is nearest on first coming close.</summary>
        private void MeasureStops(int from, int to)
        {
            double close = 1.5 * journey.Girth.Clearance + pitch;
            int point = trail.PointAt(journey.Leader);
            stopsAt.Count = 0;
            for (int stop = from; stop < to; stop++)
            {
                for (; point < trail.Last; point++)
                {
                    double distance = trail[point].DistanceTo(planned[stop]);
                    if (distance <= close && trail[point + 1].DistanceTo(planned[stop]) >= distance)
                    {
                        break;
                    }
                }
                stopsAt.Add(trail.Along[point]);
            }
        }
    }
}
