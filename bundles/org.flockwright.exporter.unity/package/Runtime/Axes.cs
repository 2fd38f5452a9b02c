using Flockwright.Core;
using UnityEngine;

namespace Flockwright
{
    /// <summary>
    /// Converts between the scene's right-handed axes and Unity's left-handed ones. Z is mirrored, so that the level
    /// looks from above as it does in the editor.
    /// </summary>
    internal static class Axes
    {
        public static Vector3 ToUnity(Vec3 vector) => new Vector3(vector.X, vector.Y, -vector.Z);

        public static Vec3 ToScene(Vector3 vector) => new Vec3(vector.x, vector.y, -vector.z);

        /// <summary>Places a model that faces +Z, with +Y up, in a pose. It never rolls.</summary>
        public static Matrix4x4 ToUnity(Core.Pose pose)
        {
            Vector3 at = ToUnity(pose.Position);
            Vector3 ahead = ToUnity(pose.Heading);
            float level = pose.Heading.FlatLength;
            float length = pose.Heading.Length;

            // Straight up, any way round will do.
            float yawSine = level > 1e-6f ? ahead.x / level : 0;
            float yawCosine = level > 1e-6f ? ahead.z / level : 1;
            float pitchSine = length > 1e-6f ? ahead.y / length : 0;
            float pitchCosine = length > 1e-6f ? level / length : 1;
            var matrix = default(Matrix4x4);
            matrix.m00 = yawCosine;
            matrix.m20 = -yawSine;
            matrix.m01 = -pitchSine * yawSine;
            matrix.m11 = pitchCosine;
            matrix.m21 = -pitchSine * yawCosine;
            matrix.m02 = pitchCosine * yawSine;
            matrix.m12 = pitchSine;
            matrix.m22 = pitchCosine * yawCosine;
            matrix.m03 = at.x;
            matrix.m13 = at.y;
            matrix.m23 = at.z;
            matrix.m33 = 1;
            return matrix;
        }

        public static Vector3 PositionOf(Matrix4x4 matrix) => new Vector3(matrix.m03, matrix.m13, matrix.m23);

        public static Vector3 ForwardOf(Matrix4x4 matrix) => new Vector3(matrix.m02, matrix.m12, matrix.m22);

        public static Quaternion RotationOf(Matrix4x4 matrix)
        {
            return Quaternion.LookRotation(ForwardOf(matrix), new Vector3(matrix.m01, matrix.m11, matrix.m21));
        }
    }
}
