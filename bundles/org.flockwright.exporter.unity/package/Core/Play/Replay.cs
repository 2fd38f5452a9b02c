using System;
using System.Linq;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// Plays a <see cref="Core.Recording"/> by a game's clock. A loop goes on for ever; any other stops at its end.
    /// </summary>
    internal sealed class Replay
    {
        public readonly Recording Recording;
        public readonly Poses[] Flocks;

        /// <summary>For each flock, the track that each agent is on in this lap.</summary>
        private readonly int[][] tracks;
        private int loadedKey = -1;

        public Replay(Recording recording)
        {
            Recording = recording;
            Flocks = recording.Flocks.Select(cast => new Poses(cast)).ToArray();
            tracks = recording.Flocks.Select(cast => Enumerable.Range(0, cast.Count).ToArray()).ToArray();
            Seek(0);
        }

        /// <summary>The seconds since the start, or since that of this lap.</summary>
        public double Time { get; private set; }

        public bool IsOver => !Recording.Loops && Time >= Recording.Seconds;

        /// <summary>Takes the seconds since the last frame.</summary>
        public void Advance(double seconds)
        {
            RequireTime(seconds);
            if (Recording.Loops && Recording.Seconds > 0 && Time + seconds >= Recording.Seconds)
            {
                StartNextLap();
            }
            Seek(Time + seconds);
        }

        public void Seek(double seconds)
        {
            RequireTime(seconds);
            int spans = Recording.Keys - 1;
            Time = Recording.Loops && spans > 0 ? seconds % Recording.Seconds : Min(seconds, Recording.Seconds);
            double inKeys = spans == 0 ? 0 : Time / Recording.Seconds * spans;
            int key = CellAt(inKeys, Max(1, spans));
            for (int flock = 0, firstTrack = 0; flock < Flocks.Length; firstTrack += tracks[flock++].Length)
            {
                if (key != loadedKey)
                {
                    Load(flock, firstTrack, key, Min(spans, key + 1));
                }
                Flocks[flock].Share = (float)(inKeys - key);
            }
            loadedKey = key;
        }

        private static void RequireTime(double seconds)
        {
            if (!(seconds >= 0 && IsFinite(seconds)))
            {
                throw new ArgumentOutOfRangeException(nameof(seconds), seconds, "The time must be 0 or more.");
            }
        }

        private void StartNextLap()
        {
            for (int flock = 0; flock < tracks.Length; flock++)
            {
                for (int agent = 0; agent < tracks[flock].Length; agent++)
                {
                    tracks[flock][agent] = Recording.Successors[flock][tracks[flock][agent]];
                }
            }
            loadedKey = -1;
        }

        private void Load(int flock, int firstTrack, int key, int next)
        {
            Poses poses = Flocks[flock];
            for (int agent = 0; agent < poses.Cast.Count; agent++)
            {
                int track = firstTrack + tracks[flock][agent];
                poses.Later[agent] = Recording.PoseAt(next, track);
                poses.Earlier[agent] =
                    Recording.JumpsAt(next, track) ? poses.Later[agent] : Recording.PoseAt(key, track);
                poses.States[agent] = Min(Max(0, poses.Cast.States.Length - 1), Recording.StateAt(key, track));
            }
        }
    }
}
