using System;
using System.Diagnostics;
using System.Globalization;
using System.Linq;
using System.Text.RegularExpressions;
using System.Threading;
using Flockwright.Core;
using UnityEngine;

namespace Flockwright.Tests
{
    /// <summary>Prints the figures of docs/unity.md: how many agents of each example fit in a frame at 60 Hz.</summary>
    internal static class Benchmark
    {
        private const double FrameMillis = 1000 / 60.0;
        private const int WarmUpSeconds = 3;
        private const int Runs = 7;
        private const int FramesInARun = 15;
        private const int MostTrials = 4;

        /// <summary>The search ends at a count whose frames take this share of the time, or more.</summary>
        private const double FullEnough = 0.9;

        public static void Print(Project project)
        {
            Thread.CurrentThread.CurrentCulture = CultureInfo.InvariantCulture;
            Console.WriteLine("| Example | Agents | Frame, ms | Most that fit | Frame, ms |\n|---|---|---|---|---|");
            PrintRow(project, "swarm", 0.01, keepsDensity: true);
            foreach (string example in new[] { "boids", "hawk", "march" })
            {
                PrintRow(project, example, 1, keepsDensity: false);
            }
            PrintRow(project, "starlings", 0.05, keepsDensity: false);
            Trial baked = Measure(project, "swarm.baked.prefab");
            Console.WriteLine($"\nBaked: {baked.Agents:N0} agents take {baked.Millis:F1} ms.");
        }

        private static void PrintRow(Project project, string example, double factor, bool keepsDensity)
        {
            FlockScene asset =
                project.Import(project.PathOf(example + ".flockscene")).Objects.Values.OfType<FlockScene>().Single();
            string exported = asset.json;
            Func<Trial> measure = () =>
            {
                asset.json = Scaled(exported, factor, keepsDensity);
                return Measure(project, example + ".prefab");
            };
            Trial first = measure();
            Trial best = default(Trial);
            Trial last = first;

            // In a level of fixed size, the time grows faster than the count.
            double power = keepsDensity ? 1 : 2;
            for (int trials = 0; trials < MostTrials && best.Millis < FullEnough * FrameMillis; trials++)
            {
                factor *= Math.Pow((1 + FullEnough) / 2 * FrameMillis / last.Millis, 1 / power);
                Trial next = measure();
                double found = Math.Log(next.Millis / last.Millis) / Math.Log(next.Agents / (double)last.Agents);
                power = Scalars.IsFinite(found) ? Scalars.Clamp(found, 1, 2) : power;
                best = next.Millis <= FrameMillis && next.Agents > best.Agents ? next : best;
                last = next;
            }
            Console.WriteLine(
                $"| `{example}` | {first.Agents:N0} | {first.Millis:F2} | {best.Agents:N0} | {best.Millis:F1} |");
        }

        /// <summary>A flock of one stays one. The world grows from its corner, which is at the origin.</summary>
        private static string Scaled(string scene, double factor, bool keepsDensity)
        {
            string scaled = Regex.Replace(scene, @"(?<=""count"": ?)\d\d+(?=,\s*""spatial"")",
                count => Math.Round(int.Parse(count.Value) * factor).ToString());
            return Regex.Replace(scaled, @"(?<=""max[XZ]"": ?)[\d.]+",
                side => (double.Parse(side.Value) * (keepsDensity ? Math.Sqrt(factor) : 1)).ToString());
        }

        private static Trial Measure(Project project, string prefab)
        {
            Stage.Clear();
            project.Open(prefab);
            Stage.Play(WarmUpSeconds);
            double millis = Enumerable.Range(0, Runs).Min(run => MedianMillis());
            return new Trial { Agents = Stage.Drawn.Count, Millis = millis };
        }

        private static double MedianMillis()
        {
            var millis = new double[FramesInARun];
            for (int frame = 0; frame < millis.Length; frame++)
            {
                var watch = Stopwatch.StartNew();
                Stage.Frame(1 / 60f);
                millis[frame] = watch.Elapsed.TotalMilliseconds;
            }
            Array.Sort(millis);
            return millis[millis.Length / 2];
        }

        private struct Trial
        {
            public int Agents;
            public double Millis;
        }
    }
}
