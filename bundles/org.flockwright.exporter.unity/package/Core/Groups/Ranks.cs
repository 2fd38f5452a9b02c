using System;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// Gives each member its place behind the leader. Places go by who is in front now, so nobody has to pass.
    /// </summary>
    internal sealed class Ranks
    {
        /// <summary>The depth of a loose group, in pitches, over the root of its count.</summary>
        private const double LooseDepth = 0.75;

        /// <summary>A row narrows this many pitches before the trail does.</summary>
        private const double Foresight = 2.5;

        private readonly Journey journey;
        private readonly Trail trail;
        private readonly double pitch;

        public Ranks(Journey journey)
        {
            this.journey = journey;
            trail = journey.Trail;
            pitch = journey.Girth.Pitch;
        }

        /// <summary>Takes the members in the order of their lag, and reorders each row from left to right.</summary>
        public void Assign(Member[] ranked, int count)
        {
            if (journey.IsLoose)
            {
                Position leader = Place(journey.Leader, 0);
                for (int rank = 0; rank < count; rank++)
                {
                    ranked[rank].Place = leader;
                    ranked[rank].Behind = LooseDepth * pitch * Math.Sqrt(rank);
                }
                return;
            }
            Formation formation = journey.Route.Formation;
            for (int first = 0, row = 0; first < count; row++)
            {
                int wanted = formation == Formation.Line ? count : formation == Formation.Wedge ? row + 1 : 1;
                first += AssignRow(ranked, first, Min(count - first, wanted), row);
            }
        }

        /// <summary>Returns how many of those that are wanted in it fit.</summary>
        private int AssignRow(Member[] ranked, int first, int wanted, int row)
        {
            double at = Max(0, journey.Leader - row * pitch);
            double left = Narrowest(journey.Verges.Left, at);
            double right = Narrowest(journey.Verges.Right, at);
            int abreast = Min(wanted, 1 + (int)((left + right) / pitch));
            double half = (abreast - 1) * pitch / 2;
            double middle = abreast == 1 ? 0 : Clamp(0, half - left, right - half);
            SortAcross(ranked, first, first + abreast, trail.Ahead(trail.PointAt(at)).Across);
            for (int file = 0; file < abreast; file++)
            {
                ranked[first + file].Place = Place(at, middle - half + file * pitch);
                ranked[first + file].Behind = row * pitch;
            }
            return abreast;
        }

        private static void SortAcross(Member[] ranked, int from, int to, Position toTheRight)
        {
            for (int rank = from; rank < to; rank++)
            {
                Member member = ranked[rank];
                member.Across = member.At.Dot(toTheRight);
                int place = rank;
                for (; place > from && ranked[place - 1].Across > member.Across; place--)
                {
                    ranked[place] = ranked[place - 1];
                }
                ranked[place] = member;
            }
        }

        private double Narrowest(Pool<float> room, double at)
        {
            double least = double.PositiveInfinity;
            int last = trail.PointAt(at + (journey.IsOver ? 0 : Foresight * pitch));
            for (int point = trail.PointAt(at - pitch); point <= last; point++)
            {
                least = Min(least, room[point]);
            }
            return Max(0, least - pitch / 8);
        }

        /// <summary>
        /// A row faces along a long chord of the trail, so that its ends swing round a bend and do not jump.
        /// </summary>
        private Position Place(double at, double toTheRight)
        {
            double reach = pitch + Abs(toTheRight);
            Position chord = trail.At(at + reach) - trail.At(at - reach);
            return trail.At(at) + chord.Across * (toTheRight / Max(1e-9, chord.Length));
        }
    }
}
