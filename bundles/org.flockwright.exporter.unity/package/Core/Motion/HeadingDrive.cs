using System.Linq;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// Keeps the speed constant, unless a behaviour is stopping the agent, and eases the heading to the force.
    /// </summary>
    internal sealed class HeadingDrive : Drive
    {
        /// <summary>A force below this share of the behaviours' mean weight counts as undecided.</summary>
        private const float Undecided = 0.2f;

        /// <summary>
        /// The aim follows the force over this share of the turn time, which makes the rate of turn smooth too.
        /// </summary>
        private const float AimTime = 0.2f;

        /// <summary>Below this share of its speed, an agent starts to look for a way out.</summary>
        private const float Halted = 0.6f;

        private readonly float speed;
        private readonly float fade;
        private readonly float aimEase;

        public HeadingDrive(Flock flock, float timeStep) : base(flock, timeStep)
        {
            speed = flock.Limits.Speed;
            aimEase = EaseOver(AimTime * flock.TurnTime, timeStep);
            float total = flock.Behaviors.Aggregate(0f, (sum, behavior) => sum + behavior.Weight);
            fade = Max(1e-6f, Undecided * total / Max(1, flock.Behaviors.Length));
        }

        public override void Steer(Mover mover, Vec3 force)
        {
            float intended = speed * mover.Pace * mover.Cruising;
            Vec3 wanted = force.Direction(fade);
            if (mover.Touching > 0)
            {
                LookForAWayOut(mover, intended, ref wanted);
            }
            mover.Aim.Add(wanted - mover.Aim, aimEase);

            // One that has all but stopped stops turning too, or it would spin on the spot.
            Turn(ref mover.Heading, mover.Aim * Min(1, mover.Cruising / Creeping));
            mover.Velocity = mover.Heading * intended;
        }

        public override void Glance(Mover mover, Vec3 normal)
        {
            base.Glance(mover, normal);

            // With no inertia to deflect, an agent would otherwise press on a wall for ever.
            if (mover.Heading.Dot(normal) < 0)
            {
                Turn(ref mover.Heading, normal);
            }
        }

        /// <summary>
        /// An agent that flockmates have halted turns, always the same way, so that a dead end can empty.
        /// </summary>
        private static void LookForAWayOut(Mover mover, float intended, ref Vec3 wanted)
        {
            float stuck = 1 - mover.Velocity.Length / Max(1e-6f, Halted * intended);
            if (stuck > 0 && intended > 0)
            {
                wanted.Scale(1 - stuck);
                wanted.Add(new Vec3(-mover.Heading.Z, 0, mover.Heading.X), stuck);
            }
        }
    }
}
