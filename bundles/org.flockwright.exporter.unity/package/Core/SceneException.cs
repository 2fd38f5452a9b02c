using System;

namespace Flockwright.Core
{
    /// <summary>
    /// A scene or a recording cannot be read or played. The message names the place and the cause.
    /// </summary>
    internal sealed class SceneException : InvalidOperationException
    {
        public SceneException(string message) : base(message)
        {
        }
    }
}
