namespace Flockwright.Core
{
    /// <summary>
    /// Steers away from a zone's rim, the harder the sooner its course would cross it. From far outside, it heads for
    /// its own point.
    /// </summary>
    internal sealed class ZoneKeeping : Steering
    {
        private const int Samples = 4;
        private const float LookAheadSeconds = 1;

        private readonly Zone zone;
        private readonly Flock flock;
        private readonly Sighting home;
        private readonly Helm helm;

        public ZoneKeeping(Behavior stay, Flock flock, Surroundings surroundings)
        {
            this.flock = flock;
            zone = (Zone)stay.Target;
            home = new ZoneSighting(zone, null, flock, surroundings);
            helm = new Helm(flock, stay.Weight);
        }

        public override Vec3 Steer(Mover mover)
        {
            int inside = 0;
            while (inside <= Samples
                && IsInside(mover.Position + mover.Velocity * (LookAheadSeconds * inside / Samples)))
            {
                inside++;
            }
            if (inside > Samples || !home.Find(mover))
            {
                return Vec3.Zero;
            }
            return helm.Go(
                mover, FindInward(mover, out Vec3 inward) ? inward : home.Offset, 1 - inside / (Samples + 1f));
        }

        /// <summary>
        /// Keeps the way in from lying behind the agent, so that a flock wheels round and does not back off.
        /// </summary>
        private static Vec3 Wheeled(Vec3 inward, Vec3 heading)
        {
            if (inward.X * heading.X + inward.Z * heading.Z >= 0)
            {
                return inward;
            }
            float side = inward.FlatLength * (inward.Z * heading.X - inward.X * heading.Z < 0 ? -1 : 1);
            return new Vec3(-heading.Z * side, inward.Y, heading.X * side);
        }

        /// <summary>
        /// Adds up the directions that stay in the zone. Its own point would not do, as that may lie at the rim.
        /// </summary>
        private bool FindInward(Mover mover, out Vec3 inward)
        {
            Vec3 at = mover.Position;
            float reach = LookAheadSeconds * mover.Velocity.Length;
            bool near = false;
            inward = Vec3.Zero;
            for (int around = 0; around < 9; around++)
            {
                var way = new Vec3(around % 3 - 1, 0, around / 3 - 1);
                if (zone.Region.Contains(at.X + way.X * reach, at.Z + way.Z * reach))
                {
                    inward += way;
                    near = true;
                }
            }
            if (flock.Spatial)
            {
                inward.Y = (at.Y + reach < zone.Top ? 1 : 0) - (at.Y - reach > zone.Bottom ? 1 : 0);
            }
            inward = Wheeled(inward, mover.Heading);
            return near && inward.Length > 0;
        }

        private bool IsInside(Vec3 at)
        {
            bool atItsHeight = !flock.Spatial || at.Y >= zone.Bottom - flock.Radius && at.Y <= zone.Top + flock.Radius;
            return atItsHeight && zone.Region.Contains(at.X, at.Z);
        }
    }
}
