using System.Runtime.CompilerServices;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>A vector in the scene's own axes, which are right-handed with Y up.</summary>
    internal struct Vec3
    {
        public float X;
        public float Y;
        public float Z;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vec3(float x, float y, float z)
        {
            X = x;
            Y = y;
            Z = z;
        }

        public static Vec3 Zero => default(Vec3);

        public float Length
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get
            {
                return Root(X * X + Y * Y + Z * Z);
            }
        }

        /// <summary>The length as seen from above.</summary>
        public float FlatLength => Root(X * X + Z * Z);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vec3 operator +(Vec3 a, Vec3 b) => new Vec3(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vec3 operator -(Vec3 a, Vec3 b) => new Vec3(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vec3 operator *(Vec3 a, float factor) => new Vec3(a.X * factor, a.Y * factor, a.Z * factor);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vec3 operator /(Vec3 a, float by) => new Vec3(a.X / by, a.Y / by, a.Z / by);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public float Dot(Vec3 other) => X * other.X + Y * other.Y + Z * other.Z;

        /// <summary>
        /// Adds a multiple of another vector in place, with none of the copies that the operators make.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(Vec3 other, float factor)
        {
            X += other.X * factor;
            Y += other.Y * factor;
            Z += other.Z * factor;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Scale(float factor)
        {
            X *= factor;
            Y *= factor;
            Z *= factor;
        }

        /// <summary>Shortens it to a length, if it is longer.</summary>
        public void Limit(float most)
        {
            float length = Length;
            if (length > most)
            {
                Scale(most / length);
            }
        }

        /// <summary>
        /// A unit vector, unless this one is much shorter than <paramref name="fade"/>: where pulls nearly cancel, what
        /// is left is noise, and following it is trembling.
        /// </summary>
        public Vec3 Direction(float fade)
        {
            float shrink = 1 / Root(X * X + Y * Y + Z * Z + fade * fade);
            return new Vec3(X * shrink, Y * shrink, Z * shrink);
        }
    }
}
