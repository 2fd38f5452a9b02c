using System;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// The game's way into a simulation. Elements are given by id or by name, and every argument is checked, so that no
    /// call can spoil a step.
    /// </summary>
    internal sealed class Controls
    {
        private readonly Simulation simulation;

        public Controls(Simulation simulation)
        {
            this.simulation = simulation;
        }

        public LiveMarker Marker(string marker)
        {
            return simulation.Markers[Element.Find(simulation.Scene.Markers, "marker", marker).Index];
        }

        public void MoveMarker(string marker, Vec3 position)
        {
            Marker(marker).Position = Finite(position);
        }

        public void Send(string message, string flock, double delay)
        {
            Send(message, Letter.To(Find(flock).Flock.Index, Letter.Any), delay);
        }

        public void Send(string message, string flock, int agent, double delay)
        {
            Flock addressed = Find(flock).Flock;
            Send(message, Letter.To(addressed.Index, Checked(agent, addressed)), delay);
        }

        public void SendWithin(string message, Vec3 centre, float radius, double delay)
        {
            if (!(radius >= 0))
            {
                throw new ArgumentOutOfRangeException(nameof(radius), radius, "The radius must be 0 or more.");
            }
            Send(message, Letter.ToAllWithin(Letter.Any, Finite(centre), radius), delay);
        }

        public void Force(string flock, string state)
        {
            LiveMachine live = MachineOf(flock);
            State wanted = Element.Find(live.Minds.Machine.States, "state", state);
            for (int agent = 0; agent < live.Flock.Count; agent++)
            {
                live.Minds.Force(agent, wanted);
            }
        }

        public void Force(string flock, int agent, string state)
        {
            LiveMachine live = MachineOf(flock);
            live.Minds.Force(Checked(agent, live.Flock), Element.Find(live.Minds.Machine.States, "state", state));
        }

        public float Variable(string flock, int agent, string variable)
        {
            LiveMachine live = MachineOf(flock);
            return live.Minds.Value(Checked(agent, live.Flock), VariableOf(live, variable));
        }

        public void SetVariable(string flock, int agent, string variable, float value)
        {
            if (float.IsNaN(value))
            {
                throw new ArgumentException("The value must be a number.", nameof(value));
            }
            LiveMachine live = MachineOf(flock);
            live.Minds.Set(Checked(agent, live.Flock), VariableOf(live, variable), value);
        }

        private static Variable VariableOf(LiveMachine live, string variable)
        {
            return Element.Find(live.Minds.Machine.Variables, "variable", variable);
        }

        private static Vec3 Finite(Vec3 position)
        {
            return IsFinite(position.X + position.Y + position.Z)
                ? position
                : throw new ArgumentException("A position must be finite.");
        }

        private static int Checked(int agent, Flock flock)
        {
            if (agent < 0 || agent >= flock.Count)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(agent), agent, $"\"{flock.Name}\" has {flock.Count} agents.");
            }
            return agent;
        }

        private void Send(string message, Letter addressed, double delay)
        {
            if (!(delay >= 0 && IsFinite(delay)))
            {
                throw new ArgumentOutOfRangeException(nameof(delay), delay, "The delay must be 0 or more.");
            }
            simulation.Post.Send(message ?? throw new ArgumentNullException(nameof(message)), addressed, delay);
        }

        private LiveFlock Find(string flock)
        {
            return simulation.Flocks[Element.Find(simulation.Scene.Flocks, "flock", flock).Index];
        }

        private LiveMachine MachineOf(string flock)
        {
            return Find(flock).Machine ?? throw new ArgumentException($"The flock \"{flock}\" has no state machine.");
        }
    }
}
