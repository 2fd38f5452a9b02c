using System;
using System.Linq;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>A state while it runs: its ways out, its actions and its rates.</summary>
    internal sealed class LiveState
    {
        private readonly State state;
        private readonly Flock flock;
        private readonly Minds minds;
        private readonly Formulas formulas;
        private readonly Surroundings surroundings;
        private readonly float timeStep;
        private readonly Way[] ways;

        /// <summary>One for each deed of the state.</summary>
        private readonly Action<Mover>[] deeds;

        public LiveState(State state, LiveMachine machine, Surroundings surroundings)
        {
            this.state = state;
            this.surroundings = surroundings;
            flock = machine.Flock;
            minds = machine.Minds;
            formulas = machine.Formulas;
            timeStep = (float)surroundings.World.TimeStep;
            ways = state.Transitions.Select(transition => new Way(transition, machine, surroundings)).ToArray();
            deeds =
                state.Deeds.Select(deed => deed is Sending ? Start((Sending)deed) : Start((Assignment)deed)).ToArray();
        }

        /// <summary>Where the first transition that the agent takes leads, or <see cref="Minds.None"/>.</summary>
        public int Choose(Mover mover)
        {
            int agent = mover.Number;
            for (int index = 0; index < ways.Length; index++)
            {
                long bit = 1L << index;
                if (!ways[index].IsOpen(mover))
                {
                    minds.Declined[agent] &= ~bit;
                }
                else if ((minds.Declined[agent] & bit) == 0 && ways[index].IsLucky(agent))
                {
                    return ways[index].Destination(agent);
                }
                else
                {
                    minds.Declined[agent] |= bit;
                }
            }
            return Minds.None;
        }

        public void Act(Moment moment, Mover mover)
        {
            for (int index = 0; index < deeds.Length; index++)
            {
                if (state.Deeds[index].Moment == moment && formulas.Holds(state.Deeds[index].Condition, mover))
                {
                    deeds[index](mover);
                }
            }
        }

        /// <summary>Does all that the state does in every step.</summary>
        public void Execute(Mover mover)
        {
            Act(Moment.Execute, mover);
            foreach (Rate rate in state.Rates)
            {
                if (formulas.Holds(rate.Condition, mover))
                {
                    float change = rate.PerSecond * timeStep;
                    minds.Set(mover.Number, rate.Variable, minds.Value(mover.Number, rate.Variable) + change);
                }
            }
            minds.Blend(mover.Number, timeStep / Max(timeStep, state.BlendTime));
        }

        private Action<Mover> Start(Assignment assignment)
        {
            var spreads = new Dice(surroundings.World.Seed, flock.Id, "assign " + assignment.Variable.Id);
            return mover =>
            {
                float extra = assignment.Spread * spreads.Unit(mover.Number, surroundings.Clock.Steps);
                minds.Set(mover.Number, assignment.Variable, formulas.Value(assignment.Value, mover) + extra);
            };
        }

        private Action<Mover> Start(Sending sending)
        {
            NearestAgent nearest =
                sending.To == Recipients.Nearest ? new NearestAgent(sending.Flock ?? flock, flock, surroundings) : null;
            return mover =>
            {
                bool speaks = flock.Machine.Scope == Scope.Agent || mover.Number == Machine.Captain;
                if (speaks && (nearest == null || nearest.Find(mover)))
                {
                    surroundings.Post.Send(sending.Message, Address(sending, mover, nearest), sending.Delay);
                }
            };
        }

        private Letter Address(Sending sending, Mover sender, NearestAgent nearest)
        {
            switch (sending.To)
            {
                case Recipients.Self:
                    return Letter.To(flock.Index, sender.Number);
                case Recipients.Nearest:
                    return Letter.To((sending.Flock ?? flock).Index, nearest.Number);
                case Recipients.Flock:
                    return Letter.To((sending.Flock ?? flock).Index, Letter.Any);
                default:
                    Letter letter =
                        Letter.ToAllWithin(sending.Flock?.Index ?? Letter.Any, sender.Position, sending.Radius);
                    letter.SparedFlock = flock.Index;
                    letter.SparedAgent = sender.Number;
                    return letter;
            }
        }
    }
}
