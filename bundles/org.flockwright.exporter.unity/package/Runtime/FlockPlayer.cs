using System;
using System.Collections.Generic;
using System.Linq;
using Flockwright.Core;
using UnityEngine;

namespace Flockwright
{
    /// <summary>
    /// Plays and draws the flocks of a scene, live or baked. Its transform places the scene in the world.
    /// </summary>
    public abstract class FlockPlayer : MonoBehaviour
    {
        [Tooltip("The exported meshes, for flocks that have no look of their own.")]
        [SerializeField]
        private FlockMeshes meshes;

        [Tooltip("The material for the exported meshes.")]
        [SerializeField]
        private Material material;

        [Tooltip("The seconds that are played for each second of game time.")]
        [SerializeField, Min(0)]
        private float speed = 1;

        [Tooltip("Your own mesh, sprite or prefab for each flock.")]
        [SerializeField]
        private List<FlockLook> looks = new List<FlockLook>();

        private FlockView[] flocks;
        private Cast[] casts;

        internal FlockPlayer()
        {
        }

        /// <summary>
        /// The seconds that are played for each second of game time. With 0, only <see cref="Advance"/> plays.
        /// </summary>
        public float Speed
        {
            get { return speed; }
            set
            {
                speed = value >= 0 && !float.IsInfinity(value)
                    ? value
                    : throw new ArgumentOutOfRangeException(nameof(value), value, "The speed must be 0 or more.");
            }
        }

        /// <summary>The flocks, in the scene's order.</summary>
        public IReadOnlyList<FlockView> Flocks
        {
            get
            {
                EnsureStarted();
                return flocks;
            }
        }

        /// <summary>The flock with a name or an id.</summary>
        public FlockView Flock(string flock) => Flocks[Element.Find(casts, "flock", flock).Index];

        /// <summary>Plays on for some seconds. The component calls this itself in every frame.</summary>
        public abstract void Advance(float seconds);

        /// <summary>Starts again from the beginning, with new <see cref="Flocks"/>.</summary>
        public void Restart()
        {
            Poses[] poses = Begin();
            foreach (FlockView old in flocks ?? new FlockView[0])
            {
                old.Drawing?.Dispose();
            }
            casts = poses.Select(each => each.Cast).ToArray();
            flocks = poses.Select(each => new FlockView(each, transform)).ToArray();
            foreach (FlockView flock in flocks)
            {
                flock.Drawing = DrawingOf(flock.Poses);
            }
        }

        /// <summary>Reads the asset and starts to play it.</summary>
        internal abstract Poses[] Begin();

        internal void EnsureStarted()
        {
            if (flocks == null)
            {
                Restart();
            }
        }

        /// <summary>A fault is told once, and not in every frame.</summary>
        internal bool StartOrDisable()
        {
            try
            {
                EnsureStarted();
            }
            catch (SceneException fault)
            {
                Debug.LogError($"{name} cannot play: {fault.Message}", this);
                enabled = false;
            }
            return enabled;
        }

        internal void Draw()
        {
            foreach (FlockView flock in flocks)
            {
                flock.Drawing?.Draw();
            }
        }

        /// <summary>Keeps a look for each flock, also for those that a later export adds or renames.</summary>
        internal void ListLooks()
        {
            if (meshes == null)
            {
                return;
            }
            looks.RemoveAll(look => look.IsDefault && meshes.models.All(model => model.id != look.id));
            foreach (FlockMeshes.Model model in meshes.models)
            {
                if (LookOf(model.id) == null)
                {
                    looks.Add(new FlockLook { id = model.id });
                }
                LookOf(model.id).flock = model.name;
            }
        }

        private FlockLook LookOf(string id) => looks.Find(look => look.id == id);

        private Drawing DrawingOf(Poses poses)
        {
            FlockLook look = LookOf(poses.Cast.Id) ?? new FlockLook();
            if (look.hidden)
            {
                return null;
            }
            if (look.prefab != null || look.sprite != null)
            {
                return new PuppetDrawing(poses, look, transform);
            }
            FlockMeshes.Model model =
                meshes == null ? null : Array.Find(meshes.models, each => each.id == poses.Cast.Id);
            if (look.mesh == null && model == null || look.MaterialOf(0, material) == null)
            {
                Debug.LogWarning($"{name} has no mesh or no material for the flock \"{poses.Cast.Name}\".", this);
                return null;
            }
            return new InstancedDrawing(poses, look, model, material, transform);
        }
    }
}
