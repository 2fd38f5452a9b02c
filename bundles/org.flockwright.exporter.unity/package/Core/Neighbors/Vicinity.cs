using System;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>Finds the agents of a sorted flock within any distance of a point, each once.</summary>
    internal sealed class Vicinity
    {
        private readonly CellGrid grid;
        private readonly Runs runs;

        public Vicinity(CellGrid grid)
        {
            this.grid = grid;
            runs = new Runs(grid, float.MaxValue);
        }

        /// <summary>Gives a visitor the number of each agent that is nearer than a radius.</summary>
        public void Visit(Vec3 at, float radius, Action<int> visitor)
        {
            runs.Narrow(Abs(radius));
            runs.Around(at);
            VisitRuns(at, radius, visitor);
        }

        /// <summary>How many are nearer than a radius. Past the cap, it is an estimate.</summary>
        public int Count(Vec3 at, float radius)
        {
            runs.Narrow(Abs(radius));
            runs.SampleAround(at);
            return runs.Stride * VisitRuns(at, radius, null);
        }

        private int VisitRuns(Vec3 at, float radius, Action<int> visitor)
        {
            int found = 0;
            for (int index = 0; index < runs.Count; index++)
            {
                Run run = runs.Found[index];
                for (int slot = run.From; slot < run.To; slot += runs.Stride)
                {
                    ref Agent agent = ref grid.Sorted[slot];
                    float dx = agent.Position.X + run.ShiftX - at.X;
                    float dy = agent.Position.Y - at.Y;
                    float dz = agent.Position.Z + run.ShiftZ - at.Z;
                    if (dx * dx + dz * dz + dy * dy < radius * radius && IsShortestWay(dx, grid.Bounds.Width)
                        && IsShortestWay(dz, grid.Bounds.Depth))
                    {
                        visitor?.Invoke(agent.Number);
                        found++;
                    }
                }
            }
            return found;
        }

        private bool IsShortestWay(float offset, float length)
        {
            return !grid.Wraps || offset > -length / 2 && offset <= length / 2;
        }
    }
}
