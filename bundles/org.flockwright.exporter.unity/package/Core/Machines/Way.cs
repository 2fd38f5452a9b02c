namespace Flockwright.Core
{
    /// <summary>A transition while it runs.</summary>
    internal sealed class Way
    {
        private readonly Transition transition;
        private readonly Minds minds;
        private readonly Formulas formulas;
        private readonly Mailbox mailbox;
        private readonly Clock clock;
        private readonly long message;
        private readonly Dice timeouts;
        private readonly Dice chances;

        public Way(Transition transition, LiveMachine machine, Surroundings surroundings)
        {
            this.transition = transition;
            minds = machine.Minds;
            formulas = machine.Formulas;
            mailbox = machine.Mailbox;
            clock = surroundings.Clock;
            message = mailbox.BitOf(transition.Message);
            timeouts = new Dice(surroundings.World.Seed, machine.Flock.Id, "timeout " + transition.Id);
            chances = new Dice(surroundings.World.Seed, machine.Flock.Id, "chance " + transition.Id);
        }

        /// <summary>It is <see cref="Minds.None"/> for a way back from the first state.</summary>
        public int Destination(int agent) => transition.To?.Index ?? minds.Previous[agent];

        public bool IsLucky(int agent) => chances.Unit(agent, clock.Steps) < transition.Chance;

        public bool IsOpen(Mover mover)
        {
            int agent = mover.Number;
            if (Destination(agent) == Minds.None || (mailbox.HeardBy(agent) & message) != message)
            {
                return false;
            }
            double overdue = clock.Time - minds.EnteredAt[agent] + Clock.Slack - transition.Timeout;
            float spread = transition.TimeoutSpread;
            bool due =
                overdue >= 0 && (overdue >= spread || overdue >= spread * timeouts.Unit(agent, minds.Visits[agent]));
            return due && formulas.Holds(transition.Guard, mover);
        }
    }
}
