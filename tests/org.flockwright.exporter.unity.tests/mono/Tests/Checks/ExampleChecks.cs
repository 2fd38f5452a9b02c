using System;
using System.Collections.Generic;
using System.Linq;
using Flockwright.Core;
using UnityEngine;

namespace Flockwright.Tests
{
    /// <summary>The examples, played from their exported previews as a designer would.</summary>
    internal static class ExampleChecks
    {
        public static void DovesGoThroughTheirCycleAndFoldTheirWingsToEat(Project project)
        {
            project.Open("doves.unity");
            LiveFlocks live = Stage.Find<LiveFlocks>();
            var heard = new List<string>();
            live.StateChanged += change =>
                heard.Add($"{change.Flock.Name} {change.Agent} {change.From}>{change.To}:{change.Clip}");
            PlayUntil(() => live.Flock("Doves").State(7) == "Eating");
            Expect.Equal("peck", live.Flock("Doves").Clip(7), "the clip");
            Expect.Equal(
                60, Stage.Drawn.Count(drawn => drawn.Mesh.name == "Doves walking"), "the number of walking doves");
            PlayUntil(() => heard.Count == 4);
            Expect.Equal(60, Stage.Drawn.Count(drawn => drawn.Mesh.name == "Doves"), "the number of flying doves");
            string cycle = "Doves -1 Flying>Landing:glide, Doves -1 Landing>Eating:peck, "
                + "Doves -1 Eating>TakingOff:flap, Doves -1 TakingOff>Flying:fly";
            Expect.Equal(cycle, string.Join(", ", heard), "the cycle");
        }

        public static void ThePlayerWalksUpToTheDovesAndTheyScatter(Project project)
        {
            project.Open("hawk.unity");
            LiveFlocks live = Stage.Find<LiveFlocks>();
            FlockView doves = live.Flock("Doves");
            Transform player = Stage.Find<FlockMarker>().transform;
            PlayUntil(() => doves.State(0) == "Eating");
            Expect.Near(new Vector3(36, 0, -50), player.position, 0, "the player's start");
            Stage.HeldKey = KeyCode.W;
            PlayUntil(() => doves.State(0) != "Eating");
            Stage.HeldKey = null;
            Func<float> nearest = () =>
                Enumerable.Range(0, doves.Count).Min(dove => (doves.Position(dove) - player.position).magnitude);
            Expect.Equal("Fleeing", doves.State(0), "the doves' state");
            Expect.That(nearest() < 4.2f, "it was the player that scared them");
            Stage.Play(1.5f);
            Expect.Near(player.position, live.MarkerPosition("Player"), 1e-4f, "the marker");
            Expect.That(nearest() > 7, "they are gone, and not " + nearest() + " m away");
        }

        public static void EveryGroupOfMarchArrives(Project project)
        {
            var simulation = new Simulation(SceneDecoder.Decode(project.TextOf("march.flockscene")));
            var onTheWay = new HashSet<Member>(
                simulation.Flocks.SelectMany(flock => flock.Groups).SelectMany(group => group.Members));
            Expect.Equal(79, onTheWay.Count, "the number of members");
            for (int step = 0; step < 70 * 60 && onTheWay.Count > 0; step++)
            {
                simulation.Step();
                onTheWay.RemoveWhere(member => member.Mode == Mode.Arrived);
            }
            Expect.Equal(0, onTheWay.Count, "the number who never arrived");
        }

        public static void TheCrowdOfCurrentsGoesWithItsField(Project project)
        {
            project.Open("currents.unity");
            Stage.Play(5);
            Field field = SceneDecoder.Decode(project.TextOf("currents.flockscene")).Fields.Single();
            Func<Matrix4x4, float> agreement = agent =>
                Vector3.Dot(agent.Forward, Axes.ToUnity(field.Sample(Axes.ToScene(agent.Origin))).normalized);
            Expect.Equal(200, Stage.Drawn.Count, "the number drawn");
            Expect.That(Stage.Drawn.Average(drawn => agreement(drawn.Matrix)) > 0.9f, "agents face along the flow");
        }

        public static void EveryPreviewHasALightAndALevelAndItsCameraSeesTheAgents(Project project)
        {
            foreach (string example in new[] { "doves", "hawk", "march", "currents" })
            {
                Stage.Clear();
                project.Open(example + ".unity");
                Stage.Play(0.5f);
                var natives = Stage.Objects.SelectMany(each => each.Components).OfType<Native>().ToList();
                Expect.Equal(1, natives.Count(native => native.Class == "Light"), "the number of lights");
                Expect.Equal(
                    2, natives.Count(native => native.Mesh?.name == "Level"), "the level's filter and collider");
                var seen = Stage.Drawn.Select(drawn => Camera.main.transform.InverseTransformPoint(drawn.Matrix.Origin))
                               .Where(at => Math.Abs(at.y) < 0.577f * at.z && Math.Abs(at.x) < at.z);
                Expect.That(seen.Count() > 0.9 * Stage.Drawn.Count,
                    $"the camera of {example} sees {seen.Count()} of {Stage.Drawn.Count}");
            }
        }

        private static void PlayUntil(Func<bool> done)
        {
            for (int frame = 0; !done(); frame++)
            {
                Expect.That(frame < 60 * 60, "it happens within a minute");
                Stage.Frame(1 / 60f);
            }
        }
    }
}
