using System.Linq;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>How far a group has come on its route.</summary>
    internal sealed class Journey
    {
        public readonly Route Route;
        public readonly Girth Girth;
        public readonly Member[] Members;

        /// <summary>
        /// How many points the buffers for a trail start with room for: enough to go once round the world.
        /// </summary>
        public readonly int Capacity;

        /// <summary>It is laid when the first member sets out.</summary>
        public readonly Trail Trail;
        public readonly Verges Verges;

        /// <summary>The leader's distance along the trail, and its speed.</summary>
        public double Leader;
        public double LeaderSpeed;

        /// <summary>Whether the trail goes all the way to the last stop.</summary>
        public bool Complete;

        private const double WidestRoom = 24;
        private const int LargestCapacity = 1 << 14;

        public Journey(Route route, Flock flock, Pathfinder paths, Bounds world)
        {
            Route = route;
            Girth = new Girth(route, flock);
            Members = Enumerable.Range(0, flock.Count).Select(number => new Member(number)).ToArray();
            Capacity = (int)Min(LargestCapacity, 2 * (world.Width + world.Depth) / Trail.LongestPiece);
            Trail = new Trail(Capacity);
            bool goesAbreast = route.Formation == Formation.Line || route.Formation == Formation.Wedge;
            Verges = new Verges(paths, goesAbreast ? Min(WidestRoom, FileLength) : 0, Girth.SmallObstacle, Capacity);
        }

        public bool IsLoose => Route.Formation == Formation.Loose;

        public bool IsOver => Leader >= Trail.Length;

        /// <summary>How long the group is in single file.</summary>
        public double FileLength => Members.Length * Girth.Pitch;
    }
}
