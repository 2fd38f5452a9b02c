using System;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>Locomotion: turns the steering force into a velocity and a heading.</summary>
    internal abstract class Drive
    {
        /// <summary>Below this share of its speed an agent hardly turns, so that one at rest does not spin.</summary>
        protected const float Creeping = 0.05f;

        private readonly float ease;
        private readonly float tangentOfWidestTurn;

        protected Drive(Flock flock, float timeStep)
        {
            ease = EaseOver(flock.TurnTime, timeStep);
            tangentOfWidestTurn = (float)Math.Tan(Min(80, flock.TurnRate * timeStep) * Radians);
        }

        public static Drive Of(Flock flock, World world)
        {
            float timeStep = (float)world.TimeStep;
            return flock.Accelerates ? (Drive)new ForceDrive(flock, timeStep) : new HeadingDrive(flock, timeStep);
        }

        /// <summary>Sets the agent's heading and velocity for this step.</summary>
        public abstract void Steer(Mover mover, Vec3 force);

        /// <summary>Takes out of the velocity the part that goes into a surface with a unit normal.</summary>
        public virtual void Glance(Mover mover, Vec3 normal)
        {
            mover.Velocity.Add(normal, -Min(0, mover.Velocity.Dot(normal)));
        }

        /// <summary>Eases a heading towards the horizontal, with a resolve from 0 to 1.</summary>
        public void Level(ref Vec3 heading, float resolve)
        {
            if (Abs(heading.Y) > 1e-4f)
            {
                float flat = heading.FlatLength;
                Turn(ref heading,
                    flat > 0 ? new Vec3(heading.X, 0, heading.Z) * resolve / flat : new Vec3(resolve, 0, 0));
            }
        }

        /// <summary>
        /// The share of a difference to close in a step, so as to close about two thirds of it in some seconds.
        /// </summary>
        protected static float EaseOver(float seconds, float timeStep)
        {
            return (float)(1 - Math.Exp(-timeStep / (double)seconds));
        }

        /// <summary>
        /// Eases a heading towards a direction, within the turn rate. A direction shorter than 1 turns it less.
        /// </summary>
        protected void Turn(ref Vec3 heading, Vec3 want)
        {
            float ahead = want.Dot(heading);
            Vec3 aside = want;
            aside.Add(heading, -ahead);
            float side = aside.Length;

            // What lies behind needs the most turning, though little of it is to the side.
            float tangent = Min(tangentOfWidestTurn, ease * (ahead < 0 ? side - 2 * ahead : side));
            if (side < 1e-6f)
            {
                if (ahead >= 0)
                {
                    return;
                }

                // Straight behind, so either side will do.
                aside = new Vec3(Abs(heading.Y) - heading.Z, 0, heading.X);
                side = Max(1e-6f, aside.Length);
            }
            heading.Add(aside, tangent / side);
            heading.Scale(1 / heading.Length);
        }
    }
}
