namespace Flockwright.Core
{
    /// <summary>Steers to the velocity that an agent's group has worked out for it.</summary>
    internal sealed class RouteTravel : Steering
    {
        private readonly Member[] members;
        private readonly Helm helm;

        public RouteTravel(Behavior travel, Flock flock, LiveGroup group)
        {
            members = group.Members;
            helm = new Helm(flock, travel.Weight);
        }

        public override bool HasGoal => true;

        public override Vec3 Steer(Mover mover)
        {
            Position want = members[mover.Number].Want;
            return helm.Match(mover, new Vec3((float)want.X, 0, (float)want.Z));
        }

        public override bool HasArrived(Mover mover) => members[mover.Number].Mode == Mode.Arrived;
    }
}
