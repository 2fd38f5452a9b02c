using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// Moves an agent by its velocity, and keeps it out of every obstacle whatever the steering wanted. The body is
    /// swept along the ground and slides along what it meets, so no speed takes it through a thin wall. Then a flier
    /// rises or sinks.
    /// </summary>
    internal sealed class KeepOut
    {
        private const int MostSlides = 3;

        private readonly EdgeRule edges;
        private readonly Bounds bounds;
        private readonly Body body;
        private readonly Probe probe;
        private readonly Clock clock;
        private readonly Spawner spawner;
        private readonly Drive drive;
        private readonly float timeStep;

        /// <summary>
        /// Null but for a group. A flock with no right of way would lock in a dead end if its slides gave way.
        /// </summary>
        private readonly Contacts givesWayTo;

        /// <summary>Where the last slide ended.</summary>
        private float endX;
        private float endZ;

        public KeepOut(Flock fastest, Surroundings surroundings, Spawner spawner, Contacts givesWayTo)
        {
            World world = surroundings.World;
            this.spawner = spawner;
            this.givesWayTo = givesWayTo;
            edges = world.Edges;
            bounds = world.Bounds;
            body = new Body(fastest, world);
            probe = surroundings.Probe;
            clock = surroundings.Clock;
            drive = Drive.Of(fastest, world);
            timeStep = (float)world.TimeStep;
        }

        public void Move(Mover mover)
        {
            Slide(mover, mover.Position.X, mover.Position.Z, mover.Velocity.X * timeStep, mover.Velocity.Z * timeStep);
            if (bounds.Contains(endX, endZ) || CrossEdge(mover))
            {
                mover.Position.X = endX;
                mover.Position.Z = endZ;
                if (body.Spatial)
                {
                    RiseOrSink(mover);
                }
            }
        }

        private void Slide(Mover mover, float x, float z, float moveX, float moveZ)
        {
            endX = x + moveX;
            endZ = z + moveZ;
            float reach = Abs(moveX) + Abs(moveZ) + body.Radius + 4 * body.Skin;
            if (!probe.Collect(x, z, reach, body.Underside(mover.Position.Y)))
            {
                return;
            }
            float unhinderedX = endX;
            float unhinderedZ = endZ;
            SlideAlongOutlines(mover, x, z, moveX, moveZ);
            bool deflected = endX != unhinderedX || endZ != unhinderedZ;
            if (givesWayTo != null && deflected && mover.Touching > 0 && x == mover.Position.X && z == mover.Position.Z)
            {
                float share = givesWayTo.ShareThatFits(mover, endX - x, endZ - z);
                mover.Velocity.Scale(share);
                endX = share < 1 ? x + share * (endX - x) : endX;
                endZ = share < 1 ? z + share * (endZ - z) : endZ;
            }

            // The last word, whatever the arithmetic of the slide did in a tight corner.
            if (probe.Gap(endX, endZ) < body.Radius)
            {
                endX = x;
                endZ = z;
            }
        }

        private void SlideAlongOutlines(Mover mover, double x, double z, double restX, double restZ)
        {
            double radius = (float)(body.Radius + body.Skin);
            for (int slide = 0; slide < MostSlides; slide++)
            {
                double length = Hypot(restX, restZ);
                if (length == 0)
                {
                    break;
                }
                double share = probe.Sweep(x, z, restX / length, restZ / length, radius, length) / length;
                x += restX * share;
                z += restZ * share;
                if (share == 1)
                {
                    break;
                }
                double gap = probe.FaceHit(x, z);
                double into = (restX * probe.NormalX + restZ * probe.NormalZ) * (1 - share);

                // Leaning outward keeps a slide from hitting the same outline again, and from creeping in by rounding.
                double outward = Max(0, radius - gap) + 1e-3 * body.Skin;
                restX = restX * (1 - share) + (outward - into) * probe.NormalX;
                restZ = restZ * (1 - share) + (outward - into) * probe.NormalZ;
                drive.Glance(mover, new Vec3((float)probe.NormalX, 0, (float)probe.NormalZ));
            }
            endX = (float)x;
            endZ = (float)z;
        }

        /// <summary>
        /// Applies the edge rule to an agent that would leave, and says whether it goes on to the slide's end.
        /// </summary>
        private bool CrossEdge(Mover mover)
        {
            float edgeX = Clamp(endX, bounds.MinX, bounds.MaxX);
            float edgeZ = Clamp(endZ, bounds.MinZ, bounds.MaxZ);
            var beyond = new Vec3(endX - edgeX, 0, endZ - edgeZ);
            if (edges == EdgeRule.Respawn && spawner.Respawn(mover, clock.Steps + 1))
            {
                return false;
            }
            float entryX = beyond.X > 0 ? bounds.MinX : beyond.X < 0 ? bounds.MaxX : edgeX;
            float entryZ = beyond.Z > 0 ? bounds.MinZ : beyond.Z < 0 ? bounds.MaxZ : edgeZ;
            if (edges == EdgeRule.Wrap && body.Fits(probe, entryX, mover.Position.Y, entryZ))
            {
                Slide(mover, entryX, entryZ, beyond.X % bounds.Width, beyond.Z % bounds.Depth);
                if (bounds.Contains(endX, endZ))
                {
                    return true;
                }
            }
            drive.Glance(mover, beyond / -Max(1e-37f, beyond.Length));
            return false;
        }

        private void RiseOrSink(Mover mover)
        {
            float old = mover.Position.Y;
            float y = old + mover.Velocity.Y * timeStep;
            if (y > body.Ceiling)
            {
                y = body.Ceiling;
                drive.Glance(mover, new Vec3(0, -1, 0));
            }
            else if (y < old)
            {
                float lowest = Min(old, body.RestingOn(probe.FloorUnder(endX, endZ, body.Radius)));
                if (y < lowest)
                {
                    y = lowest;
                    drive.Glance(mover, new Vec3(0, 1, 0));
                }
            }
            mover.Position.Y = y;
        }
    }
}
