using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// Heads for a point a little way along a path from the nearest one, so it needs no memory of its progress.
    /// </summary>
    internal sealed class PathFollowing : Steering
    {
        /// <summary>How far ahead the point is, as seconds of travel.</summary>
        private const float Lead = 0.7f;

        private readonly Helm helm;
        private readonly bool loop;
        private readonly float leastLead;

        /// <summary>A loop ends with its first corner again.</summary>
        private readonly Vec3[] corners;

        /// <summary>The distance along the path to each corner.</summary>
        private readonly float[] along;

        public PathFollowing(Behavior follow, Flock flock)
        {
            helm = new Helm(flock, follow.Weight);
            loop = follow.Loop;
            leastLead = 2 * flock.Radius;
            corners = new Vec3[follow.Path.Length + (loop ? 1 : 0)];
            along = new float[corners.Length];
            for (int corner = 0; corner < corners.Length; corner++)
            {
                corners[corner] = follow.Path[corner % follow.Path.Length];
                corners[corner].Y = flock.Spatial ? Max(flock.Radius, corners[corner].Y) : 0;
                along[corner] = corner == 0 ? 0 : along[corner - 1] + (corners[corner] - corners[corner - 1]).Length;
            }
        }

        public override bool HasGoal => !loop;

        public override Vec3 Steer(Mover mover)
        {
            float length = along[along.Length - 1];
            float lead = Max(leastLead, Lead * helm.TopSpeed(mover));
            float ahead = ProgressOf(mover) + lead;

            // The end is where the whole flock stops, so the braking starts as far before it as the flock is wide.
            if (length == 0 || !loop && ahead + helm.FlockRadius >= length)
            {
                return helm.Arrive(mover, PointAt(length) - mover.Position, Vec3.Zero, helm.FlockRadius, lead);
            }
            return helm.Go(mover, PointAt(ahead % length) - mover.Position, 1);
        }

        public override bool HasArrived(Mover mover)
        {
            helm.IsThere = false;
            Steer(mover);
            return helm.IsThere;
        }

        /// <summary>
        /// The distance along the path to its nearest point. Where it crosses itself, the heading decides.
        /// </summary>
        private float ProgressOf(Mover mover)
        {
            float least = float.PositiveInfinity;
            float progress = 0;
            for (int start = 0; start < along.Length - 1; start++)
            {
                float length = Max(1e-6f, along[start + 1] - along[start]);
                Vec3 unit = (corners[start + 1] - corners[start]) / length;
                Vec3 offset = mover.Position - corners[start];
                float passed = Clamp(offset.Dot(unit), 0, length);
                offset.Add(unit, -passed);
                float cost = offset.Length - mover.Heading.Dot(unit) * (leastLead + helm.FlockRadius / 2);
                if (cost < least)
                {
                    least = cost;
                    progress = along[start] + passed;
                }
            }
            return progress;
        }

        private Vec3 PointAt(float distance)
        {
            int start = 0;
            while (start < along.Length - 2 && along[start + 1] < distance)
            {
                start++;
            }
            float share = (distance - along[start]) / Max(1e-6f, along[start + 1] - along[start]);
            return corners[start] + (corners[start + 1] - corners[start]) * share;
        }
    }
}
