namespace Flockwright.Core
{
    /// <summary>The links out of each node of a graph, as ranges of one list.</summary>
    internal abstract class Links
    {
        /// <summary>The node that each link ends at.</summary>
        public readonly Pool<int> Ends;

        protected Links(int capacity)
        {
            Ends = new Pool<int>(capacity);
        }

        public abstract void OutOf(int node, out int from, out int to);

        /// <summary>What a metre of a link counts for.</summary>
        public virtual double Cost(int link) => 1;
    }

    /// <summary>The links that a roadmap lists.</summary>
    internal sealed class GraphLinks : Links
    {
        private readonly Graph graph;
        private readonly Buckets linksOfNode;

        public GraphLinks(Graph graph) : base(graph.Costs.Length)
        {
            this.graph = graph;
            linksOfNode =
                new Buckets(graph.Nodes.Length / 2, graph.Costs.Length, (link, into) => into(graph.Links[2 * link]));
            foreach (int link in linksOfNode.Items)
            {
                Ends.Add(graph.Links[2 * link + 1]);
            }
        }

        public override void OutOf(int node, out int from, out int to)
        {
            from = linksOfNode.Start[node];
            to = linksOfNode.Start[node + 1];
        }

        public override double Cost(int link) => graph.Costs[linksOfNode.Items[link]];
    }
}
