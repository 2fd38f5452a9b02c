using System;
using System.Linq;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// Carries messages between agents, flocks and the game. One that arrives is heard for one step.
    /// </summary>
    internal sealed class Post
    {
        /// <summary>Beyond this many on their way, new ones are dropped.</summary>
        private const int MostLetters = 1 << 20;

        private readonly Clock clock;
        private Letter[] letters;
        private int waiting;

        /// <summary>
        /// It starts with room for all agents to send at once, and grows only if more letters pile up.
        /// </summary>
        public Post(Scene scene, Clock clock)
        {
            this.clock = clock;
            double room = 64 + scene.Flocks.Sum(flock => (double)flock.Count * SendingsOf(flock.Machine));
            letters = new Letter[(int)Min(MostLetters, room)];
        }

        public void Send(string message, Letter addressed, double delay)
        {
            if (waiting == MostLetters)
            {
                return;
            }
            if (waiting == letters.Length)
            {
                Array.Resize(ref letters, Min(MostLetters, 2 * waiting));
            }
            addressed.Message = message;
            addressed.Due = clock.Time + delay;
            letters[waiting++] = addressed;
        }

        /// <summary>Hands over what is due. All flocks must have been sorted.</summary>
        public void Deliver(LiveMachine[] machines)
        {
            for (int index = waiting - 1; index >= 0; index--)
            {
                if (letters[index].Due <= clock.Time + Clock.Slack)
                {
                    foreach (LiveMachine machine in machines)
                    {
                        machine.Mailbox.Receive(ref letters[index]);
                    }
                    letters[index] = letters[--waiting];
                }
            }
        }

        private static int SendingsOf(Machine machine)
        {
            return machine == null ? 0 : 2 * machine.States.Max(state => state.Deeds.OfType<Sending>().Count());
        }
    }
}
