using Flockwright.Core;
using UnityEditor.AssetImporters;
using UnityEngine;

namespace Flockwright.Editor
{
    /// <summary>
    /// Imports one of the exported files. A fault in it shows at once, and not only when the game is played.
    /// </summary>
    internal abstract class FlockImporter : ScriptedImporter
    {
        /// <summary>
        /// Unity derives file ids from it, and the exported prefabs hold those. It must never change.
        /// </summary>
        private const string MainIdentifier = "<root>";

        public override void OnImportAsset(AssetImportContext context)
        {
            try
            {
                ScriptableObject asset = Read(context);
                context.AddObjectToAsset(MainIdentifier, asset);
                context.SetMainObject(asset);
            }
            catch (SceneException fault)
            {
                context.LogImportError($"{context.assetPath}: {fault.Message}");
            }
        }

        protected abstract ScriptableObject Read(AssetImportContext context);
    }
}
