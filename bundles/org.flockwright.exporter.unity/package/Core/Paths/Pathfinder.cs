using System.Linq;

namespace Flockwright.Core
{
    /// <summary>Finds ways over a roadmap. The answers do not depend on what was asked before.</summary>
    internal sealed class Pathfinder
    {
        public readonly FreeSpace Space;
        public readonly Feeler Feeler;

        /// <summary>How many points a way has that passes every node and every corner.</summary>
        public readonly int LongestWay;

        /// <summary>How many of the nearest nodes are tried for one in sight.</summary>
        private const int MostLooks = 24;

        private readonly Visibility visibility;
        private readonly Search overCorners;
        private readonly Position[] nodes;
        private readonly int[] islandOfNode;
        private readonly Pool<Position> overNodes;

        /// <summary>The same way, round whatever blocks its links.</summary>
        private readonly Pool<Position> middle;

        /// <summary>Null if the roadmap has no graph.</summary>
        private readonly Search overGraph;

        public Pathfinder(Roadmap roadmap)
        {
            Graph graph = roadmap.Graph;
            Space = new FreeSpace(roadmap);
            Feeler = new Feeler(Space);
            visibility = new Visibility(Space);
            overCorners = new Search(Space.Corners, visibility, 1);
            nodes = Position.Along(graph?.Nodes ?? new float[0]);
            islandOfNode = nodes.Select(Space.IslandOf).ToArray();
            overNodes = new Pool<Position>(nodes.Length);
            LongestWay = nodes.Length + Space.Corners.Length + 2;
            middle = new Pool<Position>(LongestWay);
            overGraph =
                graph == null ? null : new Search(nodes, new GraphLinks(graph), graph.Costs.DefaultIfEmpty(1).Min());
        }

        public bool HasGraph => overGraph != null;

        /// <summary>Adds the way over the roadmap, with both ends, to a list, and says whether there is one.</summary>
        public bool Backbone(Position from, Position to, Pool<Position> way)
        {
            if (!HasGraph || !AreJoined(Space.Snap(from), Space.Snap(to)))
            {
                return Shortest(from, to, way);
            }
            int entry = NearestNode(Space.Snap(from));
            int exit = NearestNode(Space.Snap(to));
            if (entry == FreeSpace.None || exit == FreeSpace.None)
            {
                return false;
            }
            overNodes.Count = overGraph.Entries.Count = overGraph.Exits.Count = 0;
            overGraph.Entries.Add(entry);
            overGraph.Exits.Add(exit);
            return overGraph.Find(from, nodes[exit], overNodes) && GoRoundWhatBlocks() && Join(from, to, way);
        }

        /// <summary>
        /// Like <see cref="Backbone"/>, but the shortest way that there is, whatever the roadmap's graph.
        /// </summary>
        public bool Shortest(Position from, Position to, Pool<Position> way)
        {
            Position start = Space.Snap(from);
            Position goal = Space.Snap(to);
            if (!AreJoined(start, goal))
            {
                return false;
            }
            way.Add(from);
            if (!Sees(start, goal))
            {
                visibility.LookFrom(start, overCorners.Entries);
                visibility.LookFrom(goal, overCorners.Exits);
                if (!overCorners.Find(start, goal, way))
                {
                    return false;
                }
            }
            way.Add(to);
            return true;
        }

        /// <summary>
        /// The point itself, or else the nearest within a reach that is in the free space, or else null.
        /// </summary>
        public Position? NearestFree(Position point, double reach)
        {
            if (Space.Contains(Space.Snap(point)))
            {
                return Space.Snap(point);
            }
            int triangle = Space.Enter(point, reach, out Position entry);
            if (triangle == FreeSpace.None)
            {
                return null;
            }
            return Space.Contains(Space.Snap(entry)) ? Space.Snap(entry) : Space.Corners[Space.Start[3 * triangle]];
        }

        private bool AreJoined(Position one, Position other)
        {
            return Space.Contains(one) && Space.IslandOf(one) == Space.IslandOf(other);
        }

        /// <summary>
        /// A point on a corner or an edge is in several triangles, and the line may leave through any.
        /// </summary>
        private bool Sees(Position from, Position to)
        {
            Buckets cells = Space.TrianglesOfCell;
            for (int entry = cells.Start[Space.CellOf(from)]; entry < cells.Start[Space.CellOf(from) + 1]; entry++)
            {
                if (Space.Contains(cells.Items[entry], from) && Feeler.IsClear(cells.Items[entry], from, to))
                {
                    return true;
                }
            }
            return false;
        }

        /// <summary>
        /// One in sight if there is one among the nearest, and else the nearest that can be walked to.
        /// </summary>
        private int NearestNode(Position point)
        {
            int island = Space.IslandOf(point);
            int nearest = FreeSpace.None;
            double passed = -1;
            for (int look = 0; look < MostLooks; look++)
            {
                int best = FreeSpace.None;
                double least = double.PositiveInfinity;
                for (int node = 0; node < nodes.Length; node++)
                {
                    double distance = islandOfNode[node] == island ? point.DistanceTo(nodes[node]) : -1;
                    if (distance > passed && distance < least)
                    {
                        least = distance;
                        best = node;
                    }
                }
                if (best == FreeSpace.None)
                {
                    break;
                }
                if (Sees(point, nodes[best]))
                {
                    return best;
                }
                nearest = look == 0 ? best : nearest;
                passed = least;
            }
            return nearest;
        }

        private bool GoRoundWhatBlocks()
        {
            middle.Count = 0;
            middle.Add(overNodes[0]);
            for (int link = 1; link < overNodes.Count; link++)
            {
                if (!Shortest(middle.Pop(), overNodes[link], middle))
                {
                    return false;
                }
            }
            return true;
        }

        /// <summary>
        /// Links the ends to the way over the graph. It skips an end node that would mean going back.
        /// </summary>
        private bool Join(Position from, Position to, Pool<Position> way)
        {
            int first = middle.Count > 1 && IsShortcut(from, middle[0], middle[1]) ? 1 : 0;
            int last = middle.Count - 1;
            last -= last > first && IsShortcut(to, middle[last], middle[last - 1]) ? 1 : 0;
            if (!Shortest(from, middle[first], way))
            {
                return false;
            }
            way.Pop();
            way.Add(middle, first, last);
            return Shortest(middle[last], to, way);
        }

        private bool IsShortcut(Position end, Position node, Position onward)
        {
            return (end - node).Dot(onward - node) > 0 && Sees(Space.Snap(end), onward);
        }
    }
}
