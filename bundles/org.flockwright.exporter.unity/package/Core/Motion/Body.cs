using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// The room that an agent takes: a disc on the ground, or for a flier a cylinder as high as it is wide.
    /// </summary>
    internal sealed class Body
    {
        public readonly float Radius;
        public readonly bool Spatial;

        /// <summary>
        /// The extra distance kept from outlines, so that rounding a position cannot use up the radius.
        /// </summary>
        public readonly float Skin;

        /// <summary>The greatest height of its centre.</summary>
        public readonly float Ceiling;

        public Body(Flock flock, World world)
        {
            Bounds bounds = world.Bounds;
            Radius = flock.Radius;
            Spatial = flock.Spatial;
            Skin = Max(1e-4f, 4 * Ulp(Max(Max(-bounds.MinX, bounds.MaxX), Max(-bounds.MinZ, bounds.MaxZ))));
            Ceiling = Max(Radius, world.Height - Radius);
        }

        /// <summary>Obstacles that reach above this height are in the way of a body whose centre is at y.</summary>
        public float Underside(float y) => Spatial ? Max(0, y - Radius) : 0;

        /// <summary>The lowest height of the centre above a floor.</summary>
        public float RestingOn(float floor) => floor + Radius + (floor > 0 ? 2 * Ulp(floor + Radius) : 0);

        public bool Fits(Probe probe, float x, float y, float z) => probe.FloorUnder(x, z, Radius) <= Underside(y);
    }
}
