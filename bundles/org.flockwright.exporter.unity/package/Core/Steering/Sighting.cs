using System;

namespace Flockwright.Core
{
    /// <summary>
    /// Finds a target for one agent at a time. After <see cref="Find"/>, its fields describe what was found.
    /// </summary>
    internal abstract class Sighting
    {
        /// <summary>From the agent to the target, the shorter way round a wrapping world.</summary>
        public Vec3 Offset;
        public Vec3 Velocity;
        public Vec3 Heading = new Vec3(0, 0, 1);

        protected readonly Flock Seeker;

        /// <summary>Null unless the world wraps.</summary>
        private readonly Bounds wrapping;

        protected Sighting(Flock seeker, World world)
        {
            Seeker = seeker;
            wrapping = world.Edges == EdgeRule.Wrap ? world.Bounds : null;
        }

        /// <summary>Whether the whole flock is after one place, and so must share it.</summary>
        public abstract bool IsShared { get; }

        public virtual float Distance => Offset.Length;

        public static Sighting Of(Element target, Flock seeker, Surroundings surroundings)
        {
            if (target is Marker)
            {
                return new MarkerSighting(surroundings.Markers[target.Index], seeker, surroundings.World);
            }
            if (target is Flock)
            {
                return new NearestAgent((Flock)target, seeker, surroundings);
            }
            return new ZoneSighting((Zone)target, surroundings.Patches[target.Index], seeker, surroundings);
        }

        /// <summary>Returns false if there is nothing to find, as in an empty flock.</summary>
        public abstract bool Find(Mover mover);

        protected void AimAt(Mover mover, Vec3 place)
        {
            Offset.X = place.X - mover.Position.X;
            Offset.Y = Seeker.Spatial ? place.Y - mover.Position.Y : 0;
            Offset.Z = place.Z - mover.Position.Z;
            if (wrapping != null)
            {
                Offset.X -= wrapping.Width * (float)Math.Round(Offset.X / wrapping.Width);
                Offset.Z -= wrapping.Depth * (float)Math.Round(Offset.Z / wrapping.Depth);
            }
        }
    }
}
