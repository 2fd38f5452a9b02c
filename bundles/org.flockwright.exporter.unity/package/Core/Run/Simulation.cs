using System;
using System.Linq;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>Plays a scene in fixed steps, on the calling thread. A step allocates nothing.</summary>
    internal sealed class Simulation
    {
        public readonly Scene Scene;
        public readonly Clock Clock;
        public readonly Probe Probe;
        public readonly Post Post;
        public readonly CellGrid[] Grids;
        public readonly LiveMarker[] Markers;

        /// <summary>Null for a zone with no spots.</summary>
        public readonly SpotPatch[] Patches;
        public readonly LiveFlock[] Flocks;

        private readonly Pathfinder[] pathfinders;
        private readonly LiveMachine[] machines;

        /// <exception cref="SceneException">A flock has no room to spawn in.</exception>
        public Simulation(Scene scene)
        {
            World world = scene.World;
            Scene = scene;
            Clock = new Clock(world.TimeStep);
            Probe = new Probe(new Solids(world, scene.Obstacles));
            Post = new Post(scene, Clock);
            Grids = scene.Flocks.Select(flock => new CellGrid(world, flock, Ranges.Reach(flock.Fastest(), world)))
                        .ToArray();
            Markers = scene.Markers.Select(marker => new LiveMarker(marker)).ToArray();
            Patches =
                scene.Zones.Select(zone => zone.Spots == null ? null : new SpotPatch(zone, scene, Probe)).ToArray();
            pathfinders = new Pathfinder[scene.Roadmaps.Length];
            Flocks = scene.Flocks.Select(flock => new LiveFlock(flock, this)).ToArray();
            machines = Flocks.Select(flock => flock.Machine).Where(machine => machine != null).ToArray();
        }

        public Pathfinder PathsOn(Roadmap roadmap)
        {
            return pathfinders[roadmap.Index] ?? (pathfinders[roadmap.Index] = new Pathfinder(roadmap));
        }

        /// <summary>Advances the world by one fixed time step.</summary>
        public void Step()
        {
            // All flocks sort before any moves, so that each sees the others as they were at the start of the step.
            foreach (LiveFlock flock in Flocks)
            {
                flock.SortByCell();
            }
            foreach (LiveMarker marker in Markers)
            {
                marker.Track((float)Clock.TimeStep);
            }
            Post.Deliver(machines);
            foreach (LiveMachine machine in machines)
            {
                machine.Think();
            }
            foreach (SpotPatch patch in Patches)
            {
                patch?.Regrow((float)Clock.TimeStep);
            }
            foreach (LiveFlock flock in Flocks)
            {
                flock.PickGoals();
            }
            foreach (LiveFlock flock in Flocks)
            {
                flock.Advance();
            }
            Clock.Tick();
        }

        /// <summary>Tells of the changes of state in the last step, by flock and then by agent.</summary>
        public void Report(Action<Change> listener)
        {
            foreach (LiveMachine machine in machines)
            {
                Minds minds = machine.Minds;
                State[] states = minds.Machine.States;
                bool shared = minds.Machine.Scope == Scope.Flock;
                for (int agent = 0; agent < (shared ? Min(1, minds.State.Length) : minds.State.Length); agent++)
                {
                    if (minds.Left[agent] != Minds.None)
                    {
                        listener(new Change(machine.Flock.Index, shared ? -1 : agent, states[minds.Left[agent]],
                            states[minds.State[agent]]));
                    }
                }
            }
        }
    }
}
