namespace Flockwright.Core
{
    /// <summary>A message on its way.</summary>
    internal struct Letter
    {
        /// <summary>In place of the number of an agent or the index of a flock.</summary>
        public const int Any = -1;

        public string Message;
        public double Due;
        public int Flock;
        public int Agent;
        public Vec3 Centre;

        /// <summary>Below 0 if the letter is not for a place.</summary>
        public float Radius;

        /// <summary>The sender of a letter for a place, who does not hear it.</summary>
        public int SparedFlock;
        public int SparedAgent;

        public static Letter To(int flock, int agent)
        {
            return new Letter { Flock = flock, Agent = agent, Radius = -1, SparedFlock = Any };
        }

        public static Letter ToAllWithin(int flock, Vec3 centre, float radius)
        {
            return new Letter { Flock = flock, Centre = centre, Radius = radius, SparedFlock = Any };
        }
    }
}
