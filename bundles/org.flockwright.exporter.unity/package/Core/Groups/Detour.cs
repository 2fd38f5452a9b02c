namespace Flockwright.Core
{
    /// <summary>
    /// A lost member's own way back to the trail. It has the points that a <see cref="Trail"/> would, but keeps only
    /// the bends, so that every member can have room for a long one from the start.
    /// </summary>
    internal sealed class Detour : IPoints
    {
        private readonly Pool<Bend> bends = new Pool<Bend>(64);

        public bool IsLaid => bends.Count > 0;

        public int Last => bends.Last.Point;

        public Position this[int point] => At(point).Place;

        public double DistanceLeftFrom(int point) => bends.Last.Along - At(point).Along;

        public void Clear()
        {
            bends.Count = 0;
        }

        public void Lay(Pool<Position> way)
        {
            Clear();
            bends.Add(new Bend { Place = way[0] });
            for (int index = 1; index < way.Count; index++)
            {
                ExtendTo(way[index]);
            }
        }

        /// <summary>Has it go straight from one of its points to a new end.</summary>
        public void Divert(int point, Position end)
        {
            Bend fork = At(point);
            bends.Count = FirstBendFrom(point);
            bends.Add(fork);
            ExtendTo(end);
        }

        private void ExtendTo(Position place)
        {
            Bend from = bends.Last;
            double length = place.DistanceTo(from.Place);
            int pieces = Trail.PiecesIn(length);
            if (pieces > 0)
            {
                bends.Add(new Bend { Place = place, Point = from.Point + pieces, Along = from.Along + length });
            }
        }

        private int FirstBendFrom(int point)
        {
            int bend = 0;
            while (bends[bend].Point < point)
            {
                bend++;
            }
            return bend;
        }

        private Bend At(int point)
        {
            int next = FirstBendFrom(point);
            Bend to = bends[next];
            if (to.Point == point)
            {
                return to;
            }
            Bend from = bends[next - 1];
            double share = (point - from.Point) / (double)(to.Point - from.Point);
            double along = from.Along + (to.Along - from.Along) * share;
            return new Bend { Place = from.Place.Toward(to.Place, share), Point = point, Along = along };
        }

        /// <summary>A place, with its number among the points and its distance from the start.</summary>
        private struct Bend
        {
            public Position Place;
            public int Point;
            public double Along;
        }
    }
}
