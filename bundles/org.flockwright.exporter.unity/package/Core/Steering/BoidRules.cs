using System.Linq;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// Steers away from flockmates that are too near. It is the first of the three rules of Reynolds (1987).
    /// </summary>
    internal sealed class Separation : Steering
    {
        /// <summary>How much stronger it gets for each flockmate within bumping distance.</summary>
        private const float Jostled = 0.8f;

        private readonly float fade;

        /// <summary>
        /// Whether it is coming down in a zone, where a flockmate's push could otherwise hold it up for good.
        /// </summary>
        private readonly bool settles;

        public Separation(Flock flock)
        {
            fade = 1 / flock.Senses.SeparationRange;
            settles = flock.Behaviors.Select(behavior => behavior.Target)
                          .OfType<Zone>()
                          .Any(zone => zone.IsForResting && flock.Does(BehaviorKind.Arrive, zone));
        }

        public override Vec3 Steer(Mover mover)
        {
            // Being jostled must outweigh the pull of the flock, or a jam draws in more agents than it lets go.
            Vec3 wanted = mover.Push.Direction(fade);
            wanted.Scale(1 + Jostled * mover.Touching);
            wanted.Y = settles ? 0 : wanted.Y;
            return wanted;
        }
    }

    /// <summary>Steers along the mean heading of the neighbours.</summary>
    internal sealed class Alignment : Steering
    {
        /// <summary>It fades where the neighbours' headings add up to less than this.</summary>
        private const float NoCommonHeading = 0.05f;

        private readonly bool accelerates;

        public Alignment(Flock flock)
        {
            accelerates = flock.Accelerates;
        }

        public override Vec3 Steer(Mover mover)
        {
            // The sum includes the agent's own heading, which stays in only when it is alone.
            Vec3 others = mover.HeadingSum;
            others.Add(mover.Heading, -Min(1, mover.Neighbors));
            Vec3 wanted = others.Direction(NoCommonHeading);

            // As a force, only the difference is wanted, or an aligned flock would keep speeding up.
            return accelerates ? wanted - mover.Heading : wanted;
        }
    }

    /// <summary>Steers towards the mean position of the neighbours.</summary>
    internal sealed class Cohesion : Steering
    {
        /// <summary>It fades once their centre is within this share of the perception range.</summary>
        private const float NearTheCentre = 0.25f;

        private readonly float fade;

        public Cohesion(Flock flock)
        {
            fade = NearTheCentre * flock.Senses.PerceptionRange;
        }

        public override Vec3 Steer(Mover mover) => (mover.OffsetSum * (1f / Max(1, mover.Neighbors))).Direction(fade);
    }

    /// <summary>Steers a flier back to the horizontal.</summary>
    internal sealed class LevelFlight : Steering
    {
        public override Vec3 Steer(Mover mover) => new Vec3(0, -mover.Heading.Y, 0);
    }
}
