using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// Steers away from where the agents of another flock are about to be, so that an agent steps aside from an
    /// oncoming one and does not try to back off.
    /// </summary>
    internal sealed class FlockAvoidance : Steering
    {
        /// <summary>
        /// The share of the time to the closest approach that is looked ahead. All would leave no side to go to.
        /// </summary>
        private const float Foresight = 0.8f;
        private const float LongestForesightSeconds = 1;

        private readonly Agent[] others;
        private readonly Runs runs;
        private readonly float range;
        private readonly bool spatial;

        public FlockAvoidance(Behavior avoid, Flock flock, CellGrid grid)
        {
            others = grid.Sorted;
            range = avoid.Range;
            runs = new Runs(grid, range);
            spatial = flock.Spatial;
        }

        public override Vec3 Steer(Mover mover)
        {
            Vec3 wanted = Vec3.Zero;
            int count = runs.SampleAround(mover.Position);
            for (int index = 0; index < count; index++)
            {
                Run run = runs.Found[index];
                Vec3 at = mover.Position - new Vec3(run.ShiftX, 0, run.ShiftZ);
                for (int slot = run.From; slot < run.To; slot += runs.Stride)
                {
                    Vec3 away = at - others[slot].Position;
                    if (away.Length < range)
                    {
                        wanted += Push(away, mover.Velocity - others[slot].Velocity);
                    }
                }
            }
            wanted.Y = spatial ? wanted.Y : 0;
            return wanted.Direction(0.5f);
        }

        private Vec3 Push(Vec3 away, Vec3 drift)
        {
            float nearness = 1 - away.Length / range;
            float closing = -away.Dot(drift);
            away.Add(drift, closing > 0 ? Min(LongestForesightSeconds, Foresight * closing / drift.Dot(drift)) : 0);
            return away * (nearness / Max(1e-6f * range, away.Length));
        }
    }
}
