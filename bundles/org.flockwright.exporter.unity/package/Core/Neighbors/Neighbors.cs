namespace Flockwright.Core
{
    /// <summary>Gathers what an agent's behaviours and guards need to know of its flockmates.</summary>
    internal abstract class Neighbors
    {
        protected readonly CellGrid Grid;
        protected readonly NeighborKernel Kernel;
        protected readonly float Touch;
        protected readonly double TouchSquared;
        protected readonly double SeparationSquared;

        protected Neighbors(Flock fastest, Surroundings surroundings)
        {
            Grid = surroundings.Grids[fastest.Index];
            Kernel = new NeighborKernel(fastest, surroundings);
            Touch = Ranges.Touch(fastest, surroundings.World);
            TouchSquared = Touch * Touch;
            SeparationSquared = fastest.Senses.SeparationRange * fastest.Senses.SeparationRange;
        }

        public static Neighbors Of(Flock fastest, Surroundings surroundings)
        {
            switch (fastest.Senses.Neighborhood?.Kind)
            {
                case NeighborhoodKind.Nearest:
                    return new NearestNeighbors(fastest, surroundings);
                case NeighborhoodKind.Representatives:
                    return new RepresentedNeighbors(fastest, surroundings);
                default:
                    return new NeighborsInRange(fastest, surroundings);
            }
        }

        /// <summary>Sorts the flock into its grid, once at the start of a step.</summary>
        public virtual void Sort(Agent[] agents) => Grid.Rebuild(agents);

        /// <summary>Fills the agent's counts and sums.</summary>
        public abstract void Gather(Mover mover);
    }
}
