using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>Finds a marker where it is now, at a height that the flock can reach.</summary>
    internal sealed class MarkerSighting : Sighting
    {
        private readonly LiveMarker marker;
        private readonly float ceiling;

        public MarkerSighting(LiveMarker marker, Flock seeker, World world) : base(seeker, world)
        {
            this.marker = marker;
            ceiling = world.Height - seeker.Radius;
        }

        public override bool IsShared => true;

        public override bool Find(Mover mover)
        {
            Vec3 place = marker.Position;
            place.Y = Clamp(place.Y, Seeker.Radius, ceiling);
            AimAt(mover, place);
            Velocity = marker.Velocity;
            Velocity.Y = Seeker.Spatial ? Velocity.Y : 0;
            Heading = marker.Heading;
            return true;
        }
    }
}
