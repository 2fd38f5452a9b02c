using System;
using System.Globalization;
using System.Linq;
using System.Threading;
using Flockwright.Core;
using UnityEngine;

namespace Flockwright.Tests
{
    /// <summary>
    /// What users of similar tools suffer from: frame rates, locales, mirrored levels and garbage.
    /// </summary>
    internal static class FaultChecks
    {
        public static void ThePathIsTheSameAt15And60And144FramesASecond(Project project)
        {
            Vector3[] usual = PositionsAfterThreeSeconds(project, 60);
            foreach (int rate in new[] { 15, 144 })
            {
                Vector3[] other = PositionsAfterThreeSeconds(project, rate);
                for (int agent = 0; agent < usual.Length; agent++)
                {
                    Expect.Near(usual[agent], other[agent], 1e-4f, $"agent {agent} at {rate} frames a second");
                }
            }
        }

        public static void AgentsMoveEvenlyBetweenStepsAndDoNotSlideAcrossAWrap(Project project)
        {
            project.Open("wrapping.prefab");
            Stage.Play(0.1f);
            FlockView flock = Stage.Find<LiveFlocks>().Flocks[0];
            int wraps = 0;
            for (int frame = 0, sinceWrap = 9; frame < 2000; frame++, sinceWrap++)
            {
                Vector3 before = flock.Position(0);
                Stage.Frame(1 / 144f);
                float stride = (flock.Position(0) - before).magnitude;
                sinceWrap = stride > 9 ? 0 : sinceWrap;
                wraps += stride > 9 ? 1 : 0;
                Expect.That(stride > 9 || Math.Abs(stride - 4 / 144f) < (sinceWrap < 4 ? 0.03f : 1e-3f),
                    "an even stride, not " + stride);
            }
            Expect.That(wraps > 2, "it wraps");
        }

        public static void ALongFrameIsCutShort(Project project)
        {
            var playback = new Playback(new Simulation(SceneDecoder.Decode(project.TextOf("doves.flockscene"))),
                change =>
                {});
            playback.Advance(30);
            Expect.Equal(15, playback.Simulation.Clock.Steps, "the number of steps");
        }

        public static void TheRunIsTheSameInGermanTurkishKoreanAndPersian(Project project)
        {
            Vector3[] usual = PositionsAfterThreeSeconds(project, 60);
            foreach (string culture in new[] { "de-DE", "tr-TR", "ko-KR", "fa-IR" })
            {
                Thread.CurrentThread.CurrentCulture = new CultureInfo(culture);
                Expect.That(culture != "de-DE" || 1.5.ToString() == "1,5", "Mono knows this culture");
                Expect.That(usual.SequenceEqual(PositionsAfterThreeSeconds(new Project(project.Folder), 60)),
                    "the same run in " + culture);
            }
        }

        /// <summary>
        /// On the plan, its pillar is right of the middle and near the top, and its walker goes left to right below
        /// that.
        /// </summary>
        public static void ALopsidedLevelKeepsItsHandedness(Project project)
        {
            project.Open("lopsided.unity");
            Stage.Play(2);
            Mesh level = Stage.Objects.SelectMany(each => each.Components)
                             .OfType<Native>()
                             .First(native => native.Mesh != null)
                             .Mesh;
            Vector3[] roof = level.vertices.Where(corner => corner.y == 3).ToArray();
            Vector3 pillar =
                new Vector3(roof.Min(at => at.x) + roof.Max(at => at.x), 0, roof.Min(at => at.z) + roof.Max(at => at.z))
                * 0.5f;
            Matrix4x4 walker = Stage.Drawn.Single().Matrix;
            Expect.Near(new Vector3(31, 0, -5), pillar, 0, "the pillar");
            Expect.That(Vector3.Dot(pillar - walker.Origin, walker.Right) < -10, "the pillar is on the walker's left");
            Vector3 onScreen = Camera.main.transform.InverseTransformPoint(pillar);
            Expect.That(onScreen.x > 0 && onScreen.y > 0, "the pillar is at the upper right of the picture");
            for (int triangle = 0; triangle < level.Normals.Length; triangle++)
            {
                Vector3 middle = level.triangles.Skip(3 * triangle)
                                     .Take(3)
                                     .Aggregate(Vector3.zero, (sum, at) => sum + level.vertices[at])
                    * (1 / 3f);
                Vector3 outward = middle.y == 0 ? new Vector3(0, 1, 0) : middle - pillar - new Vector3(0, 1.5f, 0);
                Expect.That(
                    Vector3.Dot(level.Normals[triangle], outward) > 0, "the level's faces are seen from outside");
            }
        }

