using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Collections;
using UnityEngine;

namespace Flockwright.Tests
{
    /// <summary>A component of the engine, of which only the class and the mesh matter here.</summary>
    internal sealed class Native : Component
    {
        public string Class;
        public Mesh Mesh;
    }

    /// <summary>
    /// Builds the objects of a scene or a prefab. A script's fields in the file must be just those that Unity saves.
    /// </summary>
    internal sealed class SceneLoader
    {
        private readonly Project project;

        public SceneLoader(Project project)
        {
            this.project = project;
        }

        public List<Component> Load(string path)
        {
            Dictionary<long, Dictionary<string, object>> objects = UnityYaml.Objects(File.ReadAllText(path));
            var components = new List<Component>();
            foreach (Dictionary<string, object> fields in objects.Values)
            {
                if ("PrefabInstance".Equals(fields["class"]))
                {
                    components.AddRange(Load(project.FileOf(fields["m_SourcePrefab"])));
                }
                else if ("Transform".Equals(fields["class"]) && IdOf(fields["m_Father"]) == 0)
                {
                    Build(fields, null, objects, components);
                }
            }
            return components;
        }

        private static long IdOf(object reference) => long.Parse((string)Map(reference)["fileID"]);

        private static Dictionary<string, object> Map(object node) => (Dictionary<string, object>)node;

        private static float Number(object node) => float.Parse((string)node, CultureInfo.InvariantCulture);

        private static Vector3 Vector(object node)
        {
            return new Vector3(Number(Map(node)["x"]), Number(Map(node)["y"]), Number(Map(node)["z"]));
        }

        private static IEnumerable<FieldInfo> SavedFields(Type type)
        {
            var own = type.GetFields(Stage.Members | BindingFlags.DeclaredOnly)
                          .Where(field => field.IsPublic || field.IsDefined(typeof(SerializeField), false));
            return type.BaseType == null ? own : own.Concat(SavedFields(type.BaseType));
        }

        private void Build(Dictionary<string, object> place, Transform parent,
            Dictionary<long, Dictionary<string, object>> objects, List<Component> components)
        {
            Dictionary<string, object> fields = objects[IdOf(place["m_GameObject"])];
            var built = new GameObject((string)fields["m_Name"]);
            Vector3 axis = Vector(place["m_LocalRotation"]);
            built.transform.SetParent(parent, false);
            built.transform.localPosition = Vector(place["m_LocalPosition"]);
            built.transform.localRotation =
                new Quaternion(axis.x, axis.y, axis.z, Number(Map(place["m_LocalRotation"])["w"]));
            built.transform.localScale = Vector(place["m_LocalScale"]);
            foreach (object entry in ((List<object>)fields["m_Component"]).Skip(1))
            {
                Dictionary<string, object> component = objects[IdOf(Map(entry)["component"])];
                Expect.Equal(IdOf(place["m_GameObject"]), IdOf(component["m_GameObject"]), "a component's object");
                components.Add(built.Attach(ComponentOf(component)));
            }
            foreach (object child in (List<object>)place["m_Children"])
            {
                Expect.That(objects[IdOf(objects[IdOf(child)]["m_Father"])] == place, "a child knows its father");
                Build(objects[IdOf(child)], built.transform, objects, components);
            }
        }

        private Component ComponentOf(Dictionary<string, object> fields)
        {
            switch ((string)fields["class"])
            {
                case "MonoBehaviour":
                    return (Component)Filled(project.ClassOf(fields["m_Script"]), fields);
                case "Camera":
                    return Camera.main = new Camera();
                default:
                    bool isImported = fields.TryGetValue("m_Mesh", out object mesh) && "3".Equals(Map(mesh)["type"]);
                    return new Native { Class = (string)fields["class"],
                        Mesh = isImported ? (Mesh)project.Resolve(Map(mesh)) : null };
            }
        }

        private object Filled(Type type, Dictionary<string, object> fields)
        {
            object filled = Activator.CreateInstance(type);
            var given = fields.Keys.Where(key => key != "class" && !key.StartsWith("m_", StringComparison.Ordinal));
            Expect.That(new HashSet<string>(given).SetEquals(SavedFields(type).Select(field => field.Name)),
                "the fields of " + type);
            foreach (FieldInfo field in SavedFields(type))
            {
                field.SetValue(filled, ValueOf(field.FieldType, fields[field.Name]));
            }
            return filled;
        }

        private object ValueOf(Type type, object node)
        {
            if (typeof(UnityEngine.Object).IsAssignableFrom(type))
            {
                return IdOf(node) == 0 ? null : project.Resolve(Map(node));
            }
            if (node is List<object> items)
            {
                Type itemType = type.GetElementType() ?? type.GetGenericArguments()[0];
                Array array = Array.CreateInstance(itemType, items.Count);
                items.Select(item => ValueOf(itemType, item)).ToArray().CopyTo(array, 0);
                return type.IsArray ? array : Activator.CreateInstance(type, (IEnumerable)array);
            }
            if (type == typeof(Vector3))
            {
                return Vector(node);
            }
            if (type == typeof(bool))
            {
                return Number(node) != 0;
            }
            return node is string ? Convert.ChangeType(node, type, CultureInfo.InvariantCulture)
                                  : Filled(type, Map(node));
        }
    }
}
