using System;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>Answers the terms that ask about an agent and its world.</summary>
    internal sealed class Perceptions
    {
        private const float OutOfSight = 1e9f;

        /// <summary>How far above the floor still counts as on it, in body radii.</summary>
        private const float Touchdown = 0.25f;

        private readonly Flock flock;
        private readonly Surroundings surroundings;
        private readonly Minds minds;
        private readonly Pilot[] pilots;

        /// <summary>By term, for those that need one.</summary>
        private readonly Sighting[] sightings;
        private readonly Vicinity[] vicinities;

        public Perceptions(Flock flock, Surroundings surroundings, Minds minds, Pilot[] pilots)
        {
            this.flock = flock;
            this.surroundings = surroundings;
            this.minds = minds;
            this.pilots = pilots;
            sightings = new Sighting[flock.Machine.Terms.Count];
            vicinities = new Vicinity[sightings.Length];
            foreach (Term term in flock.Machine.Terms)
            {
                if (term.Operator == Operator.Distance)
                {
                    sightings[term.Index] = Sighting.Of(term.Subjects[0], flock, surroundings);
                }
                else if (term.Operator == Operator.Nearby)
                {
                    vicinities[term.Index] = new Vicinity(surroundings.Grids[term.Subjects[0].Index]);
                }
            }
        }

        public float Value(Term term, Mover mover)
        {
            switch (term.Operator)
            {
                case Operator.Variable:
                    return minds.Value(mover.Number, term.Subjects[0]);
                case Operator.Time:
                    return (float)(surroundings.Clock.Time - minds.EnteredAt[mover.Number]);
                case Operator.Speed:
                    return mover.Velocity.Length;
                case Operator.Height:
                    return Underside(mover.Position);
                case Operator.Neighbors:
                    return mover.Neighbors;
                case Operator.Distance:
                    return sightings[term.Index].Find(mover) ? sightings[term.Index].Distance : OutOfSight;
                case Operator.Nearby:
                    int itself = term.Subjects[0].Index == flock.Index ? 1 : 0;
                    return Max(0, vicinities[term.Index].Count(mover.Position, term.Operands[0].Number) - itself);
                case Operator.FreeSpots:
                    return surroundings.Patches[term.Subjects[0].Index]?.FreeCount ?? 0;
                default:
                    return Holds(term, mover) ? 1 : 0;
            }
        }

        private bool Holds(Term term, Mover mover)
        {
            Vec3 at = mover.Position;
            switch (term.Operator)
            {
                case Operator.Inside:
                    return IsInside((Zone)term.Subjects[0], at);
                case Operator.MarkerInside:
                    Vec3 marker = surroundings.Markers[term.Subjects[0].Index].Position;
                    return ((Zone)term.Subjects[1]).Region.Contains(marker.X, marker.Z);
                case Operator.InState:
                    return minds.State[mover.Number] == term.Subjects[0].Index;
                case Operator.AtTarget:
                    return pilots[minds.State[mover.Number]].HasArrived(mover);
                case Operator.AtSpot:
                    return IsAtSpot(mover);
                case Operator.OnGround:
                    float floor = surroundings.Probe.FloorUnder(at.X, at.Z, flock.Radius);
                    return Underside(at) - Touchdown * flock.Radius <= floor;
                default:
                    throw new InvalidOperationException(term.Operator + " asks about nothing");
            }
        }

        private float Underside(Vec3 at) => Max(0, at.Y - flock.Radius);

        private bool IsInside(Zone zone, Vec3 at)
        {
            bool atItsHeight =
                at.Y >= zone.Bottom - flock.Radius && Underside(at) <= zone.Top + Touchdown * flock.Radius;
            return (atItsHeight || !flock.Spatial) && zone.Region.Contains(at.X, at.Z);
        }

        private bool IsAtSpot(Mover mover)
        {
            foreach (SpotPatch patch in surroundings.Patches)
            {
                int spot = patch?.HeldBy(flock, mover.Number) ?? SpotPatch.None;
                if (spot != SpotPatch.None && patch.IsWithinReach(spot, flock, mover.Position))
                {
                    return true;
                }
            }
            return false;
        }
    }
}
