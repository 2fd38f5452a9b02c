using System.IO;
using Flockwright.Core;
using UnityEditor.AssetImporters;
using UnityEngine;

namespace Flockwright.Editor
{
    [ScriptedImporter(1, "flockbake")]
    internal sealed class FlockRecordingImporter : FlockImporter
    {
        protected override ScriptableObject Read(AssetImportContext context)
        {
            var parsed = new Recording(File.ReadAllBytes(context.assetPath));
            var recording = ScriptableObject.CreateInstance<FlockRecording>();
            recording.bytes = parsed.Bytes;
            return recording;
        }
    }
}
