namespace Flockwright.Core
{
    /// <summary>
    /// Is pushed along the normal of each wall that a feeler touches, by the share of the feeler that is in it.
    /// </summary>
    internal sealed class WallAvoidance : Steering
    {
        private const double Diagonal = 0.7071067811865476;

        /// <summary>The side feelers, at 45 degrees, are this share of the front one.</summary>
        private const double SideLength = 0.7;

        private readonly Probe probe;
        private readonly Flock flock;
        private readonly float range;

        public WallAvoidance(Behavior avoid, Flock flock, Probe probe)
        {
            this.flock = flock;
            this.probe = probe;
            range = avoid.Range;
        }

        public override Vec3 Steer(Mover mover)
        {
            Vec3 at = mover.Position;
            double level = mover.Heading.FlatLength;
            float underside = flock.Spatial ? at.Y - flock.Radius : 0;
            if (level == 0 || !probe.CollectAcrossEdges(at.X, at.Z, range + flock.Radius, underside))
            {
                return Vec3.Zero;
            }
            double x = mover.Heading.X / level;
            double z = mover.Heading.Z / level;
            Vec3 wanted = Feel(at, x, z, range);
            wanted += Feel(at, Diagonal * (x - z), Diagonal * (z + x), SideLength * range);
            wanted += Feel(at, Diagonal * (x + z), Diagonal * (z - x), SideLength * range);
            wanted.Limit(1);
            return wanted;
        }

        private Vec3 Feel(Vec3 at, double dirX, double dirZ, double length)
        {
            double free = probe.Sweep(at.X, at.Z, dirX, dirZ, flock.Radius, length);
            if (free >= length)
            {
                return Vec3.Zero;
            }
            probe.FaceHit(at.X + free * dirX, at.Z + free * dirZ);
            double depth = 1 - free / length;
            return new Vec3((float)(depth * probe.NormalX), 0, (float)(depth * probe.NormalZ));
        }
    }
}
