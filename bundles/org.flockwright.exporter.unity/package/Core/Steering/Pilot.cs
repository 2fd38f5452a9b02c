using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>Steers agents as one state has them do.</summary>
    internal sealed class Pilot
    {
        private const float Gravity = 9.81f;

        private readonly Mixer mixer;
        private readonly Drive drive;

        /// <summary>Whether these are fliers that have to come down and walk.</summary>
        private readonly bool grounded;
        private readonly float sinkGain;
        private readonly float fastestSink;

        public Pilot(Flock flock, Flock inState, Surroundings surroundings)
        {
            mixer = new Mixer(inState, surroundings);
            drive = Drive.Of(inState, surroundings.World);
            grounded = flock.Spatial && !inState.Spatial;
            sinkGain = Gravity * (float)surroundings.World.TimeStep;
            fastestSink = Max(sinkGain, flock.Limits.MaxSpeed / 2);
        }

        /// <summary>Sets the agent's heading and velocity for this step.</summary>
        public void Steer(Mover mover)
        {
            if (grounded)
            {
                Walk(mover);
            }
            else
            {
                drive.Steer(mover, mixer.ForceOn(mover));
            }
        }

        public bool HasArrived(Mover mover) => mixer.HasArrived(mover);

        private void Walk(Mover mover)
        {
            float rise = mover.Velocity.Y;
            mover.Velocity.Y = mover.Push.Y = mover.OffsetSum.Y = mover.HeadingSum.Y = 0;
            Vec3 force = mixer.ForceOn(mover);
            force.Y = 0;
            drive.Steer(mover, force);
            drive.Level(ref mover.Heading, 1);
            mover.Velocity.Y = Max(Min(rise, -fastestSink), rise - sinkGain);
        }
    }
}
