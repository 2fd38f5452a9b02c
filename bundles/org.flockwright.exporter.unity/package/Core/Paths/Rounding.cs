using System;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>Puts in each bend of a path the arc that is tangent to both links, as wide as fits.</summary>
    internal sealed class Rounding
    {
        private const int Halvings = 7;

        /// <summary>The angle between the pieces of an arc, in radians.</summary>
        private const double ArcStep = 0.12;

        private readonly Feeler feeler;
        private readonly double clearance;

        public Rounding(Feeler feeler, double clearance)
        {
            this.feeler = feeler;
            this.clearance = clearance;
        }

        public void AddRounded(Pool<Position> path, Pool<Position> round)
        {
            for (int index = 0; index < path.Count; index++)
            {
                bool isEnd = index == 0 || index == path.Count - 1;
                if (isEnd
                    || !AddWidestArc(path[index], path[index - 1] - path[index], path[index + 1] - path[index], round))
                {
                    round.Add(path[index]);
                }
            }
        }

        private bool AddWidestArc(Position bend, Position back, Position on, Pool<Position> round)
        {
            // The sharper the bend, the sooner an arc would turn short of it.
            double bluntness = Clamp((back.Unit - on.Unit).Length, 0.2, 1);
            double longest = Min(Loosening.LongestMitre * clearance * bluntness, Min(back.Length, on.Length) / 2);
            int before = round.Count;
            for (int halving = 0; halving < Halvings; halving++)
            {
                if (AddArc(bend, back.Unit, on.Unit, longest / (1 << halving), round))
                {
                    return true;
                }
                round.Count = before;
            }
            return false;
        }

        /// <summary>Says whether all of it is clear.</summary>
        private bool AddArc(Position bend, Position back, Position on, double tangent, Pool<Position> round)
        {
            double turn = Math.Acos(Clamp(-back.Dot(on), -1, 1));
            double signed = back.X * on.Z - back.Z * on.X < 0 ? turn : -turn;
            int pieces = (int)Math.Ceiling(turn / ArcStep);
            double chord = pieces == 0 ? 0 : 2 * tangent / Math.Tan(turn / 2) * Math.Sin(turn / pieces / 2);
            round.Add(bend + back * tangent);
            for (int piece = 0; piece < pieces; piece++)
            {
                double angle = Math.Atan2(-back.Z, -back.X) + signed * (piece + 0.5) / pieces;
                Position next = round.Last + new Position(Math.Cos(angle), Math.Sin(angle)) * chord;
                if (!feeler.Joins(round.Last, next))
                {
                    return false;
                }
                round.Add(next);
            }
            return true;
        }
    }
}
