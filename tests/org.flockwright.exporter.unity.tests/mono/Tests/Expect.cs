using System;
using UnityEngine;

namespace Flockwright.Tests
{
    internal static class Expect
    {
        public static void That(bool holds, string what)
        {
            if (!holds)
            {
                throw new Exception("Expected: " + what);
            }
        }

        public static void Equal<T>(T wanted, T found, string what) => That(
            Equals(wanted, found), $"{what} is {wanted}, not {found}");

        public static void Near(Vector3 wanted, Vector3 found, float tolerance, string what)
        {
            That((wanted - found).magnitude <= tolerance, $"{what} is {wanted}, not {found}");
        }

        public static void Refusal<T>(string words, Action attempt)
            where T : Exception
        {
            try
            {
                attempt();
            }
            catch (T refusal)
            {
                That(refusal.Message.Contains(words), $"\"{refusal.Message}\" says \"{words}\"");
                return;
            }
            That(false, "a refusal that says " + words);
        }

        /// <summary>Takes the one line that was logged off the log.</summary>
        public static void Logged(string words)
        {
            That(Stage.Log.Count == 1 && Stage.Log[0].Contains(words),
                $"[{string.Join("; ", Stage.Log)}] says {words} once");
            Stage.Log.Clear();
        }
    }
}
