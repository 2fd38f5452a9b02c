using UnityEngine;

namespace Flockwright
{
    /// <summary>An imported .flockscene file, for <see cref="LiveFlocks"/> to play.</summary>
    internal sealed class FlockScene : ScriptableObject
    {
        [SerializeField, HideInInspector]
        internal string json;
    }
}
