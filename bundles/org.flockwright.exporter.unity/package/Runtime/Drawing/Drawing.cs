using UnityEngine;

namespace Flockwright
{
    /// <summary>Shows the agents of one flock.</summary>
    internal abstract class Drawing
    {
        public abstract void Draw();

        public virtual GameObject InstanceOf(int agent) => null;

        /// <summary>Removes whatever it has put into the scene.</summary>
        public virtual void Dispose()
        {
        }
    }
}
