using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// Finds the nearest place behind an obstacle, seen from a threat. An obstacle counts as the circle round it.
    /// </summary>
    internal sealed class Cover
    {
        /// <summary>How far behind the circle the place is, in body radii.</summary>
        private const float MarginInRadii = 3;

        private readonly float range;
        private readonly float margin;

        /// <summary>The centre of each obstacle, with its height as Y.</summary>
        private readonly Vec3[] tops;
        private readonly float[] radii;

        public Cover(Obstacle[] obstacles, Flock flock, float range)
        {
            this.range = range;
            margin = MarginInRadii * flock.Radius;
            tops = new Vec3[obstacles.Length];
            radii = new float[obstacles.Length];
            foreach (Obstacle obstacle in obstacles)
            {
                Shape shape = obstacle.Shape;
                Bounds box = shape.Bounds;
                tops[obstacle.Index] = new Vec3(box.MinX + box.Width / 2, obstacle.Height, box.MinZ + box.Depth / 2);
                radii[obstacle.Index] =
                    shape.Kind == ShapeKind.Circle ? shape.Radius : new Vec3(box.Width, 0, box.Depth).Length / 2;
            }
        }

        /// <summary>From the agent to the place found.</summary>
        public Vec3 Offset { get; private set; }

        /// <summary>How far from the place found an agent is still hidden.</summary>
        public float Room { get; private set; }

        /// <summary>
        /// Takes the offset from an agent to the threat, and says whether there is cover within the range.
        /// </summary>
        public bool Find(Vec3 at, Vec3 threat)
        {
            float least = range;
            for (int index = 0; index < radii.Length; index++)
            {
                Vec3 place = tops[index] - at;
                Vec3 away = place - threat;
                place.Add(away, (radii[index] + margin) / Max(1e-6f, away.FlatLength));

                // A flier must also get below the top.
                place.Y = Min(0, Max(tops[index].Y / 2, margin) - at.Y);
                if (place.Length < least)
                {
                    least = place.Length;
                    Offset = place;
                    Room = radii[index] / 2;
                }
            }
            return least < range;
        }
    }
}
