using System.Linq;

namespace Flockwright.Core
{
    /// <summary>A flock while it runs: its agents, and the passes that take them through a step.</summary>
    internal sealed class LiveFlock
    {
        public readonly Flock Flock;

        /// <summary>The agents after the last step, in no particular order.</summary>
        public readonly Agent[] Agents;

        /// <summary>
        /// The place of each agent's state in the machine, by its number; all 0 if there is no machine.
        /// </summary>
        public readonly int[] StateOf;

        /// <summary>Null if it has none.</summary>
        public readonly LiveMachine Machine;
        public readonly LiveGroup[] Groups;

        private readonly Mover mover = new Mover();
        private readonly Mover trial = new Mover();
        private readonly CellGrid grid;
        private readonly float timeStep;
        private readonly Pilot[] pilots;
        private readonly Foraging[] foragings;
        private readonly Neighbors neighbors;
        private readonly Contacts contacts;
        private readonly KeepOut keepOut;

        public LiveFlock(Flock flock, Simulation run)
        {
            var surroundings = new Surroundings(flock, run);
            var spawner = new Spawner(flock, run.Probe);
            Flock[] inStates = flock.InStates();
            Flock fastest = flock.Fastest();
            Flock = flock;
            Agents = spawner.Populate();
            grid = run.Grids[flock.Index];
            timeStep = (float)run.Clock.TimeStep;
            foreach (Route route in run.Scene.Routes)
            {
                if (inStates.Any(inState => inState.Does(BehaviorKind.TravelRoute, route)))
                {
                    surroundings.Groups[route.Index] =
                        new LiveGroup(flock, route, run.PathsOn(route.Roadmap), surroundings);
                }
            }
            Groups = surroundings.Groups.Where(group => group != null).ToArray();
            pilots = inStates.Select(inState => new Pilot(flock, inState, surroundings)).ToArray();
            neighbors = Neighbors.Of(fastest, surroundings);
            Machine = flock.Machine == null ? null : new LiveMachine(fastest, surroundings, pilots, neighbors);
            StateOf = Machine?.Minds.State ?? new int[flock.Count];
            foragings =
                run.Patches
                    .Where(patch => patch != null && inStates.Any(inState => Foraging.SteersTo(patch.Zone, inState)))
                    .Select(patch => new Foraging(patch, flock))
                    .ToArray();
            contacts = new Contacts(fastest, grid, surroundings.World);
            keepOut = new KeepOut(fastest, surroundings, spawner, Groups.Length > 0 ? contacts : null);
        }

        public void SortByCell() => neighbors.Sort(Agents);

        /// <summary>Does what agents must do in turn: find their places in a group, and take spots.</summary>
        public void PickGoals()
        {
            foreach (LiveGroup group in Groups)
            {
                group.Advance(StateOf);
            }
            foreach (Foraging foraging in foragings)
            {
                foraging.Advance(grid.Sorted, StateOf, timeStep);
            }
        }

        /// <summary>Reads the sorted agents and writes their next state.</summary>
        public void Advance()
        {
            for (int slot = 0; slot < Agents.Length; slot++)
            {
                mover.Load(grid.Sorted, slot);
                neighbors.Gather(mover);
                Steer();
                contacts.SeparateBodies(mover);
                keepOut.Move(mover);
                mover.Store(Agents);
            }
        }

        /// <summary>
        /// While one state takes over from others, all of them steer, and the agent moves by their weighted mean.
        /// </summary>
        private void Steer()
        {
            int own = StateOf[mover.Number];
            if (Machine == null || Machine.Minds.Share(mover.Number, own) >= 1)
            {
                pilots[own].Steer(mover);
                return;
            }
            var sum = default(Agent);
            for (int state = 0; state < pilots.Length; state++)
            {
                float share = Machine.Minds.Share(mover.Number, state);
                if (share > 0)
                {
                    trial.CopyFrom(mover);
                    pilots[state].Steer(trial);
                    sum.Velocity.Add(trial.Velocity, share);
                    sum.Heading.Add(trial.Heading, share);
                    sum.Aim.Add(trial.Aim, share);
                }
            }
            mover.Velocity = sum.Velocity;
            mover.Heading = sum.Heading.Direction(1e-6f);
            mover.Aim = sum.Aim;
        }
    }
}
