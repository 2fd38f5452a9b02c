using System;

namespace UnityEngine
{
    public struct Vector3
    {
        public float x;
        public float y;
        public float z;

        public Vector3(float x, float y, float z)
        {
            this.x = x;
            this.y = y;
            this.z = z;
        }

        public static Vector3 zero => new Vector3(0, 0, 0);

        public static Vector3 one => new Vector3(1, 1, 1);

        public float magnitude => (float)Math.Sqrt(Dot(this, this));

        public Vector3 normalized => magnitude > 1e-5f ? this * (1 / magnitude) : zero;

        public static Vector3 operator +(Vector3 a, Vector3 b) => new Vector3(a.x + b.x, a.y + b.y, a.z + b.z);

        public static Vector3 operator -(Vector3 a, Vector3 b) => a + b * -1;

        public static Vector3 operator *(Vector3 a, float d) => new Vector3(a.x * d, a.y * d, a.z * d);

        public static float Dot(Vector3 lhs, Vector3 rhs) => lhs.x * rhs.x + lhs.y * rhs.y + lhs.z * rhs.z;

        public static Vector3 Cross(Vector3 lhs, Vector3 rhs)
        {
            return new Vector3(
                lhs.y * rhs.z - lhs.z * rhs.y, lhs.z * rhs.x - lhs.x * rhs.z, lhs.x * rhs.y - lhs.y * rhs.x);
        }

        public override string ToString() => $"({x}, {y}, {z})";
    }

    /// <summary>It holds where a rotation takes the three axes, which is all that the tests look at.</summary>
    public struct Quaternion
    {
        internal Vector3 Right;
        internal Vector3 Up;
        internal Vector3 Forward;

        public Quaternion(float x, float y, float z, float w)
        {
            Right = new Vector3(1 - 2 * (y * y + z * z), 2 * (x * y + z * w), 2 * (x * z - y * w));
            Up = new Vector3(2 * (x * y - z * w), 1 - 2 * (x * x + z * z), 2 * (y * z + x * w));
            Forward = Vector3.Cross(Right, Up);
        }

        public static Quaternion identity => new Quaternion(0, 0, 0, 1);

        public static Vector3 operator *(Quaternion rotation, Vector3 point)
        {
            return rotation.Right * point.x + rotation.Up * point.y + rotation.Forward * point.z;
        }

        public static Quaternion operator *(Quaternion lhs, Quaternion rhs)
        {
            return LookRotation(lhs * rhs.Forward, lhs * rhs.Up);
        }

        public static Quaternion LookRotation(Vector3 forward, Vector3 upwards)
        {
            Quaternion rotation;
            rotation.Forward = forward.normalized;
            rotation.Right = Vector3.Cross(upwards, forward).normalized;
            rotation.Up = Vector3.Cross(rotation.Forward, rotation.Right);
            return rotation;
        }

        /// <summary>About Z, then X, then Y.</summary>
        public static Quaternion Euler(Vector3 euler) => About(0, 1, 0, euler.y) * About(1, 0, 0, euler.x)
            * About(0, 0, 1, euler.z);

        internal Vector3 Undo(Vector3 point)
        {
            return new Vector3(Vector3.Dot(point, Right), Vector3.Dot(point, Up), Vector3.Dot(point, Forward));
        }

        private static Quaternion About(int x, int y, int z, float degrees)
        {
            float sine = (float)Math.Sin(degrees * Math.PI / 360);
            return new Quaternion(x * sine, y * sine, z * sine, (float)Math.Cos(degrees * Math.PI / 360));
        }
    }

    public struct Matrix4x4
    {
        public float m00, m01, m02, m03;
        public float m10, m11, m12, m13;
        public float m20, m21, m22, m23;
        public float m33;

        public bool isIdentity => m00 == 1 && m11 == 1 && m22 == 1 && Origin.magnitude == 0;

        internal Vector3 Right => new Vector3(m00, m10, m20);

        internal Vector3 Up => new Vector3(m01, m11, m21);

        internal Vector3 Forward => new Vector3(m02, m12, m22);

        internal Vector3 Origin => new Vector3(m03, m13, m23);

        public static Matrix4x4 operator *(Matrix4x4 lhs, Matrix4x4 rhs)
        {
            return Of(lhs.Turn(rhs.Right), lhs.Turn(rhs.Up), lhs.Turn(rhs.Forward), lhs.Place(rhs.Origin));
        }

        public static Matrix4x4 TRS(Vector3 pos, Quaternion q, Vector3 s)
        {
            return Of(q.Right * s.x, q.Up * s.y, q.Forward * s.z, pos);
        }

        internal Vector3 Place(Vector3 point) => Turn(point) + Origin;

        private static Matrix4x4 Of(Vector3 right, Vector3 up, Vector3 forward, Vector3 origin)
        {
            Matrix4x4 matrix;
            matrix.m00 = right.x;
            matrix.m10 = right.y;
            matrix.m20 = right.z;
            matrix.m01 = up.x;
            matrix.m11 = up.y;
            matrix.m21 = up.z;
            matrix.m02 = forward.x;
            matrix.m12 = forward.y;
            matrix.m22 = forward.z;
            matrix.m03 = origin.x;
            matrix.m13 = origin.y;
            matrix.m23 = origin.z;
            matrix.m33 = 1;
            return matrix;
        }

        private Vector3 Turn(Vector3 way) => Right * way.x + Up * way.y + Forward * way.z;
    }

    /// <summary>The simulation has a type of this name too, so a file that sees both must say which it means.</summary>
    public struct Pose
    {
    }

    /// <summary>The same holds for this one.</summary>
    public struct Bounds
    {
    }

    public struct Color32
    {
        internal readonly int Rgba;

        public Color32(byte r, byte g, byte b, byte a)
        {
            Rgba = (r << 24) | (g << 16) | (b << 8) | a;
        }
    }
}
