using System;
using System.Collections.Generic;
using System.Linq;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// A parsed value that knows its path in the document, so that every complaint can name the place.
    /// </summary>
    internal sealed class JsonValue
    {
        private readonly string path;
        private readonly object value;
        private Dictionary<string, JsonValue> membersRead;
        private JsonValue[] items;

        public JsonValue(string path, object value)
        {
            this.path = path;
            this.value = value;
        }

        public JsonValue this[string name] => Find(name) ?? throw Fault($"\"{name}\" is missing");

        public string Text => value as string ?? throw Fault("must be a string");

        public bool Truth => value is bool ? (bool)value : throw Fault("must be true or false");

        public double Double => IsNumber(value) ? (double)value : throw Fault("must be a finite number");

        public float Float => (float)Double;

        public float Positive => Float > 0 ? Float : throw Fault("must be above 0");

        public float NotNegative => Float >= 0 ? Float : throw Fault("must be 0 or more");

        public JsonValue[] Items => items ?? (items = Listed.Select(ItemAt).ToArray());

        private Dictionary<string, object> Members =>
            value as Dictionary<string, object> ?? throw Fault("must be an object");

        private List<object> Listed => value as List<object> ?? throw Fault("must be an array");

        /// <summary>Null if the member is missing.</summary>
        public JsonValue Find(string name)
        {
            membersRead = membersRead ?? new Dictionary<string, JsonValue>();
            if (!membersRead.TryGetValue(name, out JsonValue member))
            {
                Members.TryGetValue(name, out object found);
                member = found == null ? null : new JsonValue(path + "." + name, found);
                membersRead[name] = member;
            }
            return member;
        }

        public int Whole(int least, int most)
        {
            Require(
                Double >= least && Double <= most && Double % 1 == 0, $"must be a whole number from {least} to {most}");
            return (int)Double;
        }

        public T[] Each<T>(Func<JsonValue, T> read) => Items.Select(read).ToArray();

        /// <summary>It makes no object for an item, as a field may have millions.</summary>
        public float[] Floats()
        {
            return Listed.Select((item, index) => IsNumber(item) ? (float)(double)item : ItemAt(item, index).Float)
                .ToArray();
        }

        /// <summary>The x and z of each point in turn.</summary>
        public float[] Points(int fewest)
        {
            float[] numbers = Floats();
            Require(numbers.Length % 2 == 0, "points need an x and a z each");
            Require(numbers.Length >= 2 * fewest, $"needs at least {fewest} points");
            return numbers;
        }

        /// <summary>The constant with this name, which the file writes in camel case or with underscores.</summary>
        public T Choice<T>(string kind)
        {
            foreach (T choice in Enum.GetValues(typeof(T)))
            {
                if (string.Equals(choice.ToString(), Text.Replace("_", ""), StringComparison.OrdinalIgnoreCase))
                {
                    return choice;
                }
            }
            throw Fault($"\"{Text}\" is not {kind} that this version of the package knows");
        }

        /// <summary>The element that has this id.</summary>
        public T Among<T>(IEnumerable<T> elements, string kind)
            where T : Element
        {
            return elements.FirstOrDefault(element => element.Id == Text)
                ?? throw Fault($"no {kind} has the id {Text}");
        }

        /// <summary>
        /// Creates the elements of an array with their ids and names, so that others can refer to them.
        /// </summary>
        public T[] Declare<T>()
            where T : Element, new()
        {
            return Items
                .Select((item, index) => new T { Id = item["id"].Text, Name = item["name"].Text, Index = index })
                .ToArray();
        }

        /// <summary>Reads the rest of each element that was declared from this array.</summary>
        public void Define<T>(T[] elements, Action<JsonValue, T> read)
        {
            for (int index = 0; index < elements.Length; index++)
            {
                read(Items[index], elements[index]);
            }
        }

        /// <summary>A member that nobody has read is an error, not a silent loss.</summary>
        public void RefuseUnread()
        {
            foreach (JsonValue item in items ?? new JsonValue[0])
            {
                item.RefuseUnread();
            }
            if (membersRead != null)
            {
                foreach (string name in Members.Keys)
                {
                    Require(membersRead.ContainsKey(name), $"\"{name}\" is not known to this version of the package");
                    membersRead[name]?.RefuseUnread();
                }
            }
        }

        public void Require(bool holds, string complaint)
        {
            if (!holds)
            {
                throw Fault(complaint);
            }
        }

        public SceneException Fault(string cause) => new SceneException(path + ": " + cause);

        private static bool IsNumber(object item) => item is double && Abs((double)item) < 3.4028235677973366e38;

        private JsonValue ItemAt(object item, int index) => new JsonValue(path + "[" + index + "]", item);
    }
}
