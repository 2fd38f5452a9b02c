using System.Linq;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// The agents of one flock on one route. Each step it works out the velocity that every member wants.
    /// </summary>
    internal sealed class LiveGroup
    {
        /// <summary>The share of the way to its place that a member sets out to close in a second.</summary>
        private const double ClosingRate = 1.5;
        private const double StalledShare = 0.15;

        // One whose way is blocked by arrivals shuffles to and fro, so it counts as held up at a higher speed.
        private const double QueueingShare = 0.4;
        private const float SecondsToSettle = 0.7f;
        private const float SecondsToGetStuck = 2;

        private readonly Journey journey;
        private readonly Agent[] agents;
        private readonly Clock clock;

        /// <summary>For each state, the flock as it is in it; null if it does not travel this route.</summary>
        private readonly Flock[] travelling;
        private readonly Leader leader;
        private readonly Ranks ranks;
        private readonly Wayfinding wayfinding;
        private readonly Courtesy courtesy;
        private readonly Member[] ranked;
        private readonly double pitch;

        public LiveGroup(Flock flock, Route route, Pathfinder paths, Surroundings surroundings)
        {
            journey = new Journey(route, flock, paths, surroundings.World.Bounds);
            agents = surroundings.Grids[flock.Index].Sorted;
            clock = surroundings.Clock;
            travelling =
                flock.InStates().Select(each => each.Does(BehaviorKind.TravelRoute, route) ? each : null).ToArray();
            leader = new Leader(journey, paths, surroundings);
            ranks = new Ranks(journey);
            wayfinding = new Wayfinding(journey, paths, flock.Radius);
            courtesy = new Courtesy(flock, journey, wayfinding, surroundings);
            ranked = (Member[])journey.Members.Clone();
            pitch = journey.Girth.Pitch;
        }

        /// <summary>By the numbers of the flock's agents.</summary>
        public Member[] Members => journey.Members;

        /// <summary>All flocks must have been sorted.</summary>
        public void Advance(int[] stateOf)
        {
            Flock anyTraveller = Muster(stateOf);
            if (anyTraveller == null)
            {
                // With nobody on it, the route starts afresh.
                journey.Trail.Clear();
                return;
            }
            leader.Plan();
            ranks.Assign(ranked, Rank());
            leader.Advance(ranked, Rank(), anyTraveller);
            for (int slot = 0; slot < agents.Length; slot++)
            {
                Member member = Members[agents[slot].Number];
                if (member.Mode != Mode.Absent)
                {
                    Steer(member, agents[slot].Position, travelling[stateOf[member.Number]].TopSpeed * member.Pace);
                }
            }
        }

        private static bool ComesBefore(Member one, Member other)
        {
            if (one.IsUnderWay != other.IsUnderWay)
            {
                return one.IsUnderWay;
            }
            return one.Lag < other.Lag || one.Lag == other.Lag && one.Number < other.Number;
        }

        /// <summary>
        /// Notes where the members are, and returns the flock as one of them is; null if there are none.
        /// </summary>
        private Flock Muster(int[] stateOf)
        {
            Flock any = null;
            for (int slot = 0; slot < agents.Length; slot++)
            {
                ref Agent agent = ref agents[slot];
                Member member = Members[agent.Number];
                member.At = new Position(agent.Position.X, agent.Position.Z);
                member.Speed = agent.Velocity.Length;
                member.Pace = agent.Pace;
                if (travelling[stateOf[agent.Number]] == null)
                {
                    member.Mode = Mode.Absent;
                    continue;
                }
                any = travelling[stateOf[agent.Number]];
                wayfinding.Locate(member);
                if (member.Mode == Mode.Absent)
                {
                    Enlist(member);
                }
            }
            return any;
        }

        private void Enlist(Member member)
        {
            member.Mode = Mode.Passage;
            member.Anchor = Member.NoAnchor;
            member.Detour.Clear();
            member.Lag = member.At.DistanceTo(new Position(journey.Route.Stops[0], journey.Route.Stops[1]));
        }

        /// <summary>
        /// Sorts by lag, with those that are not under way last, and returns how many are. The order is nearly right
        /// already.
        /// </summary>
        private int Rank()
        {
            int travellers = 0;
            for (int next = 0; next < ranked.Length; next++)
            {
                Member member = ranked[next];
                int place = next;
                for (; place > 0 && ComesBefore(member, ranked[place - 1]); place--)
                {
                    ranked[place] = ranked[place - 1];
                }
                ranked[place] = member;
                travellers += member.IsUnderWay ? 1 : 0;
            }
            for (int place = 0; place < ranked.Length; place++)
            {
                ranked[place].Rank = place;
            }
            return travellers;
        }

        private void Steer(Member member, Vec3 at, double top)
        {
            bool hadArrived = member.Mode == Mode.Arrived;
            wayfinding.Decide(member, clock.Time);
            double left = WantToGo(member, top);
            bool besideAnArrival = member.IsUnderWay && courtesy.GiveWay(member, at, top);
            bool queueing = besideAnArrival && member.Mode != Mode.Follow;
            bool hindered = left >= pitch / 4 && member.Speed < (queueing ? QueueingShare : StalledShare) * top;
            member.Stalled = Max(0, member.Stalled + (float)(hindered ? clock.TimeStep : -clock.TimeStep));
            bool atTheEnd =
                journey.IsOver && journey.Complete && journey.Route.Repeat == Repeat.Once && member.IsUnderWay;
            bool settles = besideAnArrival && hindered && member.Stalled > SecondsToSettle;
            if (atTheEnd && (hadArrived || left < pitch / 4 || settles))
            {
                member.Mode = Mode.Arrived;
                member.Want = default(Position);
            }
            else if (member.Stalled > SecondsToGetStuck && member.IsUnderWay)
            {
                StartOver(member);
            }
            member.Want *= top / Max(top, Max(1e-9, member.Want.Length));
        }

        /// <summary>
        /// Ways that were planned at different times may meet head on. Planned afresh, all lead the same way.
        /// </summary>
        private void StartOver(Member member)
        {
            member.CarefulUntil = member.Mode == Mode.Split ? clock.Time + SecondsToGetStuck : member.CarefulUntil;
            member.Anchor = Member.NoAnchor;
            member.Detour.Clear();
            member.Stalled = 0;
        }

        /// <summary>
        /// Sets the velocity that takes a member to its place and keeps it there, and returns how far that is.
        /// </summary>
        private double WantToGo(Member member, double top)
        {
            double distance = member.At.DistanceTo(member.Aim);
            bool inPlace = member.Mode == Mode.Follow && !journey.IsLoose && member.Behind <= journey.Leader;
            double left = inPlace ? distance : member.Lag - member.Behind;
            double speed = inPlace ? ClosingRate * distance : Max(0, journey.LeaderSpeed + ClosingRate * left);
            member.Want = (member.Aim - member.At) * (member.IsUnderWay ? Min(top, speed) / Max(1e-9, distance) : 0);
            if (inPlace)
            {
                member.Want +=
                    journey.Trail.Ahead(journey.Trail.PointAt(journey.Leader - member.Behind)) * journey.LeaderSpeed;
            }
            member.Want *= 1 / Max(1, member.Want.Length / Max(1e-9, top));
            return left;
        }
    }
}
