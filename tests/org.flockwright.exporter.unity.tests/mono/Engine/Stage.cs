using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;

namespace UnityEngine
{
    internal struct Drawn
    {
        public Mesh Mesh;
        public Material Material;
        public Matrix4x4 Matrix;
    }

    /// <summary>
    /// The tests' side of the stand-in for Unity: it sends Unity's messages in Unity's order, and notes what was drawn.
    /// The public types beside it declare just the APIs that the package uses, so the package can reach no other.
    /// </summary>
    internal static class Stage
    {
        public const BindingFlags Members = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

        public static readonly List<GameObject> Objects = new List<GameObject>();
        public static readonly List<Drawn> Drawn = new List<Drawn>();
        public static readonly List<string> Log = new List<string>();

        private static readonly List<Script> Scripts = new List<Script>();

        public static int DrawCalls { get; set; }

        public static KeyCode? HeldKey { get; set; }

        public static void Clear()
        {
            Objects.ToList().ForEach(Destroy);
            Log.Clear();
            HeldKey = null;
            Camera.main = null;
            SystemInfo.supportsInstancing = true;
        }

        public static T Find<T>() => Objects.SelectMany(each => each.Components).OfType<T>().Single();

        public static void Wake(Component component)
        {
            if (component is MonoBehaviour behaviour)
            {
                int order = behaviour.GetType().GetCustomAttribute<DefaultExecutionOrder>()?.order ?? 0;
                var script = new Script { Behaviour = behaviour, Order = order };
                script.Update = Message(behaviour, "Update");
                script.LateUpdate = Message(behaviour, "LateUpdate");
                Scripts.Insert(Scripts.Count(other => other.Order <= order), script);
                Tell(behaviour, "OnEnable");
            }
        }

        public static void Tell(MonoBehaviour behaviour, string message) => Message(behaviour, message)?.Invoke();

        public static void Frame(float seconds)
        {
            Time.deltaTime = seconds;
            Drawn.Clear();
            DrawCalls = 0;
            for (int phase = 0; phase < 2; phase++)
            {
                foreach (Script script in Scripts)
                {
                    if (script.Behaviour.enabled)
                    {
                        (phase == 0 ? script.Update : script.LateUpdate)?.Invoke();
                    }
                }
            }
        }

        public static void Play(float seconds, int framesASecond = 60)
        {
            for (int frame = 0; frame < Math.Round(seconds * framesASecond); frame++)
            {
                Frame(1f / framesASecond);
            }
        }

        public static void Destroy(GameObject doomed)
        {
            Objects.Where(each => ReferenceEquals(each.transform.Parent, doomed.transform)).ToList().ForEach(Destroy);
            doomed.Components.OfType<MonoBehaviour>().ToList().ForEach(behaviour => behaviour.enabled = false);
            Scripts.RemoveAll(script => ReferenceEquals(script.Behaviour.gameObject, doomed));
            Objects.RemoveAll(each => ReferenceEquals(each, doomed));
            doomed.Components.ForEach(component => component.IsDestroyed = true);
            doomed.IsDestroyed = true;
        }

        private static Action Message(MonoBehaviour behaviour, string name)
        {
            return (Action)behaviour.GetType().GetMethod(name, Members)?.CreateDelegate(typeof(Action), behaviour);
        }

        private sealed class Script
        {
            public MonoBehaviour Behaviour;
            public int Order;
            public Action Update;
            public Action LateUpdate;
        }
    }
}
