namespace Flockwright.Core
{
    /// <summary>
    /// How far a member's centre can be to each side of the points of a trail. It is measured past the obstacles that
    /// are small enough to split round.
    /// </summary>
    internal sealed class Verges
    {
        public readonly Pool<float> Right;
        public readonly Pool<float> Left;

        private const int Halvings = 7;

        private readonly Pathfinder paths;
        private readonly double widest;
        private readonly double small;

        public Verges(Pathfinder paths, double widest, double small, int capacity)
        {
            this.paths = paths;
            this.widest = widest;
            this.small = small;
            Right = new Pool<float>(capacity);
            Left = new Pool<float>(capacity);
        }

        public void Measure(Trail trail)
        {
            Right.Count = Left.Count = 0;
            for (int point = 0; point <= trail.Last; point++)
            {
                Position side = trail.Ahead(point).Across;
                Right.Add(widest == 0 ? 0 : Room(trail[point], side * widest));
                Left.Add(widest == 0 ? 0 : Room(trail[point], side * -widest));
            }
        }

        private float Room(Position from, Position way)
        {
            double clear = ClearShare(from, way);
            Position beyond = from + way * clear + way.Unit * (small + way.Length / (1 << Halvings));
            double passed = from.DistanceTo(beyond);
            bool splits = !paths.Feeler.IsClear(from, beyond) && paths.Space.IsSmall(paths.Feeler.Hit, small)
                && paths.Space.Contains(beyond) && passed < way.Length;
            return (float)(splits ? passed + (way.Length - passed) * ClearShare(beyond, from + way - beyond)
                                  : clear * way.Length);
        }

        private double ClearShare(Position from, Position way)
        {
            double clear = paths.Feeler.IsClear(from, from + way) ? 1 : 0;
            for (int halving = 1; halving <= Halvings && clear < 1; halving++)
            {
                double tried = clear + 1.0 / (1 << halving);
                clear = paths.Feeler.IsClear(from, from + way * tried) ? tried : clear;
            }
            return clear;
        }
    }
}
