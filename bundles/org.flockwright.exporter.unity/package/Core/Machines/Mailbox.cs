using System;

namespace Flockwright.Core
{
    /// <summary>
    /// The messages that the agents of a flock hear in one step. Each is a bit, so that none takes memory.
    /// </summary>
    internal sealed class Mailbox
    {
        private readonly Flock flock;
        private readonly bool shared;
        private readonly Vicinity vicinity;
        private readonly long[] heard;
        private readonly Action<int> hear;
        private long heardByAll;
        private long delivering;
        private int deaf;

        public Mailbox(Flock flock, CellGrid grid)
        {
            this.flock = flock;
            shared = flock.Machine.Scope == Scope.Flock;
            vicinity = new Vicinity(grid);
            heard = new long[flock.Count];
            hear = Hear;
        }

        /// <summary>It is 0 for a message that no transition waits for.</summary>
        public long BitOf(string message)
        {
            int index = flock.Machine.Messages.IndexOf(message);
            return index < 0 ? 0 : 1L << index;
        }

        public long HeardBy(int agent) => heardByAll | heard[agent];

        public void Receive(ref Letter letter)
        {
            delivering = letter.Flock == Letter.Any || letter.Flock == flock.Index ? BitOf(letter.Message) : 0;
            deaf = letter.SparedFlock == flock.Index ? letter.SparedAgent : Letter.Any;
            if (delivering == 0)
            {
                return;
            }
            if (letter.Radius >= 0)
            {
                vicinity.Visit(letter.Centre, letter.Radius, hear);
            }
            else if (letter.Agent == Letter.Any)
            {
                heardByAll |= delivering;
            }
            else
            {
                Hear(letter.Agent);
            }
        }

        public void Empty()
        {
            heardByAll = 0;
            Array.Clear(heard, 0, heard.Length);
        }

        private void Hear(int agent)
        {
            if (agent != deaf)
            {
                heard[agent] |= delivering;
                heardByAll |= shared ? delivering : 0;
            }
        }
    }
}
