using System;

namespace Flockwright.Tests
{
    internal static class Garbage
    {
        /// <summary>The bytes that some work allocates.</summary>
        public static long Of(Action work)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            work();
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }
}
