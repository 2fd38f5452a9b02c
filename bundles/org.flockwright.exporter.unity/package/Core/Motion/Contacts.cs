using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// Keeps the bodies of flockmates apart where separation is not enough, as in a jam. In one step an agent may use
    /// up only half of the gap to each flockmate, so two cannot come to overlap whatever each decides.
    /// </summary>
    internal sealed class Contacts
    {
        private const int MostLimits = 16;
        private const int Passes = 3;

        /// <summary>The share of an overlap that each of the two undoes in a step.</summary>
        private const float ReliefShare = 0.25f;

        /// <summary>
        /// The overlap that a slide may cause, in diameters. With none, a queue along a wall would lock.
        /// </summary>
        private const float Give = 0.04f;

        private readonly Agent[] others;
        private readonly Runs runs;
        private readonly float maxSpeed;
        private readonly float touchSquared;
        private readonly float diameter;
        private readonly float timeStep;

        /// <summary>No more flockmates than this can be within touch without overlapping.</summary>
        private readonly float mostThatFit;

        /// <summary>
        /// The unit directions to the flockmates in reach, and the greatest speed allowed along each. The last place
        /// takes the one that is dropped.
        /// </summary>
        private readonly Vec3[] toward = new Vec3[MostLimits + 1];
        private readonly float[] allowed = new float[MostLimits + 1];
        private readonly float[] gaps = new float[MostLimits + 1];
        private int limits;

        /// <summary>The velocity that takes the agent out of its overlaps.</summary>
        private Vec3 relief;

        public Contacts(Flock fastest, CellGrid grid, World world)
        {
            float touch = Ranges.Touch(fastest, world);
            others = grid.Sorted;
            runs = new Runs(grid, touch);
            maxSpeed = fastest.Limits.MaxSpeed;
            touchSquared = touch * touch;
            diameter = 2 * fastest.Radius;
            timeStep = (float)world.TimeStep;
            double across = 1 + touch / fastest.Radius;
            mostThatFit = (float)(across * across * (fastest.Spatial ? across : 1));
        }

        /// <summary>Corrects the velocity of an agent that is about to bump into a flockmate.</summary>
        public void SeparateBodies(Mover mover)
        {
            if (mover.Touching == 0)
            {
                return;
            }
            if (mover.Touching > mostThatFit)
            {
                BurstOut(mover);
            }
            else
            {
                MeetFlockmates(mover);
                KeepToLimits(ref mover.Velocity);
                mover.Velocity += relief;
            }
            mover.Velocity.Limit(maxSpeed * mover.Pace);
        }

        /// <summary>
        /// The share of a slide along a wall that sinks an agent no deeper into a flockmate than it may.
        /// </summary>
        public float ShareThatFits(Mover mover, float moveX, float moveZ)
        {
            MeetFlockmates(mover);
            float share = 1;
            for (int limit = 0; limit < limits; limit++)
            {
                float closing = moveX * toward[limit].X + moveZ * toward[limit].Z;
                float room = Max(0, gaps[limit] + Give * diameter) / 2;
                share = closing > room ? Min(share, room / closing) : share;
            }
            return share;
        }

        /// <summary>
        /// In a crush, pushes from all sides would cancel. Each agent takes a way of its own, through the others.
        /// </summary>
        private void BurstOut(Mover mover)
        {
            long way = Dice.Mix(mover.Number);
            mover.Velocity.Add(new Vec3(unchecked((int)way), 0, way >> 32), maxSpeed / (1L << 31));
        }

        private void MeetFlockmates(Mover mover)
        {
            limits = 0;
            relief = Vec3.Zero;
            int count = runs.SampleAround(mover.Position);
            for (int index = 0; index < count; index++)
            {
                Run run = runs.Found[index];
                float x = mover.Position.X - run.ShiftX;
                float z = mover.Position.Z - run.ShiftZ;
                for (int slot = run.From; slot < run.To; slot += runs.Stride)
                {
                    ref Agent other = ref others[slot];
                    float dx = other.Position.X - x;
                    float dy = other.Position.Y - mover.Position.Y;
                    float dz = other.Position.Z - z;
                    if (dx * dx + dz * dz + dy * dy < touchSquared && slot != mover.Slot)
                    {
                        Meet(mover, other.Number, new Vec3(dx, dy, dz));
                    }
                }
            }
        }

        private void Meet(Mover mover, int other, Vec3 offset)
        {
            float distance = offset.Length;
            if (distance < diameter * 1e-6f)
            {
                PartFromSameSpot(Dice.Mix(mover.Number), Dice.Mix(other));
                return;
            }
            float gap = distance - diameter;
            if (gap < 0)
            {
                relief.Add(offset, ReliefShare * gap / timeStep / distance);
            }
            int place = MakeRoomFor(gap);
            toward[place] = offset / distance;
            gaps[place] = gap;
            allowed[place] = Max(0, gap) / 2 / timeStep;
        }

        /// <summary>Keeps the limits in order, nearest first, so that the order of the slots does not matter.</summary>
        private int MakeRoomFor(float gap)
        {
            int place = limits;
            for (; place > 0 && gaps[place - 1] > gap; place--)
            {
                toward[place] = toward[place - 1];
                gaps[place] = gaps[place - 1];
                allowed[place] = allowed[place - 1];
            }
            limits = Min(MostLimits, limits + 1);
            return place;
        }

        /// <summary>
        /// Two agents on one spot have no direction between them, so their scrambled numbers pick one.
        /// </summary>
        private void PartFromSameSpot(long own, long theirs)
        {
            float x = unchecked((float)(int)own - (int)theirs);
            float z = (float)(own >> 32) - (theirs >> 32);
            relief.Add(new Vec3(x, 0, z), ReliefShare * diameter / timeStep / (1L << 32));
        }

        /// <summary>
        /// Slides past each flockmate in turn, and then slows down for whatever limit the slides broke again.
        /// </summary>
        private void KeepToLimits(ref Vec3 velocity)
        {
            for (int attempt = 0; attempt < Passes * limits; attempt++)
            {
                int limit = attempt % limits;
                float excess = velocity.Dot(toward[limit]) - allowed[limit];
                if (excess > 0)
                {
                    velocity.Add(toward[limit], -excess);
                }
            }
            float slack = 1e-3f * diameter / timeStep;
            for (int limit = 0; limit < limits; limit++)
            {
                float speed = velocity.Dot(toward[limit]);
                if (speed > allowed[limit] + slack)
                {
                    velocity.Scale((allowed[limit] + slack) / speed);
                }
            }
        }
    }
}
