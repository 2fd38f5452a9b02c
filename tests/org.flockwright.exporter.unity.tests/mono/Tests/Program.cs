using System;
using System.Globalization;
using System.Linq;
using System.Reflection;
using System.Threading;
using UnityEngine;

namespace Flockwright.Tests
{
    /// <summary>What the Java tests and the benchmark run under Mono.</summary>
    internal static class Program
    {
        private static void Main(string[] words)
        {
            switch (words[0])
            {
                case "conform":
                    ConformanceRunner.Run(words[1]);
                    break;
                case "replay":
                    ReplayPrinter.Print(words[1], int.Parse(words[2]), int.Parse(words[3]));
                    break;
                case "bench":
                    Benchmark.Print(new Project(words[1]));
                    break;
                default:
                    RunChecks(words[1], words[2], words[3]);
                    break;
            }
        }

        /// <summary>
        /// Each public method of a class is a check. It prints a line for each: its name, and its fault if any.
        /// </summary>
        private static void RunChecks(string className, string folder, string namesFrom)
        {
            Type checks = Type.GetType("Flockwright.Tests." + className, true);
            MethodInfo[] all = checks.GetMethods(BindingFlags.Public | BindingFlags.Static);
            foreach (MethodInfo check in all.Where(each => each.Name.StartsWith(namesFrom, StringComparison.Ordinal)))
            {
                string fault = "";
                try
                {
                    Stage.Clear();
                    Thread.CurrentThread.CurrentCulture = CultureInfo.InvariantCulture;
                    check.Invoke(null, new object[] { new Project(folder) });
                    Expect.Equal("", string.Join("; ", Stage.Log), "the log");
                }
                catch (Exception thrown)
                {
                    fault = (thrown.InnerException ?? thrown).ToString();
                }
                Console.WriteLine(check.Name + "\t" + fault.Replace('\n', ' ').Replace('\r', ' '));
            }
        }
    }
}
