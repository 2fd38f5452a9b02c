namespace Flockwright.Core
{
    /// <summary>What it takes to draw a flock, live or recorded.</summary>
    internal sealed class Cast : Element
    {
        public int Count;

        /// <summary>Only what a game shows of them is set. There are none if the flock has no machine.</summary>
        public State[] States;

        public static Cast Of(Flock flock)
        {
            var cast = new Cast { Id = flock.Id, Name = flock.Name, Index = flock.Index, Count = flock.Count };
            cast.States = flock.Machine?.States ?? new State[0];
            return cast;
        }
    }
}
