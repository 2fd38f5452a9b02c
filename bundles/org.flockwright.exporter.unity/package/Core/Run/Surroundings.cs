namespace Flockwright.Core
{
    /// <summary>
    /// What the agents of one flock can sense and run into. Arrays go by the index of an element.
    /// </summary>
    internal sealed class Surroundings
    {
        public readonly Scene Scene;
        public readonly World World;
        public readonly Clock Clock;
        public readonly Probe Probe;
        public readonly Post Post;
        public readonly CellGrid[] Grids;
        public readonly LiveMarker[] Markers;

        /// <summary>Null for a zone with no spots.</summary>
        public readonly SpotPatch[] Patches;

        /// <summary>Null for a route that the flock does not travel.</summary>
        public readonly LiveGroup[] Groups;

        private readonly Flock flock;
        private readonly Vec3[][] ownPoints;

        public Surroundings(Flock flock, Simulation run)
        {
            this.flock = flock;
            Scene = run.Scene;
            World = Scene.World;
            Clock = run.Clock;
            Probe = run.Probe;
            Post = run.Post;
            Grids = run.Grids;
            Markers = run.Markers;
            Patches = run.Patches;
            Groups = new LiveGroup[Scene.Routes.Length];
            ownPoints = new Vec3[Scene.Zones.Length][];
        }

        /// <summary>A clear point in a zone for each agent by its number; none if the zone has no room.</summary>
        public Vec3[] OwnPoints(Zone zone)
        {
            return ownPoints[zone.Index] ?? (ownPoints[zone.Index] = Spawner.OwnPoints(flock, Probe, zone));
        }
    }
}
