using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>The distances at which flockmates matter to each other.</summary>
    internal static class Ranges
    {
        /// <summary>Two agents farther apart than this cannot bump into each other within a step.</summary>
        public static float Touch(Flock fastest, World world)
        {
            return 2 * (fastest.Radius + fastest.Limits.MaxSpeed * (1 + fastest.Variation) * (float)world.TimeStep);
        }

        /// <summary>The distance that the flock's grid is cut for. With the nearest, it is only the least.</summary>
        public static float Reach(Flock fastest, World world)
        {
            Senses senses = fastest.Senses;
            float noticed = senses.Neighborhood == null ? Max(senses.PerceptionRange, senses.SeparationRange) : 0;
            return Max(noticed, Touch(fastest, world));
        }
    }
}
