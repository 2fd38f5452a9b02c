namespace Flockwright.Core
{
    /// <summary>
    /// What an agent carries from one step to the next. Its slot in the flock's array changes; its number stays.
    /// </summary>
    internal struct Agent
    {
        public Vec3 Position;
        public Vec3 Velocity;

        /// <summary>The unit vector that it faces along, also when it stands still.</summary>
        public Vec3 Heading;

        /// <summary>The direction that steering asks for, smoothed over the last few steps.</summary>
        public Vec3 Aim;

        /// <summary>The factor by which its speeds differ from the flock's.</summary>
        public float Pace;
        public int Number;
    }
}
