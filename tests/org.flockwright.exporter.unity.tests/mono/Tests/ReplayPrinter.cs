using System;
using System.Globalization;
using System.IO;
using System.Text;
using Flockwright.Core;

namespace Flockwright.Tests
{
    /// <summary>
    /// Plays a recording, and prints a line for each agent in each frame: its position, its heading and its state.
    /// </summary>
    internal static class ReplayPrinter
    {
        public static void Print(string file, int frames, int framesASecond)
        {
            var replay = new Replay(new Recording(File.ReadAllBytes(file)));
            var lines = new StringBuilder();
            for (int frame = 0; frame < frames; frame++)
            {
                replay.Advance(1.0 / framesASecond);
                foreach (Poses poses in replay.Flocks)
                {
                    for (int agent = 0; agent < poses.Cast.Count; agent++)
                    {
                        Vec3 at = poses[agent].Position;
                        Vec3 ahead = poses[agent].Heading.Direction(1e-9f);
                        lines.AppendFormat(CultureInfo.InvariantCulture, "{0:R} {1:R} {2:R} ", at.X, at.Y, at.Z);
                        lines.AppendFormat(
                            CultureInfo.InvariantCulture, "{0:R} {1:R} {2:R} ", ahead.X, ahead.Y, ahead.Z);
                        lines.Append(poses.StateOf(agent)?.Name).Append('\n');
                    }
                }
            }
            Console.Write(lines);
        }
    }
}
