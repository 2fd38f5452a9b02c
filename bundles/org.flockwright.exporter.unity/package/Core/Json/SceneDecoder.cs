using System.Globalization;
using System.Linq;

namespace Flockwright.Core
{
    /// <summary>Builds a <see cref="Scene"/> from the JSON that the editor exports.</summary>
    internal static class SceneDecoder
    {
        public const int FormatVersion = 1;

        public static Scene Decode(string text) => Decode(JsonParser.Parse(text, "scene"));

        public static Scene Decode(JsonValue json)
        {
            json.Find("$schema");
            int version = json["formatVersion"].Whole(1, int.MaxValue);
            json["formatVersion"].Require(version <= FormatVersion,
                $"this package reads up to version {FormatVersion}, not {version}; export again to update it");
            var scene = new Scene();
            scene.World = ReadWorld(json["world"]);
            scene.Flocks = json["flocks"].Declare<Flock>();
            scene.Markers = json["markers"].Declare<Marker>();
            scene.Zones = json["zones"].Declare<Zone>();
            scene.Obstacles = json["obstacles"].Declare<Obstacle>();
            scene.Fields = json["fields"].Declare<Field>();
            scene.Machines = json["machines"].Declare<Machine>();
            scene.Roadmaps = json["roadmaps"].Declare<Roadmap>();
            scene.Routes = json["routes"].Declare<Route>();
            json["flocks"].Define(scene.Flocks, (item, flock) => FlockDecoder.Read(item, flock, scene));
            json["markers"].Define(scene.Markers, ReadMarker);
            json["zones"].Define(scene.Zones, ReadZone);
            json["obstacles"].Define(scene.Obstacles, ReadObstacle);
            json["fields"].Define(scene.Fields, ReadField);
            json["machines"].Define(scene.Machines, (item, machine) => new MachineDecoder(machine, scene).Read(item));
            json["roadmaps"].Define(scene.Roadmaps, ReadRoadmap);
            json["routes"].Define(scene.Routes, (item, route) => ReadRoute(item, route, scene));
            json.RefuseUnread();
            return scene;
        }

        private static World ReadWorld(JsonValue json)
        {
            var world = new World();
            JsonValue box = json["bounds"];
            world.Bounds = new Bounds(box["minX"].Float, box["minZ"].Float, box["maxX"].Float, box["maxZ"].Float);
            box.Require(world.Bounds.Width > 0 && world.Bounds.Depth > 0, "the width and the depth must be above 0");
            world.Height = json["height"].Positive;
            world.Edges = json["edges"].Choice<EdgeRule>("an edge rule");
            world.TimeStep = json["timeStep"].Double;
            json["timeStep"].Require(world.TimeStep > 0, "must be above 0");
            JsonValue seed = json["seed"];
            bool whole = long.TryParse(seed.Text, NumberStyles.Integer, CultureInfo.InvariantCulture, out world.Seed);
            seed.Require(whole, "must be a whole number in quotes");
            return world;
        }

        private static void ReadMarker(JsonValue json, Marker marker)
        {
            marker.Position = new Vec3(json["x"].Float, json["y"].Float, json["z"].Float);
        }

        private static void ReadZone(JsonValue json, Zone zone)
        {
            zone.Kind = json["kind"].Choice<ZoneKind>("a kind of zone");
            zone.Bottom = json["bottom"].NotNegative;
            zone.Top = json["top"].Float;
            json["top"].Require(zone.Top >= zone.Bottom, "must not be below the bottom");
            zone.Region = new Region(ReadShape(json["shape"]));
            JsonValue spots = json.Find("spots");
            if (spots != null)
            {
                zone.Spots = new Spots();
                zone.Spots.Count = spots["count"].Whole(0, 10000);
                zone.Spots.UseTime = spots["useTime"].NotNegative;
                zone.Spots.RegrowTime = spots["regrowTime"].Positive;
            }
        }

        private static void ReadObstacle(JsonValue json, Obstacle obstacle)
        {
            obstacle.Height = json["height"].Positive;
            obstacle.Shape = ReadShape(json["shape"]);
        }

        private static Shape ReadShape(JsonValue json)
        {
            ShapeKind kind = json["type"].Choice<ShapeKind>("a shape");
            switch (kind)
            {
                case ShapeKind.Circle:
                    return new Shape(kind, json["radius"].Positive, new[] { json["x"].Float, json["z"].Float });
                case ShapeKind.Wall:
                    return new Shape(kind, json["thickness"].NotNegative / 2, json["points"].Points(2));
                default:
                    var rings = new[] { json["outline"] }.Concat(json["holes"].Items);
                    return new Shape(kind, 0, rings.Select(ring => ring.Points(3)).ToArray());
            }
        }

        private static void ReadField(JsonValue json, Field field)
        {
            field.MinX = json["minX"].Float;
            field.MinZ = json["minZ"].Float;
            field.CellSize = json["cellSize"].Positive;
            field.Columns = json["columns"].Whole(1, int.MaxValue);
            field.Rows = json["rows"].Whole(1, int.MaxValue);
            field.Layers = json["layers"].Whole(1, int.MaxValue);
            field.Vectors = json["vectors"].Floats();
            double cells = (double)field.Columns * field.Rows * field.Layers;
            json["vectors"].Require(field.Vectors.Length == 3 * cells, "must hold three numbers for each cell");
        }

        private static void ReadRoadmap(JsonValue json, Roadmap roadmap)
        {
            roadmap.Grid = json["grid"].Positive;
            roadmap.Corners = json["corners"].Points(0);
            roadmap.Triangles = json["triangles"].Each(corner => corner.Whole(0, roadmap.Corners.Length / 2 - 1));
            json["triangles"].Require(roadmap.Triangles.Length % 3 == 0, "each triangle needs three corners");
            JsonValue graph = json.Find("graph");
            roadmap.Graph = graph == null ? null : ReadGraph(graph);
        }

        private static Graph ReadGraph(JsonValue json)
        {
            var graph = new Graph();
            graph.Nodes = json["nodes"].Points(0);
            graph.Links = json["links"].Each(node => node.Whole(0, graph.Nodes.Length / 2 - 1));
            graph.Costs = json["costs"].Each(cost => cost.Positive);
            json.Require(graph.Links.Length == 2 * graph.Costs.Length, "each link needs two nodes and a cost");
            return graph;
        }

        private static void ReadRoute(JsonValue json, Route route, Scene scene)
        {
            route.Roadmap = json["roadmap"].Among(scene.Roadmaps, "roadmap");
            route.Stops = json["stops"].Points(1);
            route.Goal = json.Find("goal")?.Among(scene.Markers, "marker");
            route.Repeat = json["repeat"].Choice<Repeat>("a way to repeat");
            route.Formation = json["formation"].Choice<Formation>("a formation");
            route.Spacing = json["spacing"].NotNegative;
            route.Clearance = json["clearance"].NotNegative;
            route.SmallObstacle = json["smallObstacle"].NotNegative;
        }
    }
}
