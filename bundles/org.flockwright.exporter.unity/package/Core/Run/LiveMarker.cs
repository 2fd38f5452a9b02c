using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// A marker while the scene runs. The game moves it, and its velocity is worked out from that.
    /// </summary>
    internal sealed class LiveMarker
    {
        public Vec3 Position;
        public Vec3 Velocity;

        /// <summary>The way that it last went along the ground.</summary>
        public Vec3 Heading = new Vec3(0, 0, 1);

        /// <summary>
        /// A game moves it once a frame and not once a step, so the velocity is a mean over about this long.
        /// </summary>
        private const float SmoothingSeconds = 0.2f;

        /// <summary>A longer move between two steps is a teleport, in metres.</summary>
        private const float LongestStride = 5;

        /// <summary>
        /// Below this speed it stands still, and below a hundred times this it does not turn, in m/s.
        /// </summary>
        private const float Standstill = 1e-3f;

        private Vec3 last;

        public LiveMarker(Marker placed)
        {
            Position = last = placed.Position;
        }

        /// <summary>Notes how far it has come since the last step.</summary>
        public void Track(float seconds)
        {
            Vec3 stride = Position - last;
            float share = Min(1, seconds / SmoothingSeconds);
            Velocity = Velocity * (1 - share) + stride * share / seconds;
            if (stride.Length > LongestStride || Velocity.Length < Standstill)
            {
                Velocity = Vec3.Zero;
            }
            if (Velocity.FlatLength > 100 * Standstill)
            {
                Heading = new Vec3(Velocity.X, 0, Velocity.Z) / Velocity.FlatLength;
            }
            last = Position;
        }
    }
}
