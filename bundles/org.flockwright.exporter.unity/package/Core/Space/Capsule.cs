using System;
using System.Collections.Generic;
using System.Runtime.CompilerServices;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// A segment on the ground with a radius and a top: the one thing that agents collide with. A polygon's edge has no
    /// radius, a circle has no length, and a piece of wall has both.
    /// </summary>
    internal sealed class Capsule
    {
        public readonly double StartX;
        public readonly double StartZ;
        public readonly double EndX;
        public readonly double EndZ;
        public readonly double Radius;
        public readonly float Top;

        /// <summary>The index of the obstacle that it outlines.</summary>
        public readonly int Owner;

        private readonly double alongX;
        private readonly double alongZ;
        private readonly double lengthSquared;

        private Capsule(float[] line, int from, float radius, float top, int owner)
        {
            StartX = line[from];
            StartZ = line[from + 1];
            EndX = line[(from + 2) % line.Length];
            EndZ = line[(from + 3) % line.Length];
            Radius = radius;
            Top = top;
            Owner = owner;
            alongX = EndX - StartX;
            alongZ = EndZ - StartZ;
            lengthSquared = alongX * alongX + alongZ * alongZ;
        }

        public double MinZ => Min(StartZ, EndZ) - Radius;

        public double MaxZ => Max(StartZ, EndZ) + Radius;

        public static IEnumerable<Capsule> Outline(Shape shape, float top, int owner)
        {
            foreach (float[] line in shape.Lines)
            {
                for (int from = 0; from < line.Length - (shape.Kind == ShapeKind.Wall ? 2 : 0); from += 2)
                {
                    yield return new Capsule(line, from, shape.Radius, top, owner);
                }
            }
        }

        /// <summary>How far along the segment its nearest point to the given one lies, from 0 to 1.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double NearestShare(double x, double z)
        {
            double projected = (x - StartX) * alongX + (z - StartZ) * alongZ;
            return projected <= 0 ? 0 : projected >= lengthSquared ? 1 : projected / lengthSquared;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double XAt(double share) => StartX + share * alongX;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double ZAt(double share) => StartZ + share * alongZ;

        /// <summary>The distance from a point to the surface; negative inside.</summary>
        public double Gap(double x, double z)
        {
            double share = NearestShare(x, z);
            return Hypot(x - XAt(share), z - ZAt(share)) - Radius;
        }

        public bool CrossesRayAlongX(double x, double z) => (StartZ > z) != (EndZ > z)
            && x < XAt((z - StartZ) / alongZ);

        /// <summary>
        /// How far a disc goes along a unit direction until it touches: 0 if it overlaps and heads farther in, infinite
        /// if it never does.
        /// </summary>
        public double Sweep(double x, double z, double dirX, double dirZ, double discRadius)
        {
            double reach = discRadius + Radius;
            double share = NearestShare(x, z);
            double awayX = x - XAt(share);
            double awayZ = z - ZAt(share);

            // The distance to a convex shape is convex along a line: once it stops falling, it never falls again.
            if (awayX * dirX + awayZ * dirZ >= 0)
            {
                return double.PositiveInfinity;
            }
            if (awayX * awayX + awayZ * awayZ <= reach * reach)
            {
                return 0;
            }
            double toStart = SweepToPoint(x - StartX, z - StartZ, dirX, dirZ, reach);
            double toEnd = SweepToPoint(x - EndX, z - EndZ, dirX, dirZ, reach);
            return Min(SweepToSide(x - StartX, z - StartZ, dirX, dirZ, reach), Min(toStart, toEnd));
        }

        private static double SweepToPoint(double awayX, double awayZ, double dirX, double dirZ, double reach)
        {
            double approach = -(awayX * dirX + awayZ * dirZ);
            double miss = awayX * dirZ - awayZ * dirX;
            double halfChordSquared = reach * reach - miss * miss;
            bool hits = approach > 0 && halfChordSquared > 0;
            return hits ? Max(0, approach - Math.Sqrt(halfChordSquared)) : double.PositiveInfinity;
        }

        private double SweepToSide(double fromStartX, double fromStartZ, double dirX, double dirZ, double reach)
        {
            double side = fromStartX * alongZ - fromStartZ * alongX;
            double drift = dirX * alongZ - dirZ * alongX;
            if (side * drift >= 0)
            {
                return double.PositiveInfinity;
            }
            double distance = Max(0, (Abs(side) - reach * Math.Sqrt(lengthSquared)) / Abs(drift));
            double projected = (fromStartX + distance * dirX) * alongX + (fromStartZ + distance * dirZ) * alongZ;
            return projected >= 0 && projected <= lengthSquared ? distance : double.PositiveInfinity;
        }
    }
}
