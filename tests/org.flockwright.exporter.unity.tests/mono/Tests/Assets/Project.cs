using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Reflection;
using UnityEditor.AssetImporters;
using UnityEngine;

namespace Flockwright.Tests
{
    /// <summary>
    /// An exported project, whose assets are found by their GUIDs and imported by the package's own importers.
    /// </summary>
    internal sealed class Project
    {
        public readonly string Folder;

        private readonly Dictionary<string, string> pathOfGuid;
        private readonly Dictionary<string, AssetImportContext> imported = new Dictionary<string, AssetImportContext>();

        public Project(string folder)
        {
            Folder = folder;
            pathOfGuid = Directory.GetFiles(folder, "*.meta", SearchOption.AllDirectories)
                             .ToDictionary(meta => (string)UnityYaml.Parse(File.ReadAllText(meta))["guid"],
                                 meta => Path.ChangeExtension(meta, null));
        }

        public string PathOf(string asset) => Path.Combine(Folder, "Assets", "Flockwright", asset);

        public string TextOf(string asset) => File.ReadAllText(PathOf(asset));

        public string[] Named(string pattern)
        {
            return Directory.GetFiles(PathOf(""), pattern).Select(Path.GetFileName).ToArray();
        }

        /// <summary>Puts a scene or a prefab on the stage. A change may be made to it before it wakes.</summary>
        public void Open(string asset, Action change = null)
        {
            List<Component> components = new SceneLoader(this).Load(PathOf(asset));
            change?.Invoke();
            components.ForEach(Stage.Wake);
        }

        public string FileOf(object reference) => pathOfGuid[(string)((Dictionary<string, object>)reference)["guid"]];

        /// <summary>Unity finds a script's class by the name of its file.</summary>
        public Type ClassOf(object script)
        {
            string name = Path.GetFileNameWithoutExtension(FileOf(script));
            return typeof(LiveFlocks).Assembly.GetType("Flockwright." + name)
                ?? Assembly.Load("Flockwright.Editor").GetType("Flockwright.Editor." + name, true);
        }

        /// <summary>The object that a reference to another file leads to.</summary>
        public UnityEngine.Object Resolve(Dictionary<string, object> reference)
        {
            string path = FileOf(reference);
            long fileId = long.Parse((string)reference["fileID"]);
            if (Path.GetExtension(path) == ".mat")
            {
                Dictionary<string, object> material = UnityYaml.Objects(File.ReadAllText(path))[fileId];
                Expect.Equal(".shader", Path.GetExtension(FileOf(material["m_Shader"])), "a material's shader");
                return new Material { name = (string)material["m_Name"],
                    enableInstancing = "1".Equals(material["m_EnableInstancingVariants"]) };
            }
            AssetImportContext context = Import(path);
            Expect.Equal("", string.Join("; ", context.Errors), "the importer's log");
            return context.Objects
                .Single(each => FileIds.Of(each.Value is Mesh ? "Mesh" : "MonoBehaviour", each.Key) == fileId)
                .Value;
        }

        public AssetImportContext Import(string path)
        {
            if (!imported.ContainsKey(path))
            {
                var settings =
                    (Dictionary<string, object>)UnityYaml.Parse(File.ReadAllText(path + ".meta"))["ScriptedImporter"];
                Type importer = ClassOf(settings["script"]);
                string ending = importer.GetCustomAttribute<ScriptedImporterAttribute>().fileExtensions.Single();
                Expect.Equal(Path.GetExtension(path), "." + ending, "the importer's ending");
                imported[path] = new AssetImportContext { assetPath = path };
                ((ScriptedImporter)Activator.CreateInstance(importer)).OnImportAsset(imported[path]);
            }
            return imported[path];
        }
    }
}
