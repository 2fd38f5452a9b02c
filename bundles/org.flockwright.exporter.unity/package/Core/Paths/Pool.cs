using System;
using System.Runtime.CompilerServices;

namespace Flockwright.Core
{
    /// <summary>
    /// A list that is filled again and again. It only ever grows, so once it is large enough it makes no garbage.
    /// </summary>
    internal sealed class Pool<T>
    {
        private T[] items;

        public Pool(int capacity)
        {
            items = new T[capacity];
        }

        /// <summary>Setting it drops items from the end.</summary>
        public int Count { get; set; }

        public T Last => items[Count - 1];

        public T this[int index]
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get
            {
                return items[index];
            }
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            set
            {
                items[index] = value;
            }
        }

        public void Add(T item)
        {
            if (Count == items.Length)
            {
                Array.Resize(ref items, 2 * Count + 1);
            }
            items[Count++] = item;
        }

        public void Add(Pool<T> source, int from, int to)
        {
            for (int index = from; index < to; index++)
            {
                Add(source[index]);
            }
        }

        public void CopyFrom(Pool<T> source)
        {
            Count = 0;
            Add(source, 0, source.Count);
        }

        public T Pop() => items[--Count];
    }
}
