using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>Plans a group's path through some stops.</summary>
    internal sealed class Navigator
    {
        /// <summary>How far a stop may be moved out of the band that the character cannot enter, in metres.</summary>
        public const double BandReach = 4;

        private readonly Pathfinder paths;
        private readonly Probe probe;
        private readonly Loosening loosening;
        private readonly Rounding rounding;
        private readonly Pool<Position> leg;
        private readonly Pool<Position> loose;

        public Navigator(Pathfinder paths, Probe probe, Girth girth)
        {
            this.paths = paths;
            this.probe = probe;
            leg = new Pool<Position>(paths.LongestWay);
            loose = new Pool<Position>(paths.LongestWay);
            loosening = new Loosening(paths, probe, girth);
            rounding = new Rounding(paths.Feeler, girth.Clearance);
        }

        /// <summary>
        /// Adds the path to a list, as far as there is one, and returns how many of the stops it gets to.
        /// </summary>
        public int Plan(Pool<Position> stops, Pool<Position> path)
        {
            int reached = 0;
            loose.Count = 0;
            for (; reached < stops.Count && FindLeg(stops[reached], reached == 0); reached++)
            {
                Pool<Position> loosened = loosening.Loosened(leg);
                for (int point = 0; point < loosened.Count; point++)
                {
                    if (loose.Count == 0 || loose.Last.DistanceTo(loosened[point]) > 1e-9)
                    {
                        loose.Add(loosened[point]);
                    }
                }
            }
            rounding.AddRounded(loose, path);
            return reached;
        }

        /// <summary>Each leg starts where the last ended, and the first stays where it is.</summary>
        private bool FindLeg(Position stop, bool isFirst)
        {
            Position? free = paths.NearestFree(stop, BandReach);
            if (free == null || !IsOpenGround(stop))
            {
                return false;
            }
            Position from = isFirst ? free.Value : leg.Last;
            leg.Count = 0;
            if (isFirst)
            {
                leg.Add(from);
                leg.Add(from);
            }
            return isFirst || paths.Backbone(from, free.Value, leg);
        }

        /// <summary>A place on an obstacle's outline is not in it.</summary>
        private bool IsOpenGround(Position stop)
        {
            if (!probe.Solids.World.Bounds.Contains((float)stop.X, (float)stop.Z))
            {
                return false;
            }
            return paths.Space.Contains(stop) || probe.Solids.HeightAt((float)stop.X, (float)stop.Z) <= 0
                || probe.Collect(stop.X, stop.Z, 1e-3, 0) && Abs(probe.Gap(stop.X, stop.Z)) <= 1e-4;
        }
    }
}
