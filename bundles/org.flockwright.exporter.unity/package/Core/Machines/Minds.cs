using System.Linq;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// What the agents of a flock remember for their state machine. Arrays go by an agent's number.
    /// </summary>
    internal sealed class Minds
    {
        public const int None = -1;

        public readonly Machine Machine;
        public readonly int[] State;
        public readonly int[] Previous;

        /// <summary>The state that the game has asked for, to enter in the next step.</summary>
        public readonly int[] Forced;

        /// <summary>The state that it left in the last step.</summary>
        public readonly int[] Left;
        public readonly double[] EnteredAt;

        /// <summary>How many states it has entered; 0 until its first step.</summary>
        public readonly int[] Visits;

        /// <summary>A bit for each transition that is open, but whose chance came out against it.</summary>
        public readonly long[] Declined;

        private readonly int states;

        /// <summary>For each agent, how much say each state has. They add up to 1.</summary>
        private readonly float[] shares;
        private readonly float[] values;

        public Minds(Flock flock, World world)
        {
            int count = flock.Count;
            Machine = flock.Machine;
            states = Machine.States.Length;
            State = Enumerable.Repeat(Machine.Start.Index, count).ToArray();
            Previous = Enumerable.Repeat(None, count).ToArray();
            Forced = Enumerable.Repeat(None, count).ToArray();
            Left = Enumerable.Repeat(None, count).ToArray();
            EnteredAt = new double[count];
            Visits = new int[count];
            Declined = new long[count];
            shares = new float[count * states];
            values = new float[count * Machine.Variables.Length];
            for (int agent = 0; agent < count; agent++)
            {
                shares[agent * states + Machine.Start.Index] = 1;
            }
            foreach (Variable variable in Machine.Variables)
            {
                var dice = new Dice(world.Seed, flock.Id, "initial " + variable.Id);
                for (int agent = 0; agent < count; agent++)
                {
                    Set(agent, variable, variable.Initial + variable.Spread * dice.Unit(agent, 0));
                }
            }
        }

        public float Share(int agent, int state) => shares[agent * states + state];

        public float Value(int agent, Element variable) => values[agent * Machine.Variables.Length + variable.Index];

        public void Set(int agent, Variable variable, float value)
        {
            values[agent * Machine.Variables.Length + variable.Index] = Clamp(value, variable.Least, variable.Most);
        }

        /// <summary>A flock that shares one machine goes with any of its agents.</summary>
        public void Force(int agent, State state)
        {
            Forced[Machine.Scope == Scope.Flock ? Machine.Captain : agent] = state.Index;
        }

        public void Enter(int agent, int next, double time)
        {
            Left[agent] = State[agent];
            Previous[agent] = next == State[agent] ? Previous[agent] : State[agent];
            State[agent] = next;
            EnteredAt[agent] = time;
            Declined[agent] = 0;
            Visits[agent]++;
        }

        /// <summary>
        /// Gives the agent's state more say. All others give way together, so a blend cut short does not jump.
        /// </summary>
        public void Blend(int agent, float gain)
        {
            int own = agent * states + State[agent];
            float before = shares[own];
            if (before < 1)
            {
                float after = Min(1, before + gain);
                for (int at = agent * states; at < (agent + 1) * states; at++)
                {
                    shares[at] *= (1 - after) / (1 - before);
                }
                shares[own] = after;
            }
        }
    }
}
