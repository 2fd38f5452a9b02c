namespace Flockwright.Core
{
    /// <summary>An agent, or a whole flock, has gone from one state to another.</summary>
    internal struct Change
    {
        public readonly int Flock;

        /// <summary>It is -1 if the flock shares one machine.</summary>
        public readonly int Agent;
        public readonly State From;
        public readonly State To;

        public Change(int flock, int agent, State from, State to)
        {
            Flock = flock;
            Agent = agent;
            From = from;
            To = to;
        }
    }
}
