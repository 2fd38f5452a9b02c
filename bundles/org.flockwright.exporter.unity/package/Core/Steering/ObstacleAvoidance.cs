using System;
using System.Linq;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// Looks ahead with a feeler as wide as the body. When it hits, tries feelers farther and farther to each side, and
    /// steers to the best.
    /// </summary>
    internal sealed class ObstacleAvoidance : Steering
    {
        private const int FeelersToEachSide = 8;
        private const int Refinements = 3;
        private const int Angles = FeelersToEachSide << Refinements;

        /// <summary>The share of the feeler's length that turning right round must gain to be worth it.</summary>
        private const double CostOfAHalfTurn = 0.7;

        /// <summary>The turn, in half turns, that calls for the full strength.</summary>
        private const double UrgentTurn = 0.2;

        /// <summary>The rise for each metre at which a flier goes over an obstacle and not round it.</summary>
        private const float Climb = 0.3f;

        /// <summary>The feeler's width, in body widths, where there is room.</summary>
        private const double Comfort = 2.5;

        /// <summary>
        /// How far from a containing edge its pull reaches, in feeler lengths, and how strong it is at the edge.
        /// </summary>
        private const double EdgeBand = 2;
        private const double EdgePull = 0.06;

        private static readonly double[] Cosines = Table(Math.Cos);
        private static readonly double[] Sines = Table(Math.Sin);

        private readonly Flock flock;
        private readonly World world;
        private readonly Probe probe;
        private readonly float lookAhead;

        /// <summary>Whether it may be meant to land, so that it must not be kept off the ground.</summary>
        private readonly bool lands;
        private double x;
        private double z;
        private double aheadX;
        private double aheadZ;
        private float length;
        private double feelerRadius;

        public ObstacleAvoidance(Behavior avoid, Flock flock, Surroundings surroundings)
        {
            this.flock = flock;
            world = surroundings.World;
            probe = surroundings.Probe;
            lookAhead = avoid.Seconds;
            lands = flock.Behaviors.Any(behavior => behavior.Kind == BehaviorKind.Arrive && behavior.Weight > 0);
        }

        public override Vec3 Steer(Mover mover)
        {
            length = (flock.Accelerates ? mover.Velocity.Length : flock.Limits.Speed * mover.Pace) * lookAhead;
            if (length <= 0)
            {
                return Vec3.Zero;
            }
            x = mover.Position.X;
            z = mover.Position.Z;
            Vec3 wanted = TurnAside(mover.Position.Y, flock.Accelerates ? mover.Velocity : mover.Heading);
            wanted.Y = flock.Spatial ? ClimbOrDive(mover) : 0;
            if (world.Edges == EdgeRule.Contain)
            {
                wanted.X += Inward(x - world.Bounds.MinX, world.Bounds.Width);
                wanted.Z += Inward(z - world.Bounds.MinZ, world.Bounds.Depth);
            }
            return wanted;
        }

        private static double[] Table(Func<double, double> function)
        {
            return Enumerable.Range(0, Angles + 1).Select(angle => function(Math.PI * angle / Angles)).ToArray();
        }

        private static double Cost(int angle) => CostOfAHalfTurn * Math.Abs(angle) / Angles;

        /// <summary>
        /// A gentle pull from the world's edges. Turning just enough would leave flocks circling along them.
        /// </summary>
        private float Inward(double fromStart, double size)
        {
            double band = Min(size / 4, EdgeBand * length);
            return (float)(EdgePull * (Max(0, 1 - fromStart / band) - Max(0, 1 - (size - fromStart) / band)));
        }

        private Vec3 TurnAside(float y, Vec3 motion)
        {
            double comfort = Comfort * flock.Radius;
            double level = motion.FlatLength;
            float underside = Max(0, y - flock.Radius);
            if (level == 0 || !probe.CollectAcrossEdges(x, z, length + comfort, underside, flock.Spatial ? Climb : 0))
            {
                return Vec3.Zero;
            }
            aheadX = motion.X / level;
            aheadZ = motion.Z / level;

            // A feeler that already overlaps a wall would hit at once, or not at all, with the least change of heading.
            feelerRadius = Min(comfort, 0.75 * probe.Gap(x, z) + 0.2 * flock.Radius);
            double free = FreeShare(0);
            if (free >= 1)
            {
                return Vec3.Zero;
            }
            int angle = BestAngle(free);
            double urgency = Min(1, Math.Abs(angle) / (UrgentTurn * Angles)) * (1 - 0.7 * free);
            double side = Math.Sign(angle) * urgency;
            double brake = urgency * (1 - free) * (1 - free) * (1 - Cosines[Math.Abs(angle)]) / 2;
            return new Vec3((float)(-aheadZ * side - aheadX * brake), 0, (float)(aheadX * side - aheadZ * brake));
        }

        /// <summary>The turn that best trades clear way against the size of the turn. Its sign is the side.</summary>
        private int BestAngle(double freeAhead)
        {
            const int stride = 1 << Refinements;
            int best = 0;
            double bestFree = freeAhead;
            for (int angle = stride; angle <= Angles && 1 - Cost(angle) > bestFree - Cost(best); angle += stride)
            {
                for (int side = 1; side >= -1; side -= 2)
                {
                    double free = FreeShare(side * angle);
                    if (free - Cost(angle) > bestFree - Cost(best))
                    {
                        best = side * angle;
                        bestFree = free;
                    }
                }
            }

            // Closing in on the edge of the clear way makes the steering fade as the agent turns, and not switch off.
            for (int step = stride / 2; step > 0 && bestFree == 1; step /= 2)
            {
                int tighter = best - Math.Sign(best) * step;
                best = FreeShare(tighter) == 1 ? tighter : best;
            }
            return best;
        }

        /// <summary>The share of a feeler that is clear, at an angle from the way that the agent moves.</summary>
        private double FreeShare(int angle)
        {
            double cosine = Cosines[Math.Abs(angle)];
            double sine = Math.Sign(angle) * Sines[Math.Abs(angle)];
            double dirX = aheadX * cosine - aheadZ * sine;
            double dirZ = aheadZ * cosine + aheadX * sine;
            return probe.Sweep(x, z, dirX, dirZ, feelerRadius, length) / length;
        }

        private float ClimbOrDive(Mover mover)
        {
            Vec3 at = mover.Position;
            float floor = 0;
            for (int sample = 0; sample <= 2; sample++)
            {
                float distance = sample * length / 2;
                float height =
                    probe.Solids.HeightAt(at.X + mover.Heading.X * distance, at.Z + mover.Heading.Z * distance);
                floor = height < at.Y + Climb * distance ? Max(floor, height) : floor;
            }
            float margin = Min(world.Height / 3, 3 * flock.Radius + length / 3);
            float soon = at.Y + mover.Heading.Y * length;
            float clearance = soon - floor;

            // Coming in to land, it minds only a course that would really hit.
            float up = Clamp(lands ? (flock.Radius - clearance) / margin : 1 - clearance / margin, 0, 1);
            float down = Clamp(1 - (world.Height - soon) / margin, 0, 1);
            return (up - down) / 2;
        }
    }
}
