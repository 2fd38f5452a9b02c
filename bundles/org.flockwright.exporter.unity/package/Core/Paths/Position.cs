using System.Linq;
using System.Runtime.CompilerServices;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>A point on the ground, or a way from one to another.</summary>
    internal struct Position
    {
        public readonly double X;
        public readonly double Z;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Position(double x, double z)
        {
            X = x;
            Z = z;
        }

        public double Length => Hypot(X, Z);

        public Position Unit => this * (1 / Max(1e-12, Length));

        /// <summary>A quarter turn from +X to +Z, which is to the right for one who walks this way.</summary>
        public Position Across => new Position(-Z, X);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Position operator +(Position a, Position b) => new Position(a.X + b.X, a.Z + b.Z);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Position operator -(Position a, Position b) => new Position(a.X - b.X, a.Z - b.Z);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Position operator *(Position a, double factor) => new Position(a.X * factor, a.Z * factor);

        /// <summary>Takes the x and z of each point in turn.</summary>
        public static Position[] Along(float[] line)
        {
            return Enumerable.Range(0, line.Length / 2)
                .Select(at => new Position(line[2 * at], line[2 * at + 1]))
                .ToArray();
        }

        /// <summary>
        /// Above 0 if the way from here to the second turns from +X to +Z against that to the first.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Turn(Position first, Position second)
        {
            return (first.X - X) * (second.Z - Z) - (first.Z - Z) * (second.X - X);
        }

        public Position Toward(Position other, double share) => this + (other - this) * share;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Dot(Position other) => X * other.X + Z * other.Z;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double DistanceTo(Position other) => Hypot(X - other.X, Z - other.Z);

        public bool IsAt(Position other) => X == other.X && Z == other.Z;
    }
}
