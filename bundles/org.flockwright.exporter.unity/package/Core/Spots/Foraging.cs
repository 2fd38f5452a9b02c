using System.Linq;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>Has the agents of one flock take, use and give up the spots of one zone, by their numbers.</summary>
    internal sealed class Foraging
    {
        private readonly SpotPatch patch;
        private readonly Flock flock;
        private readonly int[] held;
        private readonly int[] slotOfAgent;

        /// <summary>For each state, whether it steers to the spots, and whether it can fly there.</summary>
        private readonly bool[] wants;
        private readonly bool[] flies;

        public Foraging(SpotPatch patch, Flock flock)
        {
            this.patch = patch;
            this.flock = flock;
            held = patch.Admit(flock);
            slotOfAgent = new int[flock.Count];
            wants = flock.InStates().Select(inState => SteersTo(patch.Zone, inState)).ToArray();
            flies = flock.InStates().Select(inState => inState.Spatial).ToArray();
        }

        public static bool SteersTo(Zone zone, Flock flock)
        {
            return flock.Does(BehaviorKind.Arrive, zone) || flock.Does(BehaviorKind.Seek, zone)
                || flock.Does(BehaviorKind.Pursue, zone);
        }

        /// <summary>An agent keeps its spot while its state steers there, or while it stays there.</summary>
        public void Advance(Agent[] agents, int[] stateOf, float seconds)
        {
            for (int slot = 0; slot < agents.Length; slot++)
            {
                slotOfAgent[agents[slot].Number] = slot;
            }
            for (int agent = 0; agent < agents.Length; agent++)
            {
                int state = stateOf[agent];
                int spot = held[agent];
                Vec3 at = agents[slotOfAgent[agent]].Position;
                if (spot != SpotPatch.None
                    && (patch.IsWithinReach(spot, flock, at) ? patch.Use(spot, seconds) : !wants[state]))
                {
                    patch.Release(spot);
                    held[agent] = SpotPatch.None;
                }
                if (held[agent] == SpotPatch.None && wants[state] && (flies[state] || IsLevelWith(at.Y)))
                {
                    held[agent] = patch.Take(patch.NearestFree(at));
                }
            }
        }

        private bool IsLevelWith(float y) => Abs(patch.Zone.Bottom - Max(0, y - flock.Radius)) <= 2 * flock.Radius;
    }
}
