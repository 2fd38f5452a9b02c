namespace Flockwright.Core
{
    internal enum ShapeKind
    {
        Polygon,
        Circle,
        Wall
    }

    /// <summary>
    /// A footprint on the ground: the inside of some rings, or all within a radius of a point or a line.
    /// </summary>
    internal sealed class Shape
    {
        public readonly ShapeKind Kind;

        /// <summary>The x and z of each point in turn. A polygon has its outline first, and then its holes.</summary>
        public readonly float[][] Lines;
        public readonly float Radius;
        public readonly Bounds Bounds;

        public Shape(ShapeKind kind, float radius, params float[][] lines)
        {
            Kind = kind;
            Radius = radius;
            Lines = lines;
            Bounds = Bounds.Around(lines[0], radius);
        }
    }
}
