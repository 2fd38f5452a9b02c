using UnityEngine;

namespace Flockwright
{
    /// <summary>An imported .flockbake file, for <see cref="BakedFlocks"/> to play.</summary>
    [PreferBinarySerialization]
    internal sealed class FlockRecording : ScriptableObject
    {
        [SerializeField, HideInInspector]
        internal byte[] bytes;
    }
}
