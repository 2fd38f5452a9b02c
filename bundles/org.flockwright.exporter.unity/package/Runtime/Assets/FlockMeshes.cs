using System;
using UnityEngine;

namespace Flockwright
{
    /// <summary>
    /// An imported .flockmeshes file: the level, and the mesh that each flock has until it is given another.
    /// </summary>
    internal sealed class FlockMeshes : ScriptableObject
    {
        [SerializeField]
        internal Model[] models;

        [Serializable]
        internal sealed class Model
        {
            public string name;
            public string id;
            public Mesh mesh;

            /// <summary>The mesh for the states in which fliers walk; null if the flock has none.</summary>
            public Mesh walking;
        }
    }
}
