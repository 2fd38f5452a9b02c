using System.Collections.Generic;
using System;

namespace UnityEditor.AssetImporters
{
    public abstract class ScriptedImporter
    {
        public abstract void OnImportAsset(AssetImportContext ctx);
    }

    public class ScriptedImporterAttribute : Attribute
    {
        public ScriptedImporterAttribute(int version, string ext)
        {
            fileExtensions = new[] { ext };
        }

        public string[] fileExtensions { get; }
    }

    public class AssetImportContext
    {
        internal readonly Dictionary<string, UnityEngine.Object> Objects = new Dictionary<string, UnityEngine.Object>();
        internal readonly List<string> Errors = new List<string>();

        public string assetPath { get; internal set; }

        public void AddObjectToAsset(string identifier, UnityEngine.Object obj) => Objects.Add(identifier, obj);

        public void SetMainObject(UnityEngine.Object obj)
        {
            if (!Objects.ContainsValue(obj))
            {
                Errors.Add("The main object has not been added.");
            }
        }

        public void LogImportError(string msg, UnityEngine.Object obj = null) => Errors.Add(msg);
    }
}
