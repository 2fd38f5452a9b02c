namespace Flockwright.Core
{
    /// <summary>
    /// Steers to the flow of a field. Where there is hardly any it lets go, so that agents do not stall.
    /// </summary>
    internal sealed class FieldFollowing : Steering
    {
        /// <summary>A flow slower than this is hardly any, in m/s.</summary>
        private const float Still = 0.05f;

        private readonly Field field;
        private readonly Flock flock;

        public FieldFollowing(Field field, Flock flock)
        {
            this.field = field;
            this.flock = flock;
        }

        public override Vec3 Steer(Mover mover)
        {
            Vec3 flow = field.Sample(mover.Position);
            flow.Y = flock.Spatial ? flow.Y : 0;
            if (!flock.Accelerates)
            {
                return flow.Direction(Still);
            }
            float speed = flow.Length;
            float grip = speed * speed / (speed * speed + Still * Still);
            mover.Cruising *= 1 - grip;
            return (flow * mover.Pace - mover.Velocity) * grip;
        }
    }
}
