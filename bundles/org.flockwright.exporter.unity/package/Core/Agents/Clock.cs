namespace Flockwright.Core
{
    /// <summary>Counts steps. Seconds are multiplied out from them, so they do not drift.</summary>
    internal sealed class Clock
    {
        /// <summary>Lets a wait of a whole number of steps end on that step, whatever the rounding.</summary>
        public const double Slack = 1e-5;

        public readonly double TimeStep;

        public Clock(double timeStep)
        {
            TimeStep = timeStep;
        }

        public long Steps { get; private set; }

        public double Time { get; private set; }

        public void Tick()
        {
            Time = ++Steps * TimeStep;
        }
    }
}
