using System;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>What shaping a path needs to know of a group, in metres.</summary>
    internal sealed class Girth
    {
        /// <summary>The distance between the centres of neighbouring members.</summary>
        public readonly double Pitch;

        /// <summary>
        /// How far the path keeps off corners: the route's own clearance, or about the radius of the group.
        /// </summary>
        public readonly double Clearance;

        /// <summary>The group splits round what is no wider than this in the free space.</summary>
        public readonly double SmallObstacle;

        /// <summary>The radius of a group, in pitches, over the root of its count.</summary>
        private const double Packing = 0.45;
        private const int Fewest = 4;
        private const int Most = 400;

        public Girth(Route route, Flock flock)
        {
            int across = route.Formation == Formation.Column ? Fewest : Max(Fewest, Min(flock.Count, Most));
            Pitch = 2.0 * flock.Radius + route.Spacing;
            Clearance = route.Clearance > 0 ? route.Clearance : Packing * Pitch * Math.Sqrt(across);
            SmallObstacle = route.SmallObstacle > 0 ? route.SmallObstacle + 2.1 * flock.Radius : 0;
        }
    }
}
