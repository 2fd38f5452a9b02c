namespace Flockwright.Core
{
    /// <summary>
    /// A compiled scene, in metres and seconds. It never changes once read, so any number of runs can share it.
    /// </summary>
    internal sealed class Scene
    {
        public World World;
        public Flock[] Flocks;
        public Marker[] Markers;
        public Zone[] Zones;
        public Obstacle[] Obstacles;
        public Field[] Fields;
        public Machine[] Machines;
        public Roadmap[] Roadmaps;
        public Route[] Routes;
    }

    internal enum EdgeRule
    {
        Contain,
        Wrap,
        Respawn
    }

    /// <summary>The box that agents live in, and their clock.</summary>
    internal sealed class World
    {
        public Bounds Bounds;
        public float Height;
        public EdgeRule Edges;
        public long Seed;
        public double TimeStep;
    }

    internal sealed class Marker : Element
    {
        public Vec3 Position;
    }

    internal sealed class Obstacle : Element
    {
        public float Height;
        public Shape Shape;
    }

    internal enum ZoneKind
    {
        Spawn,
        Landing,
        Air,
        Food,
        Perch,
        Trigger
    }

    internal sealed class Zone : Element
    {
        public ZoneKind Kind;
        public float Bottom;
        public float Top;
        public Region Region;

        /// <summary>Null if it has none.</summary>
        public Spots Spots;

        /// <summary>Whether agents come down in it, so that their own points lie at its bottom.</summary>
        public bool IsForResting => Kind == ZoneKind.Landing || Kind == ZoneKind.Food || Kind == ZoneKind.Perch;
    }

    /// <summary>Places in a zone that one agent at a time can hold: food, or perches.</summary>
    internal sealed class Spots
    {
        public int Count;

        /// <summary>The seconds of eating that use one up; with 0 it lasts for ever.</summary>
        public float UseTime;
        public float RegrowTime;
    }
}
