using System;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>The classic behaviours that steer an agent by a target, after Reynolds (1999).</summary>
    internal sealed class DirectedSteering : Steering
    {
        /// <summary>
        /// Fleeing fades over this outer share of its range, so that an agent at the rim does not flicker.
        /// </summary>
        private const float Fade = 0.2f;

        /// <summary>
        /// The slowing radius of the behaviours that have none to set: as short as the agent's limits allow.
        /// </summary>
        private const float Abrupt = 1e-3f;

        private readonly Behavior behavior;
        private readonly Helm helm;
        private readonly Sighting target;
        private readonly Sighting other;
        private readonly Cover cover;

        public DirectedSteering(Behavior behavior, Flock flock, Surroundings surroundings)
        {
            this.behavior = behavior;
            helm = new Helm(flock, behavior.Weight);
            target = Sighting.Of(behavior.Target, flock, surroundings);
            other = behavior.Other == null ? null : Sighting.Of(behavior.Other, flock, surroundings);
            cover = behavior.Kind == BehaviorKind.Hide ? new Cover(surroundings.Scene.Obstacles, flock, behavior.Range)
                                                       : null;
        }

        public override bool HasGoal => behavior.Kind != BehaviorKind.Flee && behavior.Kind != BehaviorKind.Evade;

        private float Alarm => Clamp((1 - target.Offset.Length / behavior.Range) / Fade, 0, 1);

        public override Vec3 Steer(Mover mover)
        {
            if (!target.Find(mover))
            {
                return Vec3.Zero;
            }
            switch (behavior.Kind)
            {
                case BehaviorKind.Seek:
                    return helm.Go(mover, target.Offset, 1);
                case BehaviorKind.Pursue:
                    return helm.Go(mover, Helm.Lead(target, helm.TopSpeed(mover)), 1);
                case BehaviorKind.Flee:
                    return helm.Go(mover, target.Offset, -Alarm);
                case BehaviorKind.Evade:
                    return Evade(mover);
                case BehaviorKind.Arrive:
                    return helm.Arrive(mover, target.Offset, target.Velocity, helm.RoomAt(target), behavior.Range);
                case BehaviorKind.OffsetPursuit:
                    return Escort(mover);
                case BehaviorKind.Interpose:
                    return other.Find(mover) ? Interpose(mover) : Vec3.Zero;
                case BehaviorKind.Hide:
                    return cover.Find(mover.Position, target.Offset) ? Hide(mover) : Evade(mover);
                default:
                    throw new InvalidOperationException(behavior.Kind + " does not steer by a target");
            }
        }

        public override bool HasArrived(Mover mover)
        {
            if (behavior.Kind == BehaviorKind.Seek || behavior.Kind == BehaviorKind.Pursue)
            {
                return target.Find(mover) && helm.Touches(target);
            }
            helm.IsThere = false;
            Steer(mover);
            return helm.IsThere;
        }

        /// <summary>With both speeds counted, the place that it looks ahead to is never behind the agent.</summary>
        private Vec3 Evade(Mover mover)
        {
            return helm.Go(mover, Helm.Lead(target, helm.TopSpeed(mover) + target.Velocity.Length), -Alarm);
        }

        private Vec3 Escort(Mover mover)
        {
            Vec3 ahead = target.Heading / Max(1e-6f, target.Heading.FlatLength);
            Vec3 place = target.Offset;
            place.X += -behavior.Behind * ahead.X - behavior.Right * ahead.Z;
            place.Z += -behavior.Behind * ahead.Z + behavior.Right * ahead.X;
            return helm.Arrive(mover, place, target.Velocity, helm.RoomAt(target), Abrupt);
        }

        private Vec3 Interpose(Mover mover)
        {
            Vec3 place = (other.Offset + target.Offset) * 0.5f;
            Vec3 drift = (other.Velocity + target.Velocity) * 0.5f;
            return helm.Arrive(mover, place, drift, Min(helm.RoomAt(target), helm.RoomAt(other)), Abrupt);
        }

        private Vec3 Hide(Mover mover)
        {
            return helm.Arrive(mover, cover.Offset, Vec3.Zero, Min(helm.FlockRadius, cover.Room), Abrupt);
        }
    }
}
