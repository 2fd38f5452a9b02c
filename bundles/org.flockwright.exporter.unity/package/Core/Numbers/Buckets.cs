using System;

namespace Flockwright.Core
{
    /// <summary>
    /// Items listed by the buckets that they fall in. Those of one bucket are in ascending order.
    /// </summary>
    internal sealed class Buckets
    {
        /// <summary>The first entry of each bucket, and after the last bucket the number of entries.</summary>
        public readonly int[] Start;
        public readonly int[] Items;

        /// <summary>The placement names the buckets of an item. It is asked twice, and must answer the same.</summary>
        public Buckets(int buckets, int itemCount, Action<int, Action<int>> placement)
        {
            Start = new int[buckets + 1];
            Action<int> count = bucket => Start[bucket]++;
            for (int item = 0; item < itemCount; item++)
            {
                placement(item, count);
            }
            for (int bucket = 1; bucket <= buckets; bucket++)
            {
                Start[bucket] += Start[bucket - 1];
            }
            Items = new int[Start[buckets]];
            int placed = itemCount;
            Action<int> file = bucket => Items[--Start[bucket]] = placed;
            while (--placed >= 0)
            {
                placement(placed, file);
            }
        }
    }
}
