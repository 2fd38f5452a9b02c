using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using Flockwright.Core;
using UnityEditor.AssetImporters;
using UnityEngine;
using UnityEngine.Rendering;

namespace Flockwright.Editor
{
    /// <summary>
    /// Makes meshes of the exported triangles, which are in the scene's axes and have a colour for each part.
    /// </summary>
    [ScriptedImporter(1, "flockmeshes")]
    internal sealed class FlockMeshesImporter : FlockImporter
    {
        /// <summary>The exported prefabs hold the file id that Unity derives from it. It must never change.</summary>
        private const string LevelIdentifier = "Level";

        protected override ScriptableObject Read(AssetImportContext context)
        {
            JsonValue json = JsonParser.Parse(File.ReadAllText(context.assetPath), "meshes");
            context.AddObjectToAsset(LevelIdentifier, MeshOf("Level", json["level"], Axes.ToUnity));
            var meshes = ScriptableObject.CreateInstance<FlockMeshes>();
            meshes.models = json["flocks"].Each(flock => ModelOf(flock, context));
            return meshes;
        }

        private static FlockMeshes.Model ModelOf(JsonValue json, AssetImportContext context)
        {
            var model = new FlockMeshes.Model { id = json["id"].Text, name = json["name"].Text };
            model.mesh = MeshOf(model.name, json["mesh"], FacingForward);
            context.AddObjectToAsset("Flock " + model.id, model.mesh);
            if (json.Find("walking") != null)
            {
                model.walking = MeshOf(model.name + " walking", json["walking"], FacingForward);
                context.AddObjectToAsset("Walking " + model.id, model.walking);
            }
            return model;
        }

        /// <summary>
        /// Mirroring leaves a model facing -Z, so it is turned round, to face the way that Unity's models do.
        /// </summary>
        private static Vector3 FacingForward(Vec3 corner) => Axes.ToUnity(new Vec3(-corner.X, corner.Y, -corner.Z));

        private static Mesh MeshOf(string name, JsonValue parts, Func<Vec3, Vector3> convert)
        {
            var vertices = new List<Vector3>();
            var colors = new List<Color32>();
            foreach (JsonValue part in parts.Items)
            {
                int rgb = part["color"].Whole(0, 0xFFFFFF);
                var color = new Color32((byte)(rgb >> 16), (byte)((rgb >> 8) & 0xFF), (byte)(rgb & 0xFF), 0xFF);
                float[] numbers = part["triangles"].Floats();
                part["triangles"].Require(numbers.Length % 9 == 0, "each triangle needs nine numbers");

                // A mirror turns triangles inside out, so their corners are taken from the last to the first.
                for (int at = numbers.Length - 3; at >= 0; at -= 3)
                {
                    vertices.Add(convert(new Vec3(numbers[at], numbers[at + 1], numbers[at + 2])));
                    colors.Add(color);
                }
            }
            var mesh = new Mesh { name = name };
            mesh.indexFormat = vertices.Count > ushort.MaxValue ? IndexFormat.UInt32 : IndexFormat.UInt16;
            mesh.vertices = vertices.ToArray();
            mesh.colors32 = colors.ToArray();
            mesh.triangles = Enumerable.Range(0, vertices.Count).ToArray();
            mesh.RecalculateNormals();
            return mesh;
        }
    }
}