        public static void AgentsFaceTheWayThatTheyGoAndAreNotInsideOut(Project project)
        {
            project.Open("lopsided.unity");
            Stage.Play(2);
            Vector3 before = Stage.Drawn.Single().Matrix.Origin;
            Stage.Frame(1 / 60f);
            Drawn arrow = Stage.Drawn.Single();
            Vector3 way = (arrow.Matrix.Origin - before).normalized;
            Vector3 tip = arrow.Mesh.vertices.OrderBy(corner => -Math.Abs(corner.z)).First();
            Expect.That(
                Vector3.Dot((arrow.Matrix.Place(tip) - arrow.Matrix.Origin).normalized, way) > 0.95f, "its tip leads");
            Expect.Near(way, Stage.Find<LiveFlocks>().Flocks[0].Rotation(0).Forward, 0.01f, "its rotation");
            Expect.Near(
                arrow.Matrix.Forward, Vector3.Cross(arrow.Matrix.Right, arrow.Matrix.Up), 1e-5f, "its handedness");
            float volume =
                arrow.Mesh.Normals.Select((normal, at) => Vector3.Dot(normal, arrow.Mesh.vertices[3 * at])).Sum();
            Expect.That(volume > 0, "its faces are seen from outside");
        }

        public static void AFrameMakesNoGarbageFromTheFirstStepOn(Project project)
        {
            Expect.That(Garbage.Of(() => GC.KeepAlive(new byte[1])) > 0, "Mono counts even one small object");
            foreach (string asset in new[] { "hawk.unity", "currents.prefab", "march.prefab", "busy.prefab",
                         "doves.baked.prefab" })
            {
                int changes = 0;
                long bytes = 0;

                // The first run has Mono compile the code, and the stage grow its lists.
                for (int run = 0; run < 2; run++)
                {
                    Stage.Clear();
                    project.Open(asset);
                    if (Stage.Find<FlockPlayer>() is LiveFlocks live)
                    {
                        live.StateChanged += change => changes++;
                    }
                    bytes = Garbage.Of(() => Stage.Play(asset == "hawk.unity" ? 25 : 8, 30));
                }
                Expect.Equal(0, bytes, "the garbage of " + asset);
                Expect.That(changes > 0 || asset != "busy.prefab", "listeners were called");
            }
        }

        public static void ChasingAMovingGoalAndCallsByNameMakeNoGarbage(Project project)
        {
            project.Open("chase.prefab");
            LiveFlocks live = Stage.Find<LiveFlocks>();
            FlockView chasers = live.Flock("Chasers");
            int crossings = 0;
            Action lap = () =>
            {
                for (int frame = 0; frame < 1200; frame++)
                {
                    bool wasLeft = chasers.Position(0).x < 15;
                    live.MoveMarker("Goal", new Vector3(frame < 600 ? 21 : 9, 0, -5 - frame % 600 / 100f));
                    live.SendWithin("hello", live.MarkerPosition("Goal"), frame, 0.5f);
                    Stage.Frame(1 / 60f);
                    crossings += wasLeft == chasers.Position(0).x < 15 ? 0 : 1;
                }
            };
            lap();
            Expect.Equal(0, Garbage.Of(lap), "the garbage of the second lap");
            Expect.That(crossings >= 3, "the group follows the goal through the door and back");
        }

        private static Vector3[] PositionsAfterThreeSeconds(Project project, int rate)
        {
            Stage.Clear();
            project.Open("hawk.prefab");
            LiveFlocks live = Stage.Find<LiveFlocks>();

            // What a listener does must take effect in the same step at any rate.
            live.StateChanged += change => live.ForceState("Hawk", change.To == "Fleeing" ? "Stooping" : "Climbing");
            live.Send("bang", "Doves", 1.01f);
            Stage.Play(3, rate);
            return Stage.Drawn.Select(drawn => drawn.Matrix.Origin).ToArray();
        }
    }
}
