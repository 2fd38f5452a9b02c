using System;
using System.Diagnostics;
using System.Globalization;
using UnityEngine;

namespace Flockwright.Tests
{
    /// <summary>
    /// Prints the median milliseconds of a 60 Hz frame of a prefab, and of the part of that which is not drawing.
    /// </summary>
    internal static class Benchmark
    {
        private const int WarmUpFrames = 300;
        private const int Frames = 201;

        public static void Print(string folder, string prefab)
        {
            new Project(folder).Open(prefab);
            FlockPlayer player = Stage.Find<FlockPlayer>();
            Stage.Play(WarmUpFrames / 60f);
            double frame = MedianMillis(() => Stage.Frame(1 / 60f));
            double step = MedianMillis(() => player.Advance(1 / 60f));
            Console.WriteLine(string.Format(CultureInfo.InvariantCulture, "{0} {1}", frame, step));
        }

        private static double MedianMillis(Action work)
        {
            var millis = new double[Frames];
            for (int frame = 0; frame < Frames; frame++)
            {
                var watch = Stopwatch.StartNew();
                work();
                millis[frame] = watch.Elapsed.TotalMilliseconds;
            }
            Array.Sort(millis);
            return millis[Frames / 2];
        }
    }
}
