using System;
using System.Collections.Generic;
using System.Linq;

namespace UnityEngine
{
    public class Object
    {
        public virtual string name { get; set; }

        internal bool IsDestroyed { get; set; }

        /// <summary>As in Unity, a destroyed object equals null.</summary>
        public static bool operator ==(Object x, Object y) => ReferenceEquals(Living(x), Living(y));

        public static bool operator !=(Object x, Object y) => !(x == y);

        public static void Destroy(Object obj) => Stage.Destroy((GameObject)obj);

        /// <summary>It copies an object's scale and its animator, which is all that the tests' prefabs have.</summary>
        public static T Instantiate<T>(T original, Transform parent)
            where T : Object
        {
            var source = (GameObject)(Object)original;
            var copy = new GameObject(source.name);
            copy.transform.SetParent(parent, false);
            copy.transform.localScale = source.transform.localScale;
            if (source.GetComponentInChildren<Animator>() != null)
            {
                copy.AddComponent<Animator>().States = source.GetComponentInChildren<Animator>().States;
            }
            return (T)(Object)copy;
        }

        public override bool Equals(object other) => this == other as Object;

        public override int GetHashCode() => base.GetHashCode();

        private static Object Living(Object any) => ReferenceEquals(any, null) || any.IsDestroyed ? null : any;
    }

    public class ScriptableObject : Object
    {
        public static T CreateInstance<T>()
            where T : ScriptableObject => Activator.CreateInstance<T>();
    }

    public sealed class GameObject : Object
    {
        internal readonly List<Component> Components = new List<Component>();

        public GameObject(string name)
        {
            this.name = name;
            transform = (Transform)Attach(new Transform());
            Stage.Objects.Add(this);
        }

        public Transform transform { get; }

        public int layer { get; set; }

        public T AddComponent<T>()
            where T : Component
        {
            var component = (T)Attach(Activator.CreateInstance<T>());
            Stage.Wake(component);
            return component;
        }

        public T GetComponentInChildren<T>() => Components.OfType<T>().FirstOrDefault();

        internal Component Attach(Component component)
        {
            component.gameObject = this;
            Components.Add(component);
            return component;
        }
    }

    public class Component : Object
    {
        public override string name => gameObject.name;

        public GameObject gameObject { get; internal set; }

        public Transform transform => gameObject.transform;
    }

    public class MonoBehaviour : Component
    {
        private bool isEnabled = true;

        public bool enabled
        {
            get { return isEnabled; }
            set
            {
                if (isEnabled != value)
                {
                    isEnabled = value;
                    Stage.Tell(this, value ? "OnEnable" : "OnDisable");
                }
            }
        }
    }

    /// <summary>It scales alike along all axes, wherever that matters.</summary>
    public class Transform : Component
    {
        public Vector3 localPosition { get; set; }

        public Quaternion localRotation { get; set; } = Quaternion.identity;

        public Vector3 localScale { get; set; } = Vector3.one;

        public Vector3 position => localToWorldMatrix.Origin;

        public Vector3 right => rotation.Right;

        public Vector3 lossyScale => Vector3.one * localToWorldMatrix.Right.magnitude;

        public Quaternion rotation
        {
            get
            {
                return Quaternion.LookRotation(localToWorldMatrix.Forward, localToWorldMatrix.Up);
            }
            set
            {
                localRotation =
                    Quaternion.LookRotation(Parent.rotation.Undo(value.Forward), Parent.rotation.Undo(value.Up));
            }
        }

        public Matrix4x4 localToWorldMatrix
        {
            get
            {
                Matrix4x4 own = Matrix4x4.TRS(localPosition, localRotation, localScale);
                return Parent == null ? own : Parent.localToWorldMatrix * own;
            }
        }

        internal Transform Parent { get; private set; }

        public void SetParent(Transform parent, bool worldPositionStays)
        {
            Parent = worldPositionStays ? throw new NotSupportedException() : parent;
        }

        public Vector3 TransformPoint(Vector3 position) => localToWorldMatrix.Place(position);

        public Vector3 InverseTransformPoint(Vector3 position) => rotation.Undo(position - this.position)
            * (1 / lossyScale.x);
    }

    /// <summary>It passes through everything.</summary>
    public class CharacterController : Component
    {
        public float radius { get; set; }

        public float height { get; set; }

        public Vector3 center { get; set; }

        public void Move(Vector3 motion)
        {
            transform.localPosition += motion;
        }
    }

    public class Animator : Component
    {
        internal readonly List<int> Played = new List<int>();

        public bool isInitialized => true;

        internal string[] States { get; set; }

        public static int StringToHash(string name) => name.GetHashCode();

        public bool HasState(int layerIndex, int stateID) => States.Any(state => StringToHash(state) == stateID);

        public void CrossFadeInFixedTime(int stateHashName, float fixedTransitionDuration) => Played.Add(stateHashName);
    }
}
