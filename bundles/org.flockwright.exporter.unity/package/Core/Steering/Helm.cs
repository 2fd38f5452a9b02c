using System;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// Turns "go there" and "stop there" into what a behaviour returns, for either kind of locomotion.
    /// </summary>
    internal sealed class Helm
    {
        /// <summary>The radius that the flock takes at rest.</summary>
        public readonly float FlockRadius;

        /// <summary>The seconds over which a force makes up the difference to the wanted velocity.</summary>
        private const float Response = 0.25f;

        /// <summary>The share of the maximum force that an approach counts on for braking.</summary>
        private const float Braking = 0.5f;

        /// <summary>The radius that a resting flock takes, in separation ranges, over the root of its count.</summary>
        private const float Packing = 0.6f;
        private const float LongestForesightSeconds = 2;

        private readonly Flock flock;

        /// <summary>Closing any faster than this, an agent would swing past its goal and back, or circle it.</summary>
        private readonly float closingRate;

        /// <summary>Flockmates may keep an agent this far from its place.</summary>
        private readonly float tolerance;

        public Helm(Flock flock, float weight)
        {
            this.flock = flock;
            closingRate = flock.Accelerates ? weight / (4 * Response)
                                            : Min(1 / (4 * flock.TurnTime), (float)(flock.TurnRate * Radians) / 2);
            int others = Max(0, flock.Count - 1);
            FlockRadius = Packing * Max(2 * flock.Radius, flock.Senses.SeparationRange) * Root(others);
            tolerance = Max(4 * flock.Radius, others > 0 ? flock.Senses.SeparationRange : 0);
        }

        /// <summary>Whether the last <see cref="Arrive"/> found the agent there.</summary>
        public bool IsThere { get; set; }

        /// <summary>The offset to where a target will be when the agent could get there, or before that.</summary>
        public static Vec3 Lead(Sighting target, float speed)
        {
            return target.Offset
                + target.Velocity * Min(LongestForesightSeconds, target.Offset.Length / Max(1e-6f, speed));
        }

        public bool Touches(Sighting target) => target.Offset.Length <= tolerance;

        /// <summary>How near to a target counts as there.</summary>
        public float RoomAt(Sighting target) => target.IsShared ? FlockRadius : 0;

        public float TopSpeed(Mover mover) => flock.TopSpeed * mover.Pace;

        /// <summary>
        /// Goes along a direction at full speed, with a keenness up to 1. A negative one goes the other way.
        /// </summary>
        public Vec3 Go(Mover mover, Vec3 direction, float keenness)
        {
            Vec3 wanted = direction * (Math.Sign(keenness) / Max(1e-6f, direction.Length));
            if (flock.Accelerates)
            {
                wanted = ToForce(mover, wanted * TopSpeed(mover));
                mover.Cruising *= 1 - Abs(keenness);
            }
            return wanted * Abs(keenness);
        }

        /// <summary>Closes in on a place that moves with a velocity, and stays within some room of it.</summary>
        public Vec3 Arrive(Mover mover, Vec3 offset, Vec3 velocity, float room, float slowingRadius)
        {
            float distance = offset.Length;
            IsThere = distance <= room + tolerance;
            float left = flock.Accelerates ? Max(0, distance - room) : WayLeft(mover, distance, room);
            float top = TopSpeed(mover);
            float speed = Min(top, left * Min(closingRate, top / slowingRadius));
            speed = flock.Accelerates ? Min(speed, Root(2 * Braking * flock.Limits.MaxForce * left)) : speed;
            velocity.Add(offset, speed / Max(1e-6f, distance));
            return Match(mover, velocity);
        }

        /// <summary>Takes on a velocity.</summary>
        public Vec3 Match(Mover mover, Vec3 velocity)
        {
            float top = TopSpeed(mover);
            velocity.Limit(top);
            if (flock.Accelerates)
            {
                mover.Cruising = 0;
                return ToForce(mover, velocity);
            }
            float speed = velocity.Length;
            mover.Cruising *= speed / Max(1e-6f, top);
            return velocity * (1 / Max(1e-6f, speed));
        }

        private static Vec3 ToForce(Mover mover, Vec3 velocity) => (velocity - mover.Velocity) * (1 / Response);

        /// <summary>
        /// An agent with heading locomotion cannot make room, or shift sideways onto a point. It goes on until it meets
        /// a flockmate, or stands over the point.
        /// </summary>
        private float WayLeft(Mover mover, float distance, float room)
        {
            return distance < flock.Radius || mover.Touching > 0 && distance < room + 4 * flock.Radius ? 0 : distance;
        }
    }
}
