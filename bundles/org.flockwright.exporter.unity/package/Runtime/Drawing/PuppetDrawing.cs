using System.Linq;
using Flockwright.Core;
using UnityEngine;

namespace Flockwright
{
    /// <summary>Gives each agent an object of its own: a copy of a prefab, or a sprite.</summary>
    internal sealed class PuppetDrawing : Drawing
    {
        private const float FadeSeconds = 0.15f;

        private readonly Poses poses;
        private readonly FlockLook look;
        private readonly Transform parent;
        private readonly Puppet[] puppets;

        public PuppetDrawing(Poses poses, FlockLook look, Transform origin)
        {
            this.poses = poses;
            this.look = look;
            parent = NewChild(poses.Cast.Name, origin).transform;
            puppets = Enumerable.Range(0, poses.Cast.Count).Select(NewPuppet).ToArray();
            Draw();
        }

        public override void Draw()
        {
            Camera camera = Camera.main;
            Quaternion fit = Quaternion.Euler(look.rotation);
            for (int agent = 0; agent < puppets.Length; agent++)
            {
                Puppet puppet = puppets[agent];

                // The game may have destroyed it.
                if (puppet.Body == null)
                {
                    continue;
                }
                Matrix4x4 pose = Axes.ToUnity(poses[agent]);
                puppet.Body.localPosition = Axes.PositionOf(pose);
                if (puppet.Sprite == null)
                {
                    puppet.Body.localRotation = Axes.RotationOf(pose) * fit;
                }
                else if (camera != null)
                {
                    puppet.Body.rotation = camera.transform.rotation * fit;
                    puppet.Sprite.flipX =
                        Vector3.Dot(parent.rotation * Axes.ForwardOf(pose), camera.transform.right) < 0;
                }
                Animate(puppet, poses.StateOf(agent)?.Clip);
            }
        }

        public override GameObject InstanceOf(int agent)
        {
            return puppets[agent].Body == null ? null : puppets[agent].Body.gameObject;
        }

        public override void Dispose()
        {
            if (parent != null)
            {
                UnityEngine.Object.Destroy(parent.gameObject);
            }
        }

        private static GameObject NewChild(string name, Transform parent)
        {
            var child = new GameObject(name) { layer = parent.gameObject.layer };
            child.transform.SetParent(parent, false);
            return child;
        }

        /// <summary>An animator that is switched off has no states yet, so the clip waits for it.</summary>
        private static void Animate(Puppet puppet, string clip)
        {
            if (clip != puppet.Clip && puppet.Animator != null && puppet.Animator.isInitialized)
            {
                puppet.Clip = clip;
                int state = Animator.StringToHash(clip);
                if (puppet.Animator.HasState(0, state))
                {
                    puppet.Animator.CrossFadeInFixedTime(state, FadeSeconds);
                }
            }
        }

        private Puppet NewPuppet(int agent)
        {
            var puppet = new Puppet();
            GameObject body =
                look.prefab != null ? UnityEngine.Object.Instantiate(look.prefab, parent) : NewChild("", parent);
            body.name = poses.Cast.Name + " " + agent;
            puppet.Body = body.transform;
            puppet.Body.localScale *= look.scale;
            puppet.Animator = body.GetComponentInChildren<Animator>();
            if (look.prefab == null)
            {
                puppet.Sprite = body.AddComponent<SpriteRenderer>();
                puppet.Sprite.sprite = look.sprite;
            }
            return puppet;
        }

        private sealed class Puppet
        {
            public Transform Body;
            public SpriteRenderer Sprite;
            public Animator Animator;
            public string Clip;
        }
    }
}
