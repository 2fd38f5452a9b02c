using System;
using System.Linq;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// Plays a simulation by a game's clock. It takes whole fixed steps, so the run is the same at any frame rate, and
    /// gives poses between the last two, so the motion is smooth.
    /// </summary>
    internal sealed class Playback
    {
        /// <summary>
        /// A longer frame is played as this many seconds, or catching up would make the next one longer still.
        /// </summary>
        public const double LongestFrame = 0.25;

        public readonly Simulation Simulation;
        public readonly Poses[] Flocks;

        /// <summary>Frames that add up to a step but for rounding count as one, in steps.</summary>
        private const double Rounding = 1e-6;

        private readonly Action<Change> listener;

        /// <summary>For each flock: an agent that goes farther than this in a step has wrapped or respawned.</summary>
        private readonly float[] longestStrides;

        /// <summary>The time that is not simulated yet, in steps.</summary>
        private double pending;

        /// <summary>
        /// The listener hears of changes after each step, so what it does takes effect at any frame rate alike.
        /// </summary>
        public Playback(Simulation simulation, Action<Change> listener)
        {
            this.listener = listener;
            Simulation = simulation;
            Flocks = simulation.Scene.Flocks.Select(flock => new Poses(Cast.Of(flock))).ToArray();
            longestStrides = simulation.Scene.Flocks.Select(LongestStride).ToArray();
            Capture();
            Capture();
        }

        /// <summary>Takes the seconds since the last frame.</summary>
        public void Advance(double seconds)
        {
            if (!(seconds >= 0))
            {
                throw new ArgumentOutOfRangeException(nameof(seconds), seconds, "The time must be 0 or more.");
            }
            pending += Min(seconds, LongestFrame) / Simulation.Clock.TimeStep;
            while (pending + Rounding >= 1)
            {
                pending--;
                Simulation.Step();
                Capture();
                Simulation.Report(listener);
            }
            foreach (Poses poses in Flocks)
            {
                poses.Share = (float)Max(0, pending);
            }
        }

        private float LongestStride(Flock flock)
        {
            double top = flock.Fastest().Limits.MaxSpeed * (1 + flock.Variation);
            return (float)(1.25 * top * Simulation.Clock.TimeStep + flock.Radius);
        }

        private void Capture()
        {
            foreach (LiveFlock live in Simulation.Flocks)
            {
                Poses poses = Flocks[live.Flock.Index];
                for (int slot = 0; slot < live.Agents.Length; slot++)
                {
                    ref Agent agent = ref live.Agents[slot];
                    ref Pose later = ref poses.Later[agent.Number];
                    Pose before = later;
                    later.Position = agent.Position;
                    later.Heading = agent.Heading;
                    bool jumped = (later.Position - before.Position).Length > longestStrides[live.Flock.Index];
                    poses.Earlier[agent.Number] = jumped ? later : before;
                }
                Array.Copy(live.StateOf, poses.States, poses.States.Length);
            }
        }
    }
}
