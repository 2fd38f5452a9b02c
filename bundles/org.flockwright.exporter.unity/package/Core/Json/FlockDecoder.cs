using System.Linq;

namespace Flockwright.Core
{
    /// <summary>Reads flocks and their behaviours.</summary>
    internal static class FlockDecoder
    {
        public static void Read(JsonValue json, Flock flock, Scene scene)
        {
            flock.Count = json["count"].Whole(0, int.MaxValue);
            flock.Spatial = json["spatial"].Truth;
            flock.Radius = json["radius"].Positive;
            ReadMovement(json["movement"], flock);
            flock.Senses = ReadSenses(json["senses"]);
            flock.SpawnZone = json.Find("spawnZone")?.Among(scene.Zones, "zone");
            flock.Mixing = json["mixing"].Choice<Mixing>("a way to mix behaviours");
            flock.Behaviors = json["behaviors"].Each(behavior => ReadBehavior(behavior, scene));
            flock.Machine = json.Find("machine")?.Among(scene.Machines, "machine");

            // The export has turned it into a mesh and a colour.
            json.Find("appearance");
        }

        public static Limits ReadLimits(JsonValue json)
        {
            Limits limits;
            limits.Speed = json["speed"].NotNegative;
            limits.MaxSpeed = json["maxSpeed"].Float;
            limits.MaxForce = json["maxForce"].Positive;
            json["maxSpeed"].Require(limits.MaxSpeed >= limits.Speed, "must not be below the speed");
            return limits;
        }

        public static Element ReadTarget(JsonValue id, Scene scene)
        {
            return id.Among(scene.Markers.Concat<Element>(scene.Flocks).Concat(scene.Zones), "marker, zone or flock");
        }

        public static Behavior ReadBehavior(JsonValue json, Scene scene)
        {
            var behavior = new Behavior();
            behavior.Kind = json["type"].Choice<BehaviorKind>("a behaviour");
            behavior.Weight = json["weight"].NotNegative;
            behavior.Target = TargetOf(json, behavior.Kind, scene);
            switch (behavior.Kind)
            {
                case BehaviorKind.AvoidWalls:
                case BehaviorKind.AvoidCrowding:
                case BehaviorKind.AvoidFlock:
                case BehaviorKind.Flee:
                case BehaviorKind.Evade:
                case BehaviorKind.Hide:
                    behavior.Range = json["range"].Positive;
                    break;
                case BehaviorKind.Arrive:
                    behavior.Range = json["slowingRadius"].Positive;
                    break;
                case BehaviorKind.Wander:
                    behavior.Seconds = json["period"].Positive;
                    break;
                case BehaviorKind.AvoidObstacles:
                    behavior.Seconds = json["lookAhead"].Positive;
                    break;
                case BehaviorKind.Interpose:
                    behavior.Other = ReadTarget(json["other"], scene);
                    break;
                case BehaviorKind.OffsetPursuit:
                    behavior.Behind = json["behind"].Float;
                    behavior.Right = json["right"].Float;
                    break;
                case BehaviorKind.FollowPath:
                    behavior.Path = ReadPath(json);
                    behavior.Loop = json["loop"].Truth;
                    break;
            }
            return behavior;
        }

        private static Element TargetOf(JsonValue json, BehaviorKind kind, Scene scene)
        {
            switch (kind)
            {
                case BehaviorKind.AvoidFlock:
                    return json["flock"].Among(scene.Flocks, "flock");
                case BehaviorKind.FollowField:
                    return json["field"].Among(scene.Fields, "field");
                case BehaviorKind.StayInZone:
                    return json["zone"].Among(scene.Zones, "zone");
                case BehaviorKind.TravelRoute:
                    return json["route"].Among(scene.Routes, "route");
                case BehaviorKind.Seek:
                case BehaviorKind.Pursue:
                case BehaviorKind.Flee:
                case BehaviorKind.Evade:
                case BehaviorKind.Arrive:
                case BehaviorKind.Interpose:
                case BehaviorKind.Hide:
                case BehaviorKind.OffsetPursuit:
                    return ReadTarget(json["target"], scene);
                default:
                    return null;
            }
        }

        private static Vec3[] ReadPath(JsonValue json)
        {
            float[] points = json["points"].Points(2);
            float[] heights = json["heights"].Floats();
            json["heights"].Require(2 * heights.Length == points.Length, "each point needs a height");
            return heights.Select((height, point) => new Vec3(points[2 * point], height, points[2 * point + 1]))
                .ToArray();
        }

        private static void ReadMovement(JsonValue json, Flock flock)
        {
            flock.Locomotion = json["locomotion"].Choice<Locomotion>("a locomotion");
            flock.Limits = ReadLimits(json);
            flock.TurnRate = json["turnRate"].Positive;
            flock.TurnTime = json["turnTime"].Positive;
            flock.Variation = json["variation"].NotNegative;
            json["variation"].Require(flock.Variation < 1, "must be below 1");
        }

        private static Senses ReadSenses(JsonValue json)
        {
            var senses = new Senses();
            senses.PerceptionRange = json["perceptionRange"].Positive;
            senses.SeparationRange = json["separationRange"].Positive;
            senses.ViewAngle = json["viewAngle"].Positive;
            senses.BlockedByWalls = json["blockedByWalls"].Truth;
            JsonValue neighborhood = json.Find("neighborhood");
            senses.Neighborhood = neighborhood == null ? null : ReadNeighborhood(neighborhood);
            return senses;
        }

        private static Neighborhood ReadNeighborhood(JsonValue json)
        {
            var neighborhood = new Neighborhood();
            neighborhood.Kind = json["type"].Choice<NeighborhoodKind>("a neighbourhood");
            neighborhood.Count = json["count"].Whole(1, Neighborhood.MostNeighbors);
            bool hasRings = neighborhood.Kind == NeighborhoodKind.Representatives;
            neighborhood.CellSize = hasRings ? json["cellSize"].Positive : json["cellSize"].NotNegative;
            neighborhood.ExactRings = hasRings ? json["exactRings"].Whole(1, int.MaxValue) : 0;
            return neighborhood;
        }
    }
}
