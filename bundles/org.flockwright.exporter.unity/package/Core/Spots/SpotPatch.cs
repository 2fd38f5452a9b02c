using System.Collections.Generic;
using System.Linq;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// The spots of one zone while a scene runs: where they lie, what is left of each, and who holds it.
    /// </summary>
    internal sealed class SpotPatch
    {
        public const int None = -1;

        public readonly Zone Zone;
        public readonly Vec3[] Places;

        /// <summary>The room that a spot keeps from obstacles, in metres.</summary>
        private const float Clearance = 0.3f;
        private const int TriesForEach = 200;

        /// <summary>The strides of the R2 sequence, which spreads any number of points evenly.</summary>
        private const double StrideX = 0.7548776662466927;
        private const double StrideZ = 0.5698402909980532;

        private readonly float[] amount;
        private readonly bool[] spent;
        private readonly bool[] taken;

        /// <summary>For each flock that comes here, the spot of each agent by its number.</summary>
        private readonly int[][] heldByFlock;

        public SpotPatch(Zone zone, Scene scene, Probe probe)
        {
            Zone = zone;
            Places = Scatter(scene.World, probe).Take(zone.Spots.Count).ToArray();
            amount = Enumerable.Repeat(1f, Places.Length).ToArray();
            spent = new bool[Places.Length];
            taken = new bool[Places.Length];
            heldByFlock = new int[scene.Flocks.Length][];
            FreeCount = Places.Length;
        }

        public int FreeCount { get; private set; }

        /// <summary>Lets the agents of a flock hold spots here, and returns the spot of each by its number.</summary>
        public int[] Admit(Flock flock) => heldByFlock[flock.Index] = Enumerable.Repeat(None, flock.Count).ToArray();

        public int HeldBy(Flock flock, int agent) => heldByFlock[flock.Index]?[agent] ?? None;

        public bool IsWithinReach(int spot, Flock flock, Vec3 at)
        {
            at.Y = Max(0, at.Y - flock.Radius);
            return (Places[spot] - at).Length <= Max(3 * flock.Radius, flock.Senses.SeparationRange / 2);
        }

        /// <summary>The nearest spot that is neither taken nor used up, or <see cref="None"/>.</summary>
        public int NearestFree(Vec3 at)
        {
            int nearest = None;
            float least = float.PositiveInfinity;
            for (int spot = 0; spot < Places.Length && FreeCount > 0; spot++)
            {
                float dx = Places[spot].X - at.X;
                float dz = Places[spot].Z - at.Z;
                float squared = dx * dx + dz * dz;
                if (squared < least && !taken[spot] && !spent[spot])
                {
                    least = squared;
                    nearest = spot;
                }
            }
            return nearest;
        }

        public int Take(int spot)
        {
            if (spot != None)
            {
                taken[spot] = true;
                FreeCount--;
            }
            return spot;
        }

        public void Release(int spot)
        {
            taken[spot] = false;
            FreeCount += spent[spot] ? 0 : 1;
        }

        /// <summary>Eats from a spot for a time, and says whether that used it up.</summary>
        public bool Use(int spot, float seconds)
        {
            if (Zone.Spots.UseTime > 0)
            {
                float eaten = seconds / Zone.Spots.UseTime;
                amount[spot] = Max(0, amount[spot] - eaten);
                spent[spot] = amount[spot] == 0;
            }
            return spent[spot];
        }

        public void Regrow(float seconds)
        {
            float grown = seconds / Zone.Spots.RegrowTime;
            for (int spot = 0; spot < Places.Length; spot++)
            {
                if (!taken[spot] && amount[spot] < 1)
                {
                    amount[spot] = Min(1, amount[spot] + grown);
                    FreeCount += spent[spot] && amount[spot] == 1 ? 1 : 0;
                    spent[spot] &= amount[spot] < 1;
                }
            }
        }

        private IEnumerable<Vec3> Scatter(World world, Probe probe)
        {
            Bounds box = Zone.Region.Bounds.Intersection(world.Bounds);
            var dice = new Dice(world.Seed, Zone.Id, "spots");
            for (int attempt = 0; attempt < TriesForEach * (Zone.Spots.Count + 10); attempt++)
            {
                float x = box.MinX + box.Width * (float)((dice.Unit(0, 0) + attempt * StrideX) % 1);
                float z = box.MinZ + box.Depth * (float)((dice.Unit(0, 1) + attempt * StrideZ) % 1);
                if (box.Contains(x, z) && Zone.Region.Contains(x, z)
                    && probe.FloorUnder(x, z, Clearance) <= Zone.Bottom)
                {
                    yield return new Vec3(x, Zone.Bottom, z);
                }
            }
        }
    }
}
