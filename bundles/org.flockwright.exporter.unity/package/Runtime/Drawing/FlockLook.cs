using System;
using UnityEngine;

namespace Flockwright
{
    /// <summary>
    /// How the designer wants a flock drawn. A prefab comes before a sprite, and that before a mesh.
    /// </summary>
    [Serializable]
    internal sealed class FlockLook
    {
        /// <summary>The Inspector takes it as the title of this entry.</summary>
        [HideInInspector]
        public string flock;

        [HideInInspector]
        public string id;

        [Tooltip("Drawn with instancing, in place of the exported mesh.")]
        public Mesh mesh;

        [Tooltip("One for each submesh. Tick Enable GPU Instancing on each, or agents are drawn one by one.")]
        public Material[] materials = new Material[0];

        [Tooltip("Each agent shows it, turned to the main camera. Draw it facing right.")]
        public Sprite sprite;

        [Tooltip("Each agent gets a copy. Its Animator, if it has one, plays the state named as the agent's clip.")]
        public GameObject prefab;

        [Tooltip("Turns a model that does not face +Z with +Y up, in degrees.")]
        public Vector3 rotation;

        public float scale = 1;

        [Tooltip("Draws nothing, for a flock that your own code draws.")]
        public bool hidden;

        public bool IsDefault => mesh == null && materials.Length == 0 && sprite == null && prefab == null && !hidden;

        /// <summary>The last material serves for all further submeshes.</summary>
        public Material MaterialOf(int submesh, Material fallback)
        {
            Material own = materials.Length == 0 ? null : materials[Math.Min(submesh, materials.Length - 1)];
            return own != null ? own : fallback;
        }
    }
}
