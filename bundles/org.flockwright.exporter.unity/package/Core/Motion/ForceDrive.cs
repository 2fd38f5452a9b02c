using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// Treats the steering force as an acceleration, adds the thrust for cruising, and faces along the velocity.
    /// </summary>
    internal sealed class ForceDrive : Drive
    {
        /// <summary>
        /// The seconds in which thrust makes up about two thirds of a difference from the cruising speed.
        /// </summary>
        private const float ThrustTime = 0.5f;

        /// <summary>Below this share of its maximum speed, a flier rights itself.</summary>
        private const float Hovering = 0.3f;

        private readonly Limits limits;
        private readonly float timeStep;

        public ForceDrive(Flock flock, float timeStep) : base(flock, timeStep)
        {
            limits = flock.Limits;
            this.timeStep = timeStep;
        }

        public override void Steer(Mover mover, Vec3 force)
        {
            AddThrust(mover, ref force);
            force.Limit(limits.MaxForce);

            // One that is over its limit, as after a change of state, brakes no harder than it can.
            float fastest = Max(limits.MaxSpeed * mover.Pace, mover.Velocity.Length - limits.MaxForce * timeStep);
            mover.Velocity.Add(force, timeStep);
            mover.Velocity.Limit(fastest);
            float speed = mover.Velocity.Length;
            float creeping = Max(1e-6f, Creeping * limits.MaxSpeed);
            float flying = Min(1, speed / Max(1e-6f, Hovering * limits.MaxSpeed));
            Vec3 want = mover.Velocity * (speed / (speed * speed + creeping * creeping));
            want.Y *= flying;
            Turn(ref mover.Heading, want);
            if (flying < 1)
            {
                Level(ref mover.Heading, 1 - flying);
            }
        }

        /// <summary>Thrust has the lowest priority: it gets what the behaviours left of the maximum force.</summary>
        private void AddThrust(Mover mover, ref Vec3 force)
        {
            Vec3 lack = mover.Heading * (limits.Speed * mover.Pace) - mover.Velocity;
            float left = Max(0, limits.MaxForce - force.Length);
            force.Add(lack, mover.Cruising * Min(1 / Max(ThrustTime, timeStep), left / Max(1e-9f, lack.Length)));
        }
    }
}
