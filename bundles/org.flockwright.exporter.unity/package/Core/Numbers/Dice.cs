namespace Flockwright.Core
{
    /// <summary>
    /// Counter-based random numbers: each is a pure function of seed, owner, purpose, agent and counter.
    /// </summary>
    internal sealed class Dice
    {
        private readonly long key;

        public Dice(long seed, string ownerId, string purpose)
        {
            key = Mix(seed);
            foreach (char letter in ownerId + "/" + purpose)
            {
                key = Mix(unchecked(key + letter));
            }
        }

        /// <summary>Scrambles 64 bits, as the SplitMix64 generator does.</summary>
        public static long Mix(long value)
        {
            unchecked
            {
                ulong bits = (ulong)value + 0x9E3779B97F4A7C15UL;
                bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9UL;
                bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBUL;
                return (long)(bits ^ (bits >> 31));
            }
        }

        /// <summary>A number from 0 to below 1.</summary>
        public float Unit(int agent, long counter)
        {
            int top = (int)(unchecked(Mix(Mix(key + agent) + counter)) >> 40) & 0xFFFFFF;
            return top * (1f / (1 << 24));
        }

        /// <summary>A number from -1 to below 1.</summary>
        public float Signed(int agent, long counter) => 2 * Unit(agent, counter) - 1;
    }
}
