using System;
using System.Linq;
using Flockwright.Core;

namespace Flockwright.Tests
{
    /// <summary>A clump of thousands, held to brute force.</summary>
    internal static class CapChecks
    {
        private const int Agents = 6000;

        public static void ASearchOfAClumpVisitsNoMoreThanTheCapAndAtLeastHalfOfIt(Project project)
        {
            var clump = new Clump(project, 3);
            var runs = new Runs(clump.Grid, 10);
            runs.SampleAround(clump.Grid.Sorted[0].Position);
            int visited = runs.Found.Take(runs.Count).Sum(run => (run.To - run.From + runs.Stride - 1) / runs.Stride);
            Expect.That(visited <= Runs.MostCandidates && visited > Runs.MostCandidates / 2, "not " + visited);
        }

        public static void TheEstimatesInAClumpAreNearTheTruth(Project project)
        {
            var clump = new Clump(project, 7);
            var vicinity = new Vicinity(clump.Grid);
            float range = clump.Flock.Senses.PerceptionRange;
            int estimated = 0;
            for (int slot = 0; slot < Agents; slot += 97)
            {
                Mover mover = clump.Gather(slot);
                Vec3[] seen = clump.OffsetsWithin(mover, range);
                Vec3 centre = seen.Aggregate(Vec3.Zero, (sum, offset) => sum + offset) / seen.Length;
                ExpectNear(seen.Length, mover.Neighbors, "the neighbours");
                ExpectNear(seen.Length, vicinity.Count(mover.Position, range), "the agents nearby");
                Expect.That((mover.OffsetSum / mover.Neighbors - centre).Length < 0.05f * range, "their centre holds");
                ExpectNear(seen.Length, mover.HeadingSum.X, "the sum of their headings");
                estimated += mover.Neighbors == seen.Length ? 0 : 1;
            }
            Expect.That(estimated > 30, "most are estimates, and not just " + estimated);
        }

        public static void NearFlockmatesStayExactWhenTheFarOnesAreSampled(Project project)
        {
            var clump = new Clump(project, 10);
            float touch = Ranges.Touch(clump.Flock, clump.World);
            for (int slot = 0; slot < Agents; slot += 97)
            {
                Mover mover = clump.Gather(slot);
                Expect.Equal(clump.OffsetsWithin(mover, touch).Length, mover.Touching, "the number within touch");
            }
        }

        private static void ExpectNear(int truth, float estimate, string what)
        {
            Expect.That(Math.Abs(estimate - truth) < 0.1 * truth, $"{what}: about {truth}, and not {estimate}");
        }

        /// <summary>Agents that see all round and face along X, strewn over a square.</summary>
        private sealed class Clump
        {
            public readonly Flock Flock;
            public readonly World World;
            public readonly CellGrid Grid;

            private readonly Neighbors neighbors;

            public Clump(Project project, float side)
            {
                Scene scene = SceneDecoder.Decode(project.TextOf("crowd.flockscene"));
                World = scene.World;
                Flock = scene.Flocks[0];
                Flock.Count = Agents;
                Flock.Senses.ViewAngle = 360;
                Flock.Senses.SeparationRange = 0.5f;
                var simulation = new Simulation(scene);
                Agent[] agents = simulation.Flocks[0].Agents;
                var random = new Random(1);
                Func<float> across = () => 100 + side * (float)random.NextDouble();
                for (int slot = 0; slot < Agents; slot++)
                {
                    agents[slot].Position = new Vec3(across(), 0, across());
                    agents[slot].Heading = new Vec3(1, 0, 0);
                }
                Grid = simulation.Grids[0];
                neighbors = Neighbors.Of(Flock, new Surroundings(Flock, simulation));
                neighbors.Sort(agents);
            }

            public Mover Gather(int slot)
            {
                var mover = new Mover();
                mover.Load(Grid.Sorted, slot);
                neighbors.Gather(mover);
                return mover;
            }

            public Vec3[] OffsetsWithin(Mover mover, float range)
            {
                return Grid.Sorted.Where(other => other.Number != mover.Number)
                    .Select(other => other.Position - mover.Position)
                    .Where(offset => offset.Length < range)
                    .ToArray();
            }
        }
    }
}
