using System.Linq;

namespace Flockwright.Core
{
    /// <summary>The state machine of one flock while it runs.</summary>
    internal sealed class LiveMachine
    {
        public readonly Flock Flock;
        public readonly Minds Minds;
        public readonly Mailbox Mailbox;
        public readonly Formulas Formulas;

        private readonly Mover mover = new Mover();
        private readonly Agent[] sorted;
        private readonly Clock clock;
        private readonly LiveState[] states;

        /// <summary>Each comes after the means within it.</summary>
        private readonly Term[] means;

        /// <summary>Null unless a guard counts neighbours.</summary>
        private readonly Neighbors neighbors;

        public LiveMachine(Flock flock, Surroundings surroundings, Pilot[] pilots, Neighbors neighbors)
        {
            Machine machine = flock.Machine;
            Flock = flock;
            Minds = new Minds(flock, surroundings.World);
            Mailbox = new Mailbox(flock, surroundings.Grids[flock.Index]);
            Formulas = new Formulas(machine, new Perceptions(flock, surroundings, Minds, pilots));
            sorted = surroundings.Grids[flock.Index].Sorted;
            clock = surroundings.Clock;
            states = machine.States.Select(state => new LiveState(state, this, surroundings)).ToArray();
            means = machine.Terms.Where(term => term.Operator == Operator.Mean).ToArray();
            bool counts = machine.Terms.Any(term => term.Operator == Operator.Neighbors);
            this.neighbors = counts ? neighbors : null;
        }

        private LiveState Current => states[Minds.State[mover.Number]];

        /// <summary>
        /// Takes at most one transition for each agent, and runs the actions. All flocks must have been sorted.
        /// </summary>
        public void Think()
        {
            if (sorted.Length == 0)
            {
                return;
            }
            foreach (Term mean in means)
            {
                TakeMean(mean);
            }
            bool shared = Flock.Machine.Scope == Scope.Flock;
            int order = shared ? AskTheCaptain() : Minds.None;
            for (int slot = 0; slot < sorted.Length; slot++)
            {
                Load(slot);
                Begin();
                Act(shared ? order : Decide());
            }
            Mailbox.Empty();
        }

        private void Load(int slot)
        {
            mover.Load(sorted, slot);
            neighbors?.Gather(mover);
        }

        private void TakeMean(Term mean)
        {
            double sum = 0;
            for (int slot = 0; slot < sorted.Length; slot++)
            {
                Load(slot);
                sum += Formulas.Value(mean.Operands[0], mover);
            }
            Formulas.SetMean(mean, (float)(sum / sorted.Length));
        }

        private int AskTheCaptain()
        {
            int slot = 0;
            while (sorted[slot].Number != Machine.Captain)
            {
                slot++;
            }
            Load(slot);
            Begin();
            return Decide();
        }

        /// <summary>Runs the first state's enter actions for an agent that has not had a step yet.</summary>
        private void Begin()
        {
            if (Minds.Visits[mover.Number] == 0)
            {
                Minds.Visits[mover.Number] = 1;
                Current.Act(Moment.Enter, mover);
            }
        }

        private int Decide()
        {
            int forced = Minds.Forced[mover.Number];
            Minds.Forced[mover.Number] = Minds.None;
            return forced == Minds.None ? Current.Choose(mover) : forced;
        }

        private void Act(int next)
        {
            Minds.Left[mover.Number] = Minds.None;
            if (next != Minds.None)
            {
                Current.Act(Moment.Exit, mover);
                Minds.Enter(mover.Number, next, clock.Time);
                Current.Act(Moment.Enter, mover);
            }
            Current.Execute(mover);
        }
    }
}
