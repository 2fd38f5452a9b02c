using System.Collections.Generic;
using System.Linq;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>Works out how the triangles of a <see cref="FreeSpace"/> hang together.</summary>
    internal static class Topology
    {
        public static int[] Twins(int[] start, int corners)
        {
            var edgesOfCorner = new Buckets(corners, start.Length, (edge, into) => into(start[edge]));
            int[] twins = Enumerable.Repeat(FreeSpace.None, start.Length).ToArray();
            for (int edge = 0; edge < start.Length; edge++)
            {
                int end = start[FreeSpace.Next(edge)];
                for (int entry = edgesOfCorner.Start[end]; entry < edgesOfCorner.Start[end + 1]; entry++)
                {
                    int back = edgesOfCorner.Items[entry];
                    twins[edge] = start[FreeSpace.Next(back)] == start[edge] ? back : twins[edge];
                }
            }
            return twins;
        }

        public static int[] Islands(int[] twins)
        {
            int[] islands = Enumerable.Repeat(FreeSpace.None, twins.Length / 3).ToArray();
            var open = new Stack<int>();
            for (int first = 0; first < islands.Length; first++)
            {
                open.Push(first);
                while (open.Count > 0)
                {
                    int triangle = open.Pop();
                    if (islands[triangle] != FreeSpace.None)
                    {
                        continue;
                    }
                    islands[triangle] = first;
                    for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++)
                    {
                        if (twins[edge] != FreeSpace.None)
                        {
                            open.Push(twins[edge] / 3);
                        }
                    }
                }
            }
            return islands;
        }

        public static float[] ObstacleWidths(FreeSpace space)
        {
            var widths = new float[space.Corners.Length];
            for (int first = 0; first < widths.Length && space.Start.Length > 0; first++)
            {
                if (widths[first] == 0)
                {
                    var ring = new List<int> { first };
                    for (int next = space.After(first); next != first && ring.Count <= widths.Length;
                        next = space.After(next))
                    {
                        ring.Add(next);
                    }
                    float width = WidthOf(ring, space);
                    ring.ForEach(corner => widths[corner] = width);
                }
            }
            return widths;
        }

        private static float WidthOf(List<int> ring, FreeSpace space)
        {
            Position[] at = space.Corners;
            bool isHole = ring.Sum(corner => at[ring[0]].Turn(at[corner], at[space.After(corner)])) < 0;
            double width = ring.Max(corner => at[corner].X) - ring.Min(corner => at[corner].X);
            double depth = ring.Max(corner => at[corner].Z) - ring.Min(corner => at[corner].Z);
            return isHole ? (float)Max(width, depth) : float.PositiveInfinity;
        }
    }
}
