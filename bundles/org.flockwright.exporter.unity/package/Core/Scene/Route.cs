namespace Flockwright.Core
{
    /// <summary>
    /// Where the centre of one character can be, as triangles, and the ways that routes take through that.
    /// </summary>
    internal sealed class Roadmap : Element
    {
        /// <summary>
        /// Every corner lies on a multiple of this power of two, which makes the arithmetic on them exact.
        /// </summary>
        public float Grid;

        /// <summary>The x and z of each in turn.</summary>
        public float[] Corners;
        public int[] Triangles;

        /// <summary>With null, routes are the shortest that there are.</summary>
        public Graph Graph;
    }

    /// <summary>Waypoints, or a sampled Voronoi diagram.</summary>
    internal sealed class Graph
    {
        public float[] Nodes;

        /// <summary>The node that each starts at, and the one that it ends at.</summary>
        public int[] Links;

        /// <summary>What a metre of each link counts for.</summary>
        public float[] Costs;
    }

    internal enum Repeat
    {
        Once,
        Loop,
        Patrol
    }

    internal enum Formation
    {
        Loose,
        Column,
        Line,
        Wedge
    }

    /// <summary>A journey for a group, behind a leader that is no agent but a point on the path.</summary>
    internal sealed class Route : Element
    {
        public Roadmap Roadmap;
        public float[] Stops;

        /// <summary>It counts as one more stop, wherever it is; null if there is none.</summary>
        public Marker Goal;
        public Repeat Repeat;
        public Formation Formation;
        public float Spacing;

        /// <summary>How far the path keeps off corners; with 0 it suits the size of the group.</summary>
        public float Clearance;

        /// <summary>The group may split round an obstacle that is no wider than this.</summary>
        public float SmallObstacle;
    }
}
