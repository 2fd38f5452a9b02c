using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>A rectangle on the ground with sides along the axes.</summary>
    internal sealed class Bounds
    {
        public readonly float MinX;
        public readonly float MinZ;
        public readonly float MaxX;
        public readonly float MaxZ;
        public readonly float Width;
        public readonly float Depth;

        public Bounds(float minX, float minZ, float maxX, float maxZ)
        {
            MinX = minX;
            MinZ = minZ;
            MaxX = maxX;
            MaxZ = maxZ;
            Width = maxX - minX;
            Depth = maxZ - minZ;
        }

        /// <summary>Takes the x and z of each point in turn.</summary>
        public static Bounds Around(float[] points, float margin)
        {
            float minX = float.PositiveInfinity;
            float minZ = float.PositiveInfinity;
            float maxX = float.NegativeInfinity;
            float maxZ = float.NegativeInfinity;
            for (int at = 0; at < points.Length; at += 2)
            {
                minX = Min(minX, points[at]);
                minZ = Min(minZ, points[at + 1]);
                maxX = Max(maxX, points[at]);
                maxZ = Max(maxZ, points[at + 1]);
            }
            return new Bounds(minX - margin, minZ - margin, maxX + margin, maxZ + margin);
        }

        public bool Contains(float x, float z) => x >= MinX && x <= MaxX && z >= MinZ && z <= MaxZ;

        /// <summary>Its width or depth is negative if the two share nothing.</summary>
        public Bounds Intersection(Bounds other)
        {
            return new Bounds(
                Max(MinX, other.MinX), Max(MinZ, other.MinZ), Min(MaxX, other.MaxX), Min(MaxZ, other.MaxZ));
        }
    }
}
