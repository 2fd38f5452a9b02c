using System;

namespace Flockwright.Core
{
    /// <summary>A spatial hash of the places taken so far, no two of which are nearer than a spacing.</summary>
    internal sealed class TakenSpots
    {
        private readonly Vec3[] places;
        private readonly float spacing;

        /// <summary>
        /// For each bucket the place that was claimed last, and for each place the one before it; both plus 1.
        /// </summary>
        private readonly int[] newest;
        private readonly int[] older;

        public TakenSpots(Vec3[] places, float spacing)
        {
            this.places = places;
            this.spacing = spacing;
            newest = new int[2 * places.Length + 1];
            older = new int[places.Length];
        }

        /// <summary>Takes a place, unless it is too near a taken one.</summary>
        public bool Claim(int index)
        {
            Vec3 place = places[index];

            // Cells are two spacings wide, so the corners of the cube round the place touch all that matter.
            for (int corner = 0; corner < 8; corner++)
            {
                int bucket = BucketOf(place + new Vec3(Sign(corner, 1), Sign(corner, 2), Sign(corner, 4)));
                for (int other = newest[bucket] - 1; other >= 0; other = older[other] - 1)
                {
                    if ((places[other] - place).Length < spacing)
                    {
                        return false;
                    }
                }
            }
            older[index] = newest[BucketOf(place)];
            newest[BucketOf(place)] = index + 1;
            return true;
        }

        private float Sign(int corner, int bit) => (corner & bit) == 0 ? -spacing : spacing;

        private int BucketOf(Vec3 at)
        {
            long key = Dice.Mix(unchecked(CellOf(at.X) + (CellOf(at.Y) << 21) + (CellOf(at.Z) << 42)));
            return (int)((key & long.MaxValue) % newest.Length);
        }

        private long CellOf(float coordinate) => (long)Math.Floor(coordinate / (2.0 * spacing));
    }
}
