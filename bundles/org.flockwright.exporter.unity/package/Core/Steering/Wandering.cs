namespace Flockwright.Core
{
    /// <summary>
    /// Steers to a point that drifts round a circle or sphere ahead. The drift is smooth noise over time, so it needs
    /// no state and looks the same at any time step.
    /// </summary>
    internal sealed class Wandering : Steering
    {
        private readonly Dice dice;
        private readonly Clock clock;
        private readonly float period;
        private readonly bool spatial;

        public Wandering(Behavior wander, Flock flock, Surroundings surroundings)
        {
            dice = new Dice(surroundings.World.Seed, flock.Id, "wander");
            clock = surroundings.Clock;
            period = wander.Seconds;
            spatial = flock.Spatial;
        }

        public override Vec3 Steer(Mover mover)
        {
            int agent = mover.Number;
            double beats = clock.Time / period + dice.Unit(agent, -1);
            long beat = (long)beats;
            float phase = (float)(beats - beat);
            float blend = phase * phase * (3 - 2 * phase);
            float rise = spatial ? Noise(agent, 3 * beat + 1, blend) : 0;
            Vec3 wanted =
                new Vec3(Noise(agent, 3 * beat, blend), rise, Noise(agent, 3 * beat + 2, blend)).Direction(0.2f);

            // The circle's centre is two radii ahead, so the point is never more than 30 degrees off the heading.
            wanted.Add(mover.Heading, 2);
            return wanted.Direction(0);
        }

        private float Noise(int agent, long counter, float blend)
        {
            float from = dice.Signed(agent, counter);
            return from + (dice.Signed(agent, counter + 3) - from) * blend;
        }
    }
}
