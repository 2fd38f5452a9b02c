using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// Collects the outlines round a point once, and then answers many questions about them. A run has one probe, so
    /// each user collects before it asks.
    /// </summary>
    internal sealed class Probe
    {
        public readonly Solids Solids;

        /// <summary>Tells a capsule that spans several cells from a new one.</summary>
        private readonly long[] metInRound;
        private readonly Find[] found;
        private long round;
        private int count;
        private int hit;

        public Probe(Solids solids)
        {
            Solids = solids;
            metInRound = new long[solids.Capsules.Length];
            found = new Find[(solids.World.Edges == EdgeRule.Wrap ? 3 : 1) * solids.Capsules.Length];
        }

        public double NormalX { get; private set; }

        public double NormalZ { get; private set; }

        /// <summary>
        /// Collects the outlines within a distance whose tops are above a height, and says whether there are any. For
        /// one that can climb, a top must be higher by the slope for each metre of its distance.
        /// </summary>
        public bool Collect(double x, double z, double distance, double height, double slope = 0)
        {
            count = 0;
            CollectShifted(x, z, distance, height, slope, 0, 0);
            return count > 0;
        }

        /// <summary>Like <see cref="Collect"/>, but also sees what is beyond a wrapping edge.</summary>
        public bool CollectAcrossEdges(double x, double z, double distance, double height, double slope = 0)
        {
            Collect(x, z, distance, height, slope);
            if (Solids.World.Edges == EdgeRule.Wrap && found.Length > 0)
            {
                Bounds box = Solids.World.Bounds;
                double acrossX = x - distance < box.MinX ? -box.Width : x + distance > box.MaxX ? box.Width : 0;
                double acrossZ = z - distance < box.MinZ ? -box.Depth : z + distance > box.MaxZ ? box.Depth : 0;
                if (acrossX != 0)
                {
                    CollectShifted(x - acrossX, z, distance, height, slope, acrossX, 0);
                }
                if (acrossZ != 0)
                {
                    CollectShifted(x, z - acrossZ, distance, height, slope, 0, acrossZ);
                }
            }
            return count > 0;
        }

        /// <summary>The distance from a point to the nearest collected outline.</summary>
        public double Gap(double x, double z)
        {
            double nearest = double.PositiveInfinity;
            for (int index = 0; index < count; index++)
            {
                ref Find find = ref found[index];
                nearest = Min(nearest, find.Capsule.Gap(x - find.ShiftX, z - find.ShiftZ));
            }
            return nearest;
        }

        /// <summary>
        /// How far a disc can go along a unit direction before it touches a collected outline, up to a limit.
        /// </summary>
        public double Sweep(double x, double z, double dirX, double dirZ, double radius, double limit)
        {
            double nearest = limit;
            for (int index = 0; index < count; index++)
            {
                ref Find find = ref found[index];
                double distance = find.Capsule.Sweep(x - find.ShiftX, z - find.ShiftZ, dirX, dirZ, radius);
                if (distance < nearest)
                {
                    nearest = distance;
                    hit = index;
                }
            }
            return nearest;
        }

        /// <summary>
        /// Works out the normal from the outline that the last sweep hit to a point, and returns their distance.
        /// </summary>
        public double FaceHit(double x, double z)
        {
            Find find = found[hit];
            double share = find.Capsule.NearestShare(x - find.ShiftX, z - find.ShiftZ);
            double awayX = x - find.ShiftX - find.Capsule.XAt(share);
            double awayZ = z - find.ShiftZ - find.Capsule.ZAt(share);
            double distance = Max(1e-300, Hypot(awayX, awayZ));
            NormalX = awayX / distance;
            NormalZ = awayZ / distance;
            return distance - find.Capsule.Radius;
        }

        /// <summary>The height of the tallest obstacle under a disc, or 0. It replaces what was collected.</summary>
        public float FloorUnder(float x, float z, float radius)
        {
            float floor = Solids.HeightAt(x, z);
            Collect(x, z, radius, floor);
            for (int index = 0; index < count; index++)
            {
                floor = Max(floor, found[index].Capsule.Top);
            }
            return floor;
        }

        private void CollectShifted(
            double x, double z, double distance, double height, double slope, double shiftX, double shiftZ)
        {
            if (Solids.Clearance(x, z) > distance)
            {
                return;
            }
            round++;
            Buckets cells = Solids.CapsulesOfCell;
            int firstColumn = Solids.ColumnOf(x - distance);
            int lastColumn = Solids.ColumnOf(x + distance);
            int lastRow = Solids.RowOf(z + distance);
            for (int row = Solids.RowOf(z - distance); row <= lastRow; row++)
            {
                int end = cells.Start[row * Solids.Columns + lastColumn + 1];
                for (int entry = cells.Start[row * Solids.Columns + firstColumn]; entry < end; entry++)
                {
                    int index = cells.Items[entry];
                    if (metInRound[index] == round)
                    {
                        continue;
                    }
                    metInRound[index] = round;
                    Capsule capsule = Solids.Capsules[index];
                    double gap = capsule.Gap(x, z);
                    if (gap < distance && capsule.Top > height + slope * gap)
                    {
                        ref Find find = ref found[count++];
                        find.Capsule = capsule;
                        find.ShiftX = shiftX;
                        find.ShiftZ = shiftZ;
                    }
                }
            }
        }

        /// <summary>A capsule, and what to take off a point to compare the two across a wrapping edge.</summary>
        private struct Find
        {
            public Capsule Capsule;
            public double ShiftX;
            public double ShiftZ;
        }
    }
}
