using System.IO;
using Flockwright.Core;
using UnityEditor.AssetImporters;
using UnityEngine;

namespace Flockwright.Editor
{
    [ScriptedImporter(1, "flockscene")]
    internal sealed class FlockSceneImporter : FlockImporter
    {
        protected override ScriptableObject Read(AssetImportContext context)
        {
            string json = File.ReadAllText(context.assetPath);
            SceneDecoder.Decode(json);
            var scene = ScriptableObject.CreateInstance<FlockScene>();
            scene.json = json;
            return scene;
        }
    }
}
