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

        /// <summary>
        /// Returns how many agents are nearer than a radius, and gives a visitor, if any, their numbers.
        /// </summary>
        public int Visit(Vec3 at, float radius, Action<int> visitor)
        {
            runs.Narrow(Abs(radius));
            int count = runs.Around(at);
            int found = 0;
            for (int index = 0; index < count; index++)
            {
                Run run = runs.Found[index];
                for (int slot = run.From; slot < run.To; slot++)
                {
                    ref Agent agent = ref grid.Sorted[slot];
                    float dx = agent.Position.X + run.ShiftX - at.X;
                    float dy = agent.Position.Y - at.Y;
                    float dz = agent.Position.Z + run.ShiftZ - at.Z;
                    if (dx * dx + dz * dz + dy * dy < radius * radius && IsShortestWay(dx, grid.Columns)
                        && IsShortestWay(dz, grid.Rows))
                    {
                        visitor?.Invoke(agent.Number);
                        found++;
                    }
                }
            }
            return found;
        }

        private bool IsShortestWay(float offset, Axis axis)
        {
            return !grid.Wraps || offset > -axis.Length / 2 && offset <= axis.Length / 2;
        }
    }
}
