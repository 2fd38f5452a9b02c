using System.Collections.Generic;

namespace Flockwright.Core
{
    internal enum Scope
    {
        Flock,
        Agent
    }

    /// <summary>A state machine, which picks the behaviours of the flocks that use it.</summary>
    internal sealed class Machine : Element
    {
        /// <summary>The most transitions out of a state, and messages waited for. Each is a bit of a long.</summary>
        public const int Most = 64;

        /// <summary>The number of the agent that decides for a whole flock.</summary>
        public const int Captain = 0;

        public Scope Scope;
        public State Start;
        public Variable[] Variables;
        public State[] States;

        /// <summary>Its different terms, each after its operands.</summary>
        public readonly List<Term> Terms = new List<Term>();

        /// <summary>The messages that its transitions wait for.</summary>
        public readonly List<string> Messages = new List<string>();
    }

    /// <summary>
    /// A number that each agent has. It starts with up to the spread more than the initial value.
    /// </summary>
    internal sealed class Variable : Element
    {
        public float Initial;
        public float Spread;
        public float Least;
        public float Most;
    }

    internal sealed class State : Element
    {
        /// <summary>The name of the animation for the game to play; it may be empty.</summary>
        public string Clip;

        /// <summary>Whether fliers come down and walk.</summary>
        public bool Grounded;
        public Limits? Limits;
        public float BlendTime;
        public Behavior[] Behaviors;
        public Rate[] Rates;
        public Deed[] Deeds;

        /// <summary>In order of priority.</summary>
        public Transition[] Transitions;
    }

    /// <summary>Changes a variable steadily, while a condition holds or if it is null.</summary>
    internal sealed class Rate
    {
        public Variable Variable;
        public float PerSecond;
        public Term Condition;
    }

    /// <summary>A way out of a state. It is open when its guard, its message and its time-out all allow.</summary>
    internal sealed class Transition
    {
        public string Id;

        /// <summary>Null leads back to the state before.</summary>
        public State To;
        public Term Guard;
        public string Message;
        public float Timeout;
        public float TimeoutSpread;
        public float Chance;
    }

    internal enum Moment
    {
        Enter,
        Execute,
        Exit
    }

    /// <summary>An action: something that an agent does in a state, besides steering.</summary>
    internal abstract class Deed
    {
        public Moment Moment;

        /// <summary>Null always holds.</summary>
        public Term Condition;
    }

    internal sealed class Assignment : Deed
    {
        public Variable Variable;
        public Term Value;
        public float Spread;
    }

    internal enum Recipients
    {
        Self,
        Nearest,
        Flock,
        Radius
    }

    internal sealed class Sending : Deed
    {
        public string Message;
        public Recipients To;

        /// <summary>Null is the sender's flock, or within a radius any.</summary>
        public Flock Flock;
        public float Radius;
        public float Delay;
    }
}
