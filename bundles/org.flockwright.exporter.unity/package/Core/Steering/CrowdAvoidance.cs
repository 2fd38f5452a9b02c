namespace Flockwright.Core
{
    /// <summary>
    /// Steers to the mean, over near flockmates, of the unit vector away from each divided by its distance.
    /// </summary>
    internal sealed class CrowdAvoidance : Steering
    {
        private readonly Agent[] others;
        private readonly Runs runs;
        private readonly float rangeSquared;
        private readonly bool accelerates;

        public CrowdAvoidance(Behavior avoid, Flock flock, CellGrid grid)
        {
            others = grid.Sorted;
            runs = new Runs(grid, avoid.Range);
            rangeSquared = avoid.Range * avoid.Range;
            accelerates = flock.Accelerates;
        }

        public override Vec3 Steer(Mover mover)
        {
            Vec3 wanted = Vec3.Zero;
            int near = 0;
            int count = runs.SampleAround(mover.Position);
            for (int index = 0; index < count; index++)
            {
                Run run = runs.Found[index];
                for (int slot = run.From; slot < run.To; slot += runs.Stride)
                {
                    ref Agent other = ref others[slot];
                    float awayX = mover.Position.X - run.ShiftX - other.Position.X;
                    float awayY = mover.Position.Y - other.Position.Y;
                    float awayZ = mover.Position.Z - run.ShiftZ - other.Position.Z;
                    float squared = awayX * awayX + awayY * awayY + awayZ * awayZ;
                    if (squared < rangeSquared && squared > rangeSquared * 1e-12f)
                    {
                        wanted += new Vec3(awayX, awayY, awayZ) / squared;
                        near++;
                    }
                }
            }
            if (near == 0)
            {
                return wanted;
            }
            wanted.Scale(1f / near);
            if (accelerates)
            {
                return wanted - mover.Velocity;
            }
            wanted.Limit(1);
            return wanted;
        }
    }
}
