using System;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// Places agents at seeded random spots of a zone, clear of obstacles and, where there is room, of each other.
    /// </summary>
    internal sealed class Spawner
    {
        /// <summary>After this many spots that fit but are taken, the zone counts as crowded.</summary>
        private const int TriesForAnEmptySpot = 12;
        private const int TriesForTheFirstAgent = 1000000;
        private const int Tries = 1000;

        private readonly Flock flock;

        /// <summary>Null for the whole world.</summary>
        private readonly Zone zone;
        private readonly Probe probe;
        private readonly Body body;
        private readonly Bounds box;
        private readonly float bottom;
        private readonly float top;

        /// <summary>How far a spot keeps from others and from the zone's rim, where there is room.</summary>
        private readonly float elbowRoom;
        private readonly Dice spots;
        private readonly Dice headings;
        private readonly Dice paces;

        public Spawner(Flock flock, Probe probe) : this(flock, probe, flock.SpawnZone, "spot", false, 0)
        {
        }

        private Spawner(Flock flock, Probe probe, Zone zone, string purpose, bool resting, float elbowRoom)
        {
            World world = probe.Solids.World;
            this.flock = flock;
            this.probe = probe;
            this.zone = zone;
            this.elbowRoom = elbowRoom;
            body = new Body(flock, world);
            box = zone?.Region.Bounds.Intersection(world.Bounds) ?? world.Bounds;
            float floor = zone?.Bottom ?? 0;
            bottom = Flyable(resting ? body.RestingOn(floor) : floor);
            top = resting ? bottom : Flyable(zone?.Top ?? world.Height);
            spots = new Dice(world.Seed, flock.Id, purpose);
            headings = new Dice(world.Seed, flock.Id, "heading");
            paces = new Dice(world.Seed, flock.Id, "pace");
        }

        /// <summary>
        /// A point in a zone for each agent by its number, or none if the zone has no room. Points keep apart and off
        /// the rim where they can, so that separation pushes no agent away from its own.
        /// </summary>
        public static Vec3[] OwnPoints(Flock flock, Probe probe, Zone zone)
        {
            float elbowRoom = flock.Senses.SeparationRange;
            return new Spawner(flock, probe, zone, "point in " + zone.Id, zone.IsForResting, elbowRoom).Scatter();
        }

        public Agent[] Populate()
        {
            Vec3[] places = Scatter();
            if (places.Length < flock.Count)
            {
                string
                    where = zone == null ? "the world" : $"zone \"{zone.Name}\"";
                throw new SceneException($"flock \"{flock.Name}\" has no room to spawn in {where}: "
                    + "clear some ground there, or make the flock's radius smaller");
            }
            var agents = new Agent[flock.Count];
            var mover = new Mover();
            for (int number = 0; number < agents.Length; number++)
            {
                mover.Slot = mover.Number = number;
                mover.Position = places[number];
                Launch(mover, 0);
                mover.Store(agents);
            }
            return agents;
        }

        /// <summary>Starts an agent again, and says whether a spot was found. Each life draws other numbers.</summary>
        public bool Respawn(Mover mover, long life)
        {
            for (int attempt = 0; attempt < Tries; attempt++)
            {
                if (TrySpot(mover.Number, life * TriesForTheFirstAgent + attempt, false, ref mover.Position))
                {
                    Launch(mover, life);
                    return true;
                }
            }
            return false;
        }

        private Vec3[] Scatter()
        {
            var places = new Vec3[flock.Count];
            var taken = new TakenSpots(places, Max(2 * body.Radius, elbowRoom));
            for (int number = 0; number < places.Length; number++)
            {
                if (FindSpot(places, number, taken))
                {
                    continue;
                }
                if (number == 0)
                {
                    return new Vec3[0];
                }

                // Where free spots are too rare to hit, an agent starts on an earlier one, and they part as they move.
                places[number] = places[Min(number - 1, (int)(number * spots.Unit(number, -1)))];
            }
            return places;
        }

        private bool FindSpot(Vec3[] places, int number, TakenSpots taken)
        {
            int tries = number == 0 ? TriesForTheFirstAgent : Tries;
            int fitting = 0;
            for (int attempt = 0; attempt < tries && fitting < TriesForAnEmptySpot; attempt++)
            {
                if (TrySpot(number, attempt, attempt < Tries / 10, ref places[number]))
                {
                    fitting++;
                    if (taken.Claim(number))
                    {
                        break;
                    }
                }
            }
            return fitting > 0;
        }

        /// <summary>Leaves the place as it is unless the spot fits.</summary>
        private bool TrySpot(int number, long attempt, bool choosy, ref Vec3 place)
        {
            // The casts round each product as the editor does, also where floats are computed as doubles.
            float x = box.MinX + (float)(box.Width * spots.Unit(number, 3 * attempt));
            float y = bottom + (float)((float)(top - bottom) * spots.Unit(number, 3 * attempt + 1));
            float z = box.MinZ + (float)(box.Depth * spots.Unit(number, 3 * attempt + 2));
            bool fits = box.Contains(x, z) && (zone == null || zone.Region.Contains(x, z))
                && (!choosy || IsOffTheRim(x, z)) && body.Fits(probe, x, y, z);
            if (fits)
            {
                place = new Vec3(x, y, z);
            }
            return fits;
        }

        private bool IsOffTheRim(float x, float z)
        {
            if (elbowRoom == 0)
            {
                return true;
            }
            Region area = zone.Region;
            return area.Contains(x - elbowRoom, z) && area.Contains(x + elbowRoom, z) && area.Contains(x, z - elbowRoom)
                && area.Contains(x, z + elbowRoom);
        }

        private float Flyable(float height) => flock.Spatial ? Clamp(height, body.Radius, body.Ceiling) : 0;

        private void Launch(Mover mover, long life)
        {
            double angle = 2 * Math.PI * headings.Unit(mover.Number, life);
            mover.Pace = 1 + (float)(flock.Variation * paces.Signed(mover.Number, 0));
            mover.Heading = mover.Aim = new Vec3((float)Math.Cos(angle), 0, (float)Math.Sin(angle));
            mover.Velocity = mover.Heading * (flock.Limits.Speed * mover.Pace);
        }
    }
}
