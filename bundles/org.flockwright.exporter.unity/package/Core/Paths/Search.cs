namespace Flockwright.Core
{
    /// <summary>A* over nodes that have places.</summary>
    internal sealed class Search
    {
        /// <summary>A way goes straight to one of the entries, and straight on from one of the exits.</summary>
        public readonly Pool<int> Entries;
        public readonly Pool<int> Exits;

        private readonly Position[] nodes;
        private readonly Links links;
        private readonly double leastCost;
        private readonly double[] spent;
        private readonly int[] parent;

        /// <summary>
        /// The number of the last search that reached a node, that finished with it, and that could end from it.
        /// </summary>
        private readonly int[] reached;
        private readonly int[] closed;
        private readonly int[] exit;
        private readonly Pool<Candidate> heap;
        private int search;
        private Position goal;

        public Search(Position[] nodes, Links links, double leastCost)
        {
            this.nodes = nodes;
            this.links = links;
            this.leastCost = leastCost;
            Entries = new Pool<int>(nodes.Length);
            Exits = new Pool<int>(nodes.Length);
            spent = new double[nodes.Length];
            parent = new int[nodes.Length];
            reached = new int[nodes.Length];
            closed = new int[nodes.Length];
            exit = new int[nodes.Length];
            heap = new Pool<Candidate>(2 * nodes.Length);
        }

        /// <summary>Adds the nodes of the best way to a list, and says whether there is one.</summary>
        public bool Find(Position start, Position end, Pool<Position> way)
        {
            search++;
            heap.Count = 0;
            goal = end;
            for (int index = 0; index < Exits.Count; index++)
            {
                exit[Exits[index]] = search;
            }
            for (int index = 0; index < Entries.Count; index++)
            {
                Reach(Entries[index], FreeSpace.None, nodes[Entries[index]].DistanceTo(start));
            }
            while (heap.Count > 0)
            {
                int node = Pop();
                if (exit[node] == search)
                {
                    AddWayTo(node, way);
                    return true;
                }
                if (closed[node] != search)
                {
                    Close(node);
                }
            }
            return false;
        }

        private void Close(int node)
        {
            closed[node] = search;
            links.OutOf(node, out int from, out int to);
            for (int link = from; link < to; link++)
            {
                int next = links.Ends[link];
                if (closed[next] != search)
                {
                    Reach(next, node, spent[node] + links.Cost(link) * nodes[next].DistanceTo(nodes[node]));
                }
            }
        }

        private void AddWayTo(int last, Pool<Position> way)
        {
            int first = way.Count;
            for (int node = last; node != FreeSpace.None; node = parent[node])
            {
                way.Add(nodes[node]);
            }
            for (int other = way.Count - 1; first < other; first++, other--)
            {
                Position swapped = way[first];
                way[first] = way[other];
                way[other] = swapped;
            }
        }

        private void Reach(int node, int from, double cost)
        {
            if (reached[node] != search || cost < spent[node])
            {
                reached[node] = search;
                spent[node] = cost;
                parent[node] = from;
                Push(new Candidate { Node = node, Key = cost + leastCost * nodes[node].DistanceTo(goal) });
            }
        }

        private void Push(Candidate candidate)
        {
            int at = heap.Count;
            heap.Add(candidate);
            for (; at > 0 && heap[(at - 1) / 2].Key > candidate.Key; at = (at - 1) / 2)
            {
                heap[at] = heap[(at - 1) / 2];
            }
            heap[at] = candidate;
        }

        private int Pop()
        {
            int top = heap[0].Node;
            Candidate last = heap.Pop();
            int at = 0;
            for (int child = 1; child < heap.Count; child = 2 * at + 1)
            {
                child += child + 1 < heap.Count && heap[child + 1].Key < heap[child].Key ? 1 : 0;
                if (heap[child].Key >= last.Key)
                {
                    break;
                }
                heap[at] = heap[child];
                at = child;
            }
            heap[at] = last;
            return top;
        }

        private struct Candidate
        {
            public int Node;
            public double Key;
        }
    }
}
