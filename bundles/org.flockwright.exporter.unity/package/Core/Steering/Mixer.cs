using System.Linq;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>Adds up the behaviours of a flock into one force.</summary>
    internal sealed class Mixer
    {
        private readonly Flock flock;
        private readonly float[] weights;
        private readonly Steering[] steerings;

        /// <summary>The first that has a goal, or null.</summary>
        private readonly Steering goal;

        public Mixer(Flock flock, Surroundings surroundings)
        {
            this.flock = flock;
            Behavior[] active = flock.Behaviors.Where(behavior => behavior.Weight > 0).ToArray();
            weights = active.Select(behavior => behavior.Weight).ToArray();
            steerings = active.Select(behavior => Start(behavior, flock, surroundings)).ToArray();
            goal = steerings.FirstOrDefault(steering => steering.HasGoal);
        }

        public Vec3 ForceOn(Mover mover)
        {
            Vec3 force = Vec3.Zero;
            mover.Cruising = 1;
            for (int index = 0; index < steerings.Length; index++)
            {
                Vec3 wanted = steerings[index].Steer(mover);
                wanted.Scale(weights[index]);
                if (flock.Mixing == Mixing.Priority)
                {
                    wanted.Limit(Max(0, flock.Limits.MaxForce - force.Length));
                }
                force.Add(wanted, 1);
            }
            return force;
        }

        public bool HasArrived(Mover mover) => goal != null && goal.HasArrived(mover);

        private static Steering Start(Behavior behavior, Flock flock, Surroundings surroundings)
        {
            switch (behavior.Kind)
            {
                case BehaviorKind.Separation:
                    return new Separation(flock);
                case BehaviorKind.Alignment:
                    return new Alignment(flock);
                case BehaviorKind.Cohesion:
                    return new Cohesion(flock);
                case BehaviorKind.LevelFlight:
                    return new LevelFlight();
                case BehaviorKind.Wander:
                    return new Wandering(behavior, flock, surroundings);
                case BehaviorKind.AvoidObstacles:
                    return new ObstacleAvoidance(behavior, flock, surroundings);
                case BehaviorKind.AvoidWalls:
                    return new WallAvoidance(behavior, flock, surroundings.Probe);
                case BehaviorKind.AvoidCrowding:
                    return new CrowdAvoidance(behavior, flock, surroundings.Grids[flock.Index]);
                case BehaviorKind.AvoidFlock:
                    return new FlockAvoidance(behavior, flock, surroundings.Grids[behavior.Target.Index]);
                case BehaviorKind.FollowField:
                    return new FieldFollowing((Field)behavior.Target, flock);
                case BehaviorKind.FollowPath:
                    return new PathFollowing(behavior, flock);
                case BehaviorKind.StayInZone:
                    return new ZoneKeeping(behavior, flock, surroundings);
                case BehaviorKind.TravelRoute:
                    return new RouteTravel(behavior, flock, surroundings.Groups[behavior.Target.Index]);
                default:
                    return new DirectedSteering(behavior, flock, surroundings);
            }
        }
    }
}
