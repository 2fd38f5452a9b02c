using System.Linq;
using System.Text;

namespace Flockwright.Core
{
    /// <summary>
    /// A baked run, as the editor exports it. It never changes, so any number of replays can share it.
    /// </summary>
    internal sealed class Recording
    {
        public const int FormatVersion = 1;

        public readonly byte[] Bytes;
        public readonly double Seconds;

        /// <summary>How many there are: one at 0, and the rest evenly spread up to the end.</summary>
        public readonly int Keys;
        public readonly bool Loops;
        public readonly Cast[] Flocks;

        /// <summary>
        /// In a loop, for each flock, the track on which the agent of each track goes on in the next lap.
        /// </summary>
        public readonly int[][] Successors;

        /// <summary>
        /// For each agent in each key: three shorts of position, three bytes of heading, and one of state.
        /// </summary>
        private const int PoseBytes = 10;
        private const int PreambleBytes = 12;
        private const int JumpBit = 0x80;
        private const int MostAgents = 1 << 24;

        private readonly int firstKey;
        private readonly int tracks;

        /// <summary>The least x, y and z of any position, and then the greatest.</summary>
        private readonly float[] box;

        public Recording(byte[] file)
        {
            Bytes = file;
            Require(file.Length >= PreambleBytes && Encoding.ASCII.GetString(file, 0, 4) == "FWRC",
                "this is not a recording");
            Require(IntAt(4) >= 1 && IntAt(4) <= FormatVersion,
                $"the recording has format version {IntAt(4)}, and this package reads up to {FormatVersion}");
            Require(IntAt(8) >= 0 && IntAt(8) <= file.Length - PreambleBytes, "the recording is cut short");
            firstKey = PreambleBytes + IntAt(8);
            JsonValue json = JsonParser.Parse(Encoding.UTF8.GetString(file, PreambleBytes, IntAt(8)), "recording");
            Seconds = json["seconds"].Double;
            Keys = json["keys"].Whole(1, int.MaxValue);
            Loops = json["loop"].Truth;
            box = json["box"].Floats();
            json.Require(box.Length == 6 && Seconds >= 0 && (Keys > 1) == (Seconds > 0),
                "keys, seconds and box do not fit together");
            Flocks = json["flocks"].Declare<Cast>();
            json["flocks"].Define(Flocks, ReadCast);
            Successors = Loops ? json["flocks"].Each(ReadSuccessors) : null;
            json.RefuseUnread();
            double count = Flocks.Sum(flock => (double)flock.Count);
            Require(file.Length - firstKey == count * Keys * PoseBytes,
                "the recording is cut short, or has more keys than it says");
            tracks = (int)count;
        }

        /// <summary>Tracks are counted over all flocks.</summary>
        public Pose PoseAt(int key, int track)
        {
            int at = OffsetOf(key, track);
            Pose pose;
            pose.Position = new Vec3(Coordinate(at, 0), Coordinate(at, 1), Coordinate(at, 2));
            pose.Heading = new Vec3(Direction(at + 6), Direction(at + 7), Direction(at + 8));
            return pose;
        }

        public int StateAt(int key, int track) => Bytes[OffsetOf(key, track) + 9] & (JumpBit - 1);

        /// <summary>Whether the agent wrapped or respawned since the key before.</summary>
        public bool JumpsAt(int key, int track) => (Bytes[OffsetOf(key, track) + 9] & JumpBit) != 0;

        private static void ReadCast(JsonValue json, Cast cast)
        {
            cast.Count = json["count"].Whole(0, MostAgents);
            cast.States = json["states"].Each(ReadState);

            // The export has turned these into a mesh and a colour.
            json.Find("spatial");
            json.Find("radius");
            json.Find("appearance");
        }

        private static State ReadState(JsonValue json)
        {
            return new State { Name = json["name"].Text, Clip = json["clip"].Text, Grounded = json["grounded"].Truth };
        }

        private static int[] ReadSuccessors(JsonValue flock)
        {
            int count = flock["count"].Whole(0, MostAgents);
            int[] next = flock["successors"].Each(track => track.Whole(0, count - 1));
            flock["successors"].Require(
                next.Length == count && next.Distinct().Count() == count, "must name each track once");
            return next;
        }

        private static void Require(bool holds, string complaint)
        {
            if (!holds)
            {
                throw new SceneException(complaint);
            }
        }

        private int OffsetOf(int key, int track) => firstKey + (key * tracks + track) * PoseBytes;

        private int ShortAt(int at) => Bytes[at] | (Bytes[at + 1] << 8);

        private int IntAt(int at) => ShortAt(at) | (ShortAt(at + 2) << 16);

        private float Direction(int at) => unchecked((sbyte)Bytes[at]) / (float)sbyte.MaxValue;

        private float Coordinate(int at, int axis)
        {
            return box[axis] + (box[axis + 3] - box[axis]) * ShortAt(at + 2 * axis) / ushort.MaxValue;
        }
    }
}
