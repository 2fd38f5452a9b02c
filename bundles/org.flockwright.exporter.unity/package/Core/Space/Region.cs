using System.Linq;
using System;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// Answers whether a point lies in a shape, quickly also for outlines of many thousands of corners.
    /// </summary>
    internal sealed class Region
    {
        public readonly Bounds Bounds;

        private const int EdgesPerBand = 4;
        private const int MostBands = 1024;

        private readonly bool isPolygon;
        private readonly Capsule[] edges;
        private readonly int bands;
        private readonly Buckets edgesOfBand;

        public Region(Shape shape)
        {
            Bounds = shape.Bounds;
            isPolygon = shape.Kind == ShapeKind.Polygon;
            edges = Capsule.Outline(shape, 0, 0).ToArray();
            bands = Min(MostBands, 1 + edges.Length / EdgesPerBand);
            edgesOfBand = new Buckets(bands, edges.Length, Place);
        }

        public bool Contains(float x, float z)
        {
            if (!Bounds.Contains(x, z))
            {
                return false;
            }
            int band = BandOf(z);
            bool inside = false;
            for (int entry = edgesOfBand.Start[band]; entry < edgesOfBand.Start[band + 1]; entry++)
            {
                Capsule edge = edges[edgesOfBand.Items[entry]];
                inside = isPolygon ? inside ^ edge.CrossesRayAlongX(x, z) : inside || edge.Gap(x, z) <= 0;
            }
            return inside;
        }

        private void Place(int edge, Action<int> into)
        {
            for (int band = BandOf(edges[edge].MinZ); band <= BandOf(edges[edge].MaxZ); band++)
            {
                into(band);
            }
        }

        private int BandOf(double z) => CellAt((z - Bounds.MinZ) / Bounds.Depth * bands, bands);
    }
}
