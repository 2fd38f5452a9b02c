using System;
using UnityEngine.Rendering;

namespace UnityEngine
{
    namespace Rendering
    {
        public enum ShadowCastingMode
        {
            Off,
            On
        }

        public enum LightProbeUsage
        {
            Off,
            BlendProbes
        }

        public enum IndexFormat
        {
            UInt16,
            UInt32
        }
    }

    public sealed class Mesh : Object
    {
        public IndexFormat indexFormat { get; set; }

        public Vector3[] vertices { get; set; }

        public Color32[] colors32 { get; set; }

        public int[] triangles { get; set; }

        public int subMeshCount { get; set; } = 1;

        /// <summary>One for each triangle, on the side from which Unity sees its corners run clockwise.</summary>
        internal Vector3[] Normals { get; private set; }

        public void RecalculateNormals()
        {
            Normals = new Vector3[triangles.Length / 3];
            for (int at = 0; at < triangles.Length; at += 3)
            {
                Vector3 first = vertices[triangles[at]];
                Normals[at / 3] =
                    Vector3.Cross(vertices[triangles[at + 1]] - first, vertices[triangles[at + 2]] - first).normalized;
            }
        }
    }

    public class Material : Object
    {
        public bool enableInstancing { get; set; }
    }

    public sealed class Sprite : Object
    {
    }

    public sealed class SpriteRenderer : Component
    {
        public Sprite sprite { get; set; }

        public bool flipX { get; set; }
    }

    public sealed class Camera : Component
    {
        public static Camera main { get; internal set; }
    }

    public sealed class SystemInfo
    {
        public static bool supportsInstancing { get; internal set; } = true;
    }

    public struct RenderParams
    {
        public RenderParams(Material mat) : this()
        {
            material = mat;
        }

        public Material material { get; set; }

        public int layer { get; set; }

        public ShadowCastingMode shadowCastingMode { get; set; }

        public bool receiveShadows { get; set; }

        public LightProbeUsage lightProbeUsage { get; set; }
    }

    /// <summary>
    /// Unity takes the parameters by "in", which reads the same at the call. It refuses what Unity refuses.
    /// </summary>
    public class Graphics
    {
        public static void RenderMesh(RenderParams rparams, Mesh mesh, int submeshIndex, Matrix4x4 objectToWorld)
        {
            Stage.DrawCalls++;
            Stage.Drawn.Add(new Drawn { Mesh = mesh, Material = rparams.material, Matrix = objectToWorld });
        }

        public static void RenderMeshInstanced<T>(
            RenderParams rparams, Mesh mesh, int submeshIndex, T[] instanceData, int instanceCount = -1)
            where T : struct
        {
            if (!SystemInfo.supportsInstancing || !rparams.material.enableInstancing || instanceCount > 511)
            {
                throw new InvalidOperationException("This cannot be drawn with instancing.");
            }
            Stage.DrawCalls++;
            var matrices = (Matrix4x4[])(object)instanceData;
            for (int index = 0; index < instanceCount; index++)
            {
                Stage.Drawn.Add(new Drawn { Mesh = mesh, Material = rparams.material, Matrix = matrices[index] });
            }
        }
    }
}
