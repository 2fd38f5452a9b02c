using Flockwright.Core;

namespace Flockwright
{
    /// <summary>An agent, or a whole flock, has gone from one state to another.</summary>
    public struct StateChange
    {
        /// <summary>The <see cref="Agent"/> of a flock that shares one state machine.</summary>
        public const int WholeFlock = -1;

        internal StateChange(FlockView flock, Change change)
        {
            Flock = flock;
            Agent = change.Agent;
            From = change.From.Name;
            To = change.To.Name;
            Clip = change.To.Clip;
        }

        /// <summary>The flock that it happened in.</summary>
        public FlockView Flock { get; }

        /// <summary>The agent's number, or <see cref="WholeFlock"/>.</summary>
        public int Agent { get; }

        /// <summary>The name of the state that was left.</summary>
        public string From { get; }

        /// <summary>The name of the state that was entered.</summary>
        public string To { get; }

        /// <summary>The animation that the new state asks for; it may be empty.</summary>
        public string Clip { get; }
    }
}
