using System.Linq;

namespace Flockwright.Core
{
    /// <summary>
    /// The tangent links of the visibility graph. Each corner's are found when a search first needs them, by widening a
    /// view from triangle to triangle (Bungiu and others, 2014). A view with no width is closed, so nothing passes
    /// where two obstacles touch.
    /// </summary>
    internal sealed class Visibility : Links
    {
        private const int LinksExpectedOfACorner = 16;

        private readonly FreeSpace space;

        /// <summary>
        /// The range of each corner's links; it starts at <see cref="FreeSpace.None"/> until they are found.
        /// </summary>
        private readonly int[] firstLink;
        private readonly int[] endOfLinks;
        private readonly Pool<View> views = new Pool<View>(256);
        private readonly Pool<int> seen;
        private Position eye;

        public Visibility(FreeSpace space) : base(LinksExpectedOfACorner * space.Corners.Length)
        {
            this.space = space;
            firstLink = Enumerable.Repeat(FreeSpace.None, space.Corners.Length).ToArray();
            endOfLinks = new int[space.Corners.Length];
            seen = new Pool<int>(space.Corners.Length);
        }

        public override void OutOf(int node, out int from, out int to)
        {
            if (firstLink[node] == FreeSpace.None)
            {
                firstLink[node] = Ends.Count;
                FindLinksOf(node);
                endOfLinks[node] = Ends.Count;
            }
            from = firstLink[node];
            to = endOfLinks[node];
        }

        /// <summary>Lists the corners that a taut path can go to from any point.</summary>
        public void LookFrom(Position point, Pool<int> corners)
        {
            eye = point;
            seen.Count = 0;
            Buckets cells = space.TrianglesOfCell;
            for (int entry = cells.Start[space.CellOf(eye)]; entry < cells.Start[space.CellOf(eye) + 1]; entry++)
            {
                if (space.Contains(cells.Items[entry], eye))
                {
                    LookOutOf(cells.Items[entry]);
                }
            }
            WidenViews();
            corners.CopyFrom(seen);
        }

        private void FindLinksOf(int corner)
        {
            eye = space.Corners[corner];
            seen.Count = 0;
            int edge = space.Juts(corner) ? space.Outgoing[corner] : FreeSpace.None;
            for (; edge != FreeSpace.None; edge = space.Twin[FreeSpace.Next(FreeSpace.Next(edge))])
            {
                LookOutOf(edge / 3);
            }
            WidenViews();
            for (int index = 0; index < seen.Count; index++)
            {
                if (space.Grazes(space.Corners[seen[index]], corner))
                {
                    Ends.Add(seen[index]);
                }
            }
        }

        private void LookOutOf(int triangle)
        {
            for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++)
            {
                See(space.Start[edge]);
                if (space.Side(edge, eye) > 0)
                {
                    LookThrough(edge, space.Start[edge], space.End(edge));
                }
            }
        }

        private void WidenViews()
        {
            while (views.Count > 0)
            {
                View view = views.Pop();
                int rightEdge = FreeSpace.Next(view.Edge);
                int leftEdge = FreeSpace.Next(rightEdge);
                int apex = space.Start[leftEdge];
                bool pastRight = eye.Turn(space.Corners[view.Right], space.Corners[apex]) > 0;
                bool beforeLeft = eye.Turn(space.Corners[view.Left], space.Corners[apex]) < 0;
                if (pastRight && beforeLeft)
                {
                    See(apex);
                }
                if (pastRight)
                {
                    LookThrough(rightEdge, view.Right, beforeLeft ? apex : view.Left);
                }
                if (beforeLeft)
                {
                    LookThrough(leftEdge, pastRight ? apex : view.Right, view.Left);
                }
            }
        }

        private void LookThrough(int edge, int right, int left)
        {
            if (space.Twin[edge] != FreeSpace.None)
            {
                views.Add(new View { Edge = space.Twin[edge], Right = right, Left = left });
            }
        }

        private void See(int corner)
        {
            if (space.Grazes(eye, corner) && !space.Corners[corner].IsAt(eye))
            {
                seen.Add(corner);
            }
        }

        /// <summary>A look through an edge, between the corners that bound it on the right and on the left.</summary>
        private struct View
        {
            public int Edge;
            public int Right;
            public int Left;
        }
    }
}
