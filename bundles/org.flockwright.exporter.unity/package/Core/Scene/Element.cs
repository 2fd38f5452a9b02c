using System;
using System.Collections.Generic;
using System.Linq;

namespace Flockwright.Core
{
    /// <summary>A part of a scene that others refer to.</summary>
    internal abstract class Element
    {
        public string Id;
        public string Name;

        /// <summary>Its place among those of its kind.</summary>
        public int Index;

        /// <summary>The one with an id, or else the first with that name.</summary>
        public static T FindOrNull<T>(T[] elements, string wanted)
            where T : Element
        {
            T named = null;
            foreach (T element in elements)
            {
                if (element.Id == wanted)
                {
                    return element;
                }
                named = named ?? (element.Name == wanted ? element : null);
            }
            return named;
        }

        public static T Find<T>(T[] elements, string kind, string wanted)
            where T : Element
        {
            return FindOrNull(elements, wanted) ?? throw Unknown(elements, kind, wanted);
        }

        private static ArgumentException Unknown(IEnumerable<Element> elements, string kind, string wanted)
        {
            string names = string.Join(", ", elements.Select(element => element.Name));
            return new ArgumentException($"There is no {kind} \"{wanted}\" among [{names}].");
        }
    }
}
