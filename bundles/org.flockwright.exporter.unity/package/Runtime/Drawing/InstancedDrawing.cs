using System.Linq;
using Flockwright.Core;
using UnityEngine;
using UnityEngine.Rendering;

namespace Flockwright
{
    /// <summary>Draws a flock's agents as instances of a mesh, with no object for each.</summary>
    internal sealed class InstancedDrawing : Drawing
    {
        /// <summary>The most that Unity takes in one call, for a shader with the usual two matrices each.</summary>
        private const int BatchSize = 511;

        private readonly Matrix4x4[] batch = new Matrix4x4[BatchSize];
        private readonly Poses poses;
        private readonly FlockLook look;
        private readonly Material fallback;
        private readonly Transform origin;

        /// <summary>By state; a flock with no machine has one.</summary>
        private readonly Mesh[] meshOfState;
        private readonly Mesh[] meshes;

        public InstancedDrawing(
            Poses poses, FlockLook look, FlockMeshes.Model model, Material fallback, Transform origin)
        {
            this.poses = poses;
            this.look = look;
            this.fallback = fallback;
            this.origin = origin;
            meshOfState = poses.Cast.States.DefaultIfEmpty().Select(state => MeshOf(state, model)).ToArray();
            meshes = meshOfState.Distinct().ToArray();
        }

        public override void Draw()
        {
            Matrix4x4 toWorld = origin.localToWorldMatrix;
            Matrix4x4 fit = Matrix4x4.TRS(Vector3.zero, Quaternion.Euler(look.rotation), Vector3.one * look.scale);

            // Most flocks need neither of these products.
            bool isPlaced = !toWorld.isIdentity;
            bool isFitted = !fit.isIdentity;
            foreach (Mesh mesh in meshes)
            {
                int count = 0;
                for (int agent = 0; agent < poses.Cast.Count; agent++)
                {
                    if (ReferenceEquals(meshOfState[poses.States[agent]], mesh))
                    {
                        Matrix4x4 matrix = Axes.ToUnity(poses[agent]);
                        matrix = isFitted ? matrix * fit : matrix;
                        batch[count++] = isPlaced ? toWorld * matrix : matrix;
                    }
                    if (count == BatchSize)
                    {
                        Submit(mesh, count);
                        count = 0;
                    }
                }
                Submit(mesh, count);
            }
        }

        private Mesh MeshOf(State state, FlockMeshes.Model model)
        {
            if (look.mesh != null)
            {
                return look.mesh;
            }
            return state != null && state.Grounded && model.walking != null ? model.walking : model.mesh;
        }

        private void Submit(Mesh mesh, int count)
        {
            for (int submesh = 0; submesh < mesh.subMeshCount && count > 0; submesh++)
            {
                Material material = look.MaterialOf(submesh, fallback);
                if (material != null)
                {
                    Submit(mesh, submesh, material, count);
                }
            }
        }

        private void Submit(Mesh mesh, int submesh, Material material, int count)
        {
            var parameters = new RenderParams(material);
            parameters.layer = origin.gameObject.layer;
            parameters.shadowCastingMode = ShadowCastingMode.On;
            parameters.receiveShadows = true;
            parameters.lightProbeUsage = LightProbeUsage.BlendProbes;
            if (material.enableInstancing && SystemInfo.supportsInstancing)
            {
                Graphics.RenderMeshInstanced(parameters, mesh, submesh, batch, count);
                return;
            }
            for (int index = 0; index < count; index++)
            {
                Graphics.RenderMesh(parameters, mesh, submesh, batch[index]);
            }
        }
    }
}
