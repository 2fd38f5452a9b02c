using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>Everyone within the perception range.</summary>
    internal sealed class NeighborsInRange : Neighbors
    {
        private readonly Runs whole;
        private readonly Runs far;
        private readonly Runs near;
        private readonly double perceptionSquared;

        public NeighborsInRange(Flock fastest, Surroundings surroundings) : base(fastest, surroundings)
        {
            Senses senses = fastest.Senses;
            whole = new Runs(Grid, Ranges.Reach(fastest, surroundings.World));
            far = new Runs(Grid, senses.PerceptionRange);
            near = new Runs(Grid, Max(senses.SeparationRange, Touch));
            perceptionSquared = senses.PerceptionRange * senses.PerceptionRange;
        }

        public override void Gather(Mover mover)
        {
            whole.Around(mover.Position);
            if (!whole.IsCrowded)
            {
                Kernel.Visit(mover, whole, perceptionSquared, SeparationSquared, TouchSquared, 1);
                return;
            }

            // The near flockmates get a search of their own, so that they stay exact when the cap thins the far ones.
            far.SampleAround(mover.Position);
            Kernel.Visit(mover, far, perceptionSquared, 0, 0, far.Stride);
            near.SampleAround(mover.Position);
            Kernel.Visit(mover, near, 0, SeparationSquared, TouchSquared, 1);
        }
    }
}
