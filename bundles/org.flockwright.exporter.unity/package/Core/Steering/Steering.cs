namespace Flockwright.Core
{
    /// <summary>A running behaviour.</summary>
    internal abstract class Steering
    {
        /// <summary>Whether it leads to a place, at which an agent can be said to have arrived.</summary>
        public virtual bool HasGoal => false;

        /// <summary>What an agent wants, before weighting, as a vector of length up to about 1.</summary>
        public abstract Vec3 Steer(Mover mover);

        public virtual bool HasArrived(Mover mover) => false;
    }
}
