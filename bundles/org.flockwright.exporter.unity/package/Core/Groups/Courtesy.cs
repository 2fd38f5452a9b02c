using System.Linq;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// Has members give way. Each keeps off those who are ahead of it in the group, and none minds much those behind,
    /// so the first at a door always has room. Other groups are passed on the right.
    /// </summary>
    internal sealed class Courtesy
    {
        /// <summary>How hard a member backs off from one that it touches, in its own top speeds.</summary>
        private const double Yield = 1.6;
        private const double Spread = 0.35;
        private const double Sidestep = 0.9;

        /// <summary>How far off another group is noticed, in seconds at top speed.</summary>
        private const double NoticeSeconds = 1.2;

        private readonly Journey journey;
        private readonly Wayfinding wayfinding;
        private readonly Agent[] agents;
        private readonly Runs own;
        private readonly CellGrid[] strangers;
        private readonly Runs[] strangerRuns;
        private readonly double diameter;
        private readonly double room;
        private readonly double notice;

        public Courtesy(Flock flock, Journey journey, Wayfinding wayfinding, Surroundings surroundings)
        {
            this.journey = journey;
            this.wayfinding = wayfinding;
            diameter = 2 * flock.Radius;
            room = Max(flock.Radius / 2, journey.Route.Spacing * (journey.IsLoose ? 1 : 0.7));
            notice = diameter + NoticeSeconds * flock.Limits.MaxSpeed;
            agents = surroundings.Grids[flock.Index].Sorted;
            own = new Runs(surroundings.Grids[flock.Index], (float)(diameter + 2 * room));
            strangers = surroundings.Scene.Flocks.Where(other => other.Index != flock.Index && Travels(other))
                            .Select(other => surroundings.Grids[other.Index])
                            .ToArray();
            strangerRuns = strangers.Select(grid => new Runs(grid, (float)(notice + diameter + room))).ToArray();
        }

        /// <summary>
        /// Changes what a member wants, and returns whether it is next to one ahead that has arrived.
        /// </summary>
        public bool GiveWay(Member member, Vec3 at, double top)
        {
            for (int flock = 0; flock < strangers.Length; flock++)
            {
                PassStrangers(member, strangers[flock].Sorted, strangerRuns[flock], at, top);
            }
            bool besideAnArrival = false;
            int count = own.SampleAround(at);
            for (int run = 0; run < count; run++)
            {
                for (int slot = own.Found[run].From; slot < own.Found[run].To; slot += own.Stride)
                {
                    besideAnArrival |= Meet(member, journey.Members[agents[slot].Number], top);
                }
            }
            return besideAnArrival;
        }

        private static bool Travels(Flock flock)
        {
            return flock.InStates().Any(
                inState => inState.Behaviors.Any(each => each.Kind == BehaviorKind.TravelRoute));
        }

        private bool Meet(Member member, Member other, double top)
        {
            double distance = member.At.DistanceTo(other.At);
            bool ahead = other.Rank < member.Rank;
            bool arrival = ahead && other.Mode == Mode.Arrived;
            bool matters = distance < diameter + (arrival ? 2 : 1) * room && distance > 0 && (ahead || journey.IsLoose);
            if (!matters || !other.IsUnderWay || IsHidden(member, other))
            {
                return false;
            }
            double closeness = Max(0, 1 - Max(0, distance - diameter) / room);
            member.Want += (member.At - other.At) * (top * closeness * (ahead ? Yield : Spread) / distance);
            return arrival;
        }

        private bool IsHidden(Member member, Member other)
        {
            return other.Triangle != FreeSpace.None && other.Triangle != member.Triangle
                && !wayfinding.Sees(member, other.Entry);
        }

        /// <summary>
        /// Only the most pressing stranger counts, so that a crowd of them cannot turn a member back.
        /// </summary>
        private void PassStrangers(Member member, Agent[] others, Runs runs, Vec3 at, double top)
        {
            double speed = member.Want.Length;
            Position ahead = member.Want * (1 / Max(1e-9, speed));
            double lane = diameter + room;
            double sidestep = 0;
            int count = runs.SampleAround(at);
            for (int run = 0; run < count; run++)
            {
                for (int slot = runs.Found[run].From; slot < runs.Found[run].To; slot += runs.Stride)
                {
                    var other = new Position(others[slot].Position.X, others[slot].Position.Z);
                    double along = (other - member.At).Dot(ahead);
                    double right = (other - member.At).Dot(ahead.Across);
                    bool oncoming = others[slot].Velocity.X * ahead.X + others[slot].Velocity.Z * ahead.Z < 0;
                    bool inTheWay = along > -diameter && Abs(right) < lane;
                    double urgency = inTheWay ? (1 - Max(0, along) / notice) * Min(1, 2 * (1 - Abs(right) / lane)) : 0;
                    if (urgency > Abs(sidestep) && wayfinding.Sees(member, (member.At + other) * 0.5))
                    {
                        sidestep = right > (oncoming && along > 2 * lane ? lane : 0) ? -urgency : urgency;
                    }
                }
            }
            member.Want += ahead.Across * (Sidestep * Min(top, 2 * speed) * sidestep);
        }
    }
}
