using System;
using System.Text;

namespace Flockwright.Tests
{
    /// <summary>The ids that Unity gives imported objects: the xxHash64 of a short text.</summary>
    internal static class FileIds
    {
        private const ulong Prime1 = 0x9E3779B185EBCA87;
        private const ulong Prime2 = 0xC2B2AE3D27D4EB4F;
        private const ulong Prime3 = 0x165667B19E3779F9;
        private const ulong Prime4 = 0x85EBCA77C2B2AE63;
        private const ulong Prime5 = 0x27D4EB2F165667C5;

        /// <summary>Null for a text of 32 bytes or more, which takes a longer algorithm.</summary>
        public static long? Of(string className, string identifier)
        {
            byte[] bytes = Encoding.UTF8.GetBytes($"Type:{className}->{identifier}0");
            ulong hash = Prime5 + (ulong)bytes.Length;
            int at = 0;
            for (; at + 8 <= bytes.Length; at += 8)
            {
                hash = Rotated(hash ^ (Rotated(BitConverter.ToUInt64(bytes, at) * Prime2, 31) * Prime1), 27) * Prime1
                    + Prime4;
            }
            for (; at + 4 <= bytes.Length; at += 4)
            {
                hash = Rotated(hash ^ (BitConverter.ToUInt32(bytes, at) * Prime1), 23) * Prime2 + Prime3;
            }
            for (; at < bytes.Length; at++)
            {
                hash = Rotated(hash ^ (bytes[at] * Prime5), 11) * Prime1;
            }
            hash = (hash ^ (hash >> 33)) * Prime2;
            hash = (hash ^ (hash >> 29)) * Prime3;
            return bytes.Length < 32 ? (long)(hash ^ (hash >> 32)) : (long?)null;
        }

        private static ulong Rotated(ulong bits, int by) => (bits << by) | (bits >> (64 - by));
    }
}
