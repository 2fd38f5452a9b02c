using System;
using System.Runtime.CompilerServices;

namespace Flockwright.Core
{
    /// <summary>Arithmetic on single numbers. Unlike that of <see cref="Math"/>, Mono inlines it.</summary>
    internal static class Scalars
    {
        public const double Radians = Math.PI / 180;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static int Min(int a, int b) => a < b ? a : b;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static float Min(float a, float b) => a < b ? a : b;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double Min(double a, double b) => a < b ? a : b;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static int Max(int a, int b) => a > b ? a : b;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static float Max(float a, float b) => a > b ? a : b;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double Max(double a, double b) => a > b ? a : b;

        /// <summary>Where the limits cross, the least wins.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static float Clamp(float value, float least, float most) => Max(least, Min(most, value));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double Clamp(double value, double least, double most) => Max(least, Min(most, value));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static float Abs(float value) => value < 0 ? -value : value;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double Abs(double value) => value < 0 ? -value : value;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static float Root(float value) => (float)Math.Sqrt(value);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double Hypot(double x, double z) => Math.Sqrt(x * x + z * z);

        /// <summary>
        /// The nearest of a row of cells. It clamps first, since C# leaves a cast that overflows undefined.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static int CellAt(double place, int cells)
        {
            return place >= cells - 1 ? cells - 1 : place > 0 ? (int)place : 0;
        }

        /// <summary>The distance from a float to the next larger one.</summary>
        public static float Ulp(float value)
        {
            long exponent = BitConverter.DoubleToInt64Bits(value) & 0x7FF0000000000000L;
            return (float)(BitConverter.Int64BitsToDouble(exponent) / (1 << 23));
        }

        public static bool IsFinite(double value) => !double.IsNaN(value) && !double.IsInfinity(value);
    }
}
