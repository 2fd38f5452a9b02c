namespace Flockwright.Core
{
    /// <summary>
    /// Finds the spot that an agent holds, or else the nearest free one, or else its own point in the zone.
    /// </summary>
    internal sealed class ZoneSighting : Sighting
    {
        /// <summary>Null to go by the own points alone.</summary>
        private readonly SpotPatch patch;
        private readonly Vec3[] ownPoints;

        public ZoneSighting(Zone zone, SpotPatch patch, Flock seeker, Surroundings surroundings)
            : base(seeker, surroundings.World)
        {
            this.patch = patch;
            ownPoints = surroundings.OwnPoints(zone);
        }

        public override bool IsShared => false;

        public override bool Find(Mover mover)
        {
            int spot = patch?.HeldBy(Seeker, mover.Number) ?? SpotPatch.None;
            if (patch != null && spot == SpotPatch.None)
            {
                spot = patch.NearestFree(mover.Position);
            }
            if (spot != SpotPatch.None)
            {
                AimAt(mover, patch.Places[spot]);
                Offset.Y += Seeker.Spatial ? Seeker.Radius : 0;
                return true;
            }
            if (ownPoints.Length > 0)
            {
                AimAt(mover, ownPoints[mover.Number]);
            }
            return ownPoints.Length > 0;
        }
    }
}
