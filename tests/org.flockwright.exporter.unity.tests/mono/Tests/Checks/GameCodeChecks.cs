using System;
using System.Linq;
using System.Reflection;
using UnityEngine;

namespace Flockwright.Tests
{
    /// <summary>The public API, as a game uses it.</summary>
    internal static class GameCodeChecks
    {
        public static void MessagesVariablesAndForcedStatesReachTheFlock(Project project)
        {
            LiveFlocks live = OpenHawk(project);
            FlockView doves = live.Flock("doves");
            live.SetVariable("Doves", 0, "hunger", 5);
            Expect.Equal(1, live.GetVariable("Doves", 0, "hunger"), "the hunger, within its limits");
            ExpectNext("Landing", doves);
            live.SendToAgent("bang", "Doves", 3);
            ExpectNext("Fleeing", doves);
            live.ForceState("Doves", 5, "Flying");
            ExpectNext("Flying", doves);
            live.Send("bang", "Doves", 0.5f);
            Stage.Play(0.4f);
            ExpectNext("Flying", doves);
            Stage.Play(0.1f);
            ExpectNext("Fleeing", doves);
        }

        public static void AMovedTurnedAndScaledPrefabSpeaksInWorldSpace(Project project)
        {
            LiveFlocks live = OpenHawk(project);
            FlockView doves = live.Flock("Doves");
            live.transform.localPosition = new Vector3(100, 5, 0);
            live.transform.localRotation = Quaternion.Euler(new Vector3(0, 90, 0));
            live.transform.localScale = Vector3.one * 2;
            Stage.Play(0.1f);
            Expect.Near(new Vector3(0, 5, -72), live.MarkerPosition("Player"), 1e-3f, "the marker");
            Expect.Near(doves.Position(0), Stage.Drawn[0].Matrix.Origin, 1e-3f, "where a dove is drawn");
            Expect.Near(doves.Rotation(0).Forward * 2, Stage.Drawn[0].Matrix.Forward, 1e-3f, "the way that it faces");
            Vector3 above = new Vector3(0, 40, 0)
                + Enumerable.Range(0, doves.Count).Select(doves.Position).OrderBy(at => -at.y).First();
            live.SendWithin("bang", above, 38);
            ExpectNext("Flying", doves);
            live.SendWithin("bang", above, 42);
            ExpectNext("Fleeing", doves);
        }

        public static void AFlockMarkerCarriesAMarkerAndWarnsOnceOfAWrongName(Project project)
        {
            LiveFlocks live = OpenHawk(project);
            var hero = new GameObject("Hero");
            FlockMarker marker = hero.AddComponent<FlockMarker>();
            hero.transform.localPosition = new Vector3(3, 1, -4);
            Stage.Frame(0.01f);
            Expect.Near(hero.transform.position, live.MarkerPosition("Player"), 0, "the marker");
            marker.Marker = "Playr";
            Stage.Play(0.1f);
            Expect.Logged("no scene that is playing has a marker \"Playr\"");
        }

        public static void AFlockMarkerThatNamesASceneLeavesOthersAlone(Project project)
        {
            LiveFlocks first = OpenHawk(project);
            project.Open("hawk.prefab");
            new GameObject("Hero").AddComponent<FlockMarker>().Flocks = first;
            Stage.Frame(0.01f);
            Expect.Equal("0 36", string.Join(" ", LiveFlocks.Running.Select(live => live.MarkerPosition("Player").x)),
                "where the markers are");
        }

        public static void BadArgumentsAreRefusedByNameAndSpoilNothing(Project project)
        {
            LiveFlocks live = OpenHawk(project);
            Expect.Refusal<ArgumentException>("no flock \"Crows\" among [Doves, Hawk]", () => live.Flock("Crows"));
            Expect.Refusal<ArgumentException>(
                "no marker \"Cat\" among [Player]", () => live.MoveMarker("Cat", Vector3.zero));
            Expect.Refusal<ArgumentException>("no state \"Asleep\"", () => live.ForceState("Doves", "Asleep"));
            Expect.Refusal<ArgumentException>("no variable \"thirst\"", () => live.GetVariable("Doves", 0, "thirst"));
            Expect.Refusal<ArgumentException>("has 60 agents", () => live.SendToAgent("bang", "Doves", 60));
            Expect.Refusal<ArgumentException>("finite", () => live.MoveMarker("Player", Vector3.one * float.NaN));
            Expect.Refusal<ArgumentException>("a number", () => live.SetVariable("Doves", 0, "hunger", float.NaN));
            Expect.Refusal<ArgumentException>("delay", () => live.Send("bang", "Doves", -1));
            Expect.Refusal<ArgumentException>("radius", () => live.SendWithin("bang", Vector3.zero, -1));
            Expect.Refusal<ArgumentException>("0 or more", () => live.Advance(float.NaN));
            Expect.Refusal<ArgumentException>("0 or more", () => live.Speed = -1);
            live.MoveMarker("Player", Vector3.one * 1e30f);
            live.SendWithin("bang", Vector3.one * -1e30f, 5);
            ExpectNext("Flying", live.Flock("Doves"));
            Expect.That(Stage.Drawn.All(drawn => drawn.Matrix.Origin.magnitude < 100), "all are in the world");
        }

        public static void SpeedPausesAndRestartPlaysTheSameRunAgain(Project project)
        {
            LiveFlocks live = OpenHawk(project);
            Stage.Play(1);
            Vector3 afterASecond = live.Flock("Hawk").Position(0);
            live.Speed = 0;
            Stage.Play(1);
            Expect.Near(afterASecond, live.Flock("Hawk").Position(0), 0, "the paused hawk");
            live.Restart();
            live.Speed = 2;
            Stage.Play(0.5f);
            Expect.Near(afterASecond, live.Flock("Hawk").Position(0), 1e-4f, "the hawk in the second run");
        }

        public static void AListenerThatRestartsHearsNoMoreOfTheOldRun(Project project)
        {
            LiveFlocks live = OpenHawk(project);
            int heard = 0;
            live.StateChanged += change => heard++;
            live.StateChanged += change => live.Restart();
            live.ForceState("Doves", "Landing");
            live.ForceState("Hawk", "Stooping");

            ExpectNext("Landing", live.Flock("Doves"));
            ExpectNext("Flying", live.Flock("Doves"));
            Expect.Equal(1, heard, "the number of changes heard");
        }

        /// <summary>Games rely on these for ever. None may go, and none may become public by accident.</summary>
        public static void ThePublicNamesAreThoseThatArePromised(Project project)
        {
            const BindingFlags declared =
                BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;
            Func<Type, string> describe = type => type.Name + ": " + string.Join(" ", type.GetMembers(declared)
                .Where(member => (member as MethodBase)?.IsSpecialName != true)
                .Select(member => member.Name)
                .OrderBy(name => name));
            var types = new[] { "Flockwright", "Flockwright.Core", "Flockwright.Editor" }
                .SelectMany(assembly => Assembly.Load(assembly).GetExportedTypes());
            string promised = "BakedFlocks: Advance IsOver Length Time; FlockMarker: Flocks Marker; "
                + "FlockPlayer: Advance Flock Flocks Restart Speed; "
                + "FlockView: Clip Count Instance Name Position Rotation State; "
                + "LiveFlocks: Advance ForceState ForceState GetVariable MarkerPosition MoveMarker Send SendToAgent "
                + "SendWithin SetVariable StateChanged; StateChange: Agent Clip Flock From To WholeFlock";

            Expect.Equal(promised, string.Join("; ", types.Select(describe).OrderBy(line => line)), "the API");
        }

        public static void AnotherScriptMayAskBeforeTheFlocksHaveWoken(Project project)
        {
            FlockView early = null;
            project.Open("hawk.prefab", () => early = Stage.Find<LiveFlocks>().Flock("Hawk"));
            Stage.Play(0.1f);
            Expect.Near(Stage.Drawn.Last().Matrix.Origin, early.Position(0), 0, "the hawk");
        }

        public static void AComponentWithNoAssetSaysSoOnceAndStops(Project project)
        {
            new GameObject("Live").AddComponent<LiveFlocks>();
            Stage.Play(0.1f);
            Expect.Logged("error: Live cannot play: its Scene is not set");
            new GameObject("Baked").AddComponent<BakedFlocks>();
            Stage.Play(0.1f);
            Expect.Logged("error: Baked cannot play: its Recording is not set");
        }

        public static void ABakedLoopGoesOnWithNoJumpAtItsSeam(Project project)
        {
            project.Open("doves.baked.prefab");
            BakedFlocks baked = Stage.Find<BakedFlocks>();
            Stage.Frame(0);
            for (int frame = 0; frame < 2.5f * baked.Length * 60; frame++)
            {
                Drawn[] before = Stage.Drawn.ToArray();
                Stage.Frame(1 / 60f);
                float stride =
                    before.Zip(Stage.Drawn, (one, next) => (one.Matrix.Origin - next.Matrix.Origin).magnitude).Max();
                Expect.That(stride > 0 && stride < 0.3f, $"a flier's stride at {baked.Time} s, not {stride}");
            }
            Expect.That(!baked.IsOver && baked.Time < baked.Length, "it loops");
        }

        public static void ARecordingCanBeSoughtAndStopsAtItsEnd(Project project)
        {
            project.Open("hawk.baked.prefab");
            BakedFlocks baked = Stage.Find<BakedFlocks>();
            baked.Time = baked.Length - 0.5f;
            Stage.Play(0.4f);
            Expect.That(!baked.IsOver, "it is not over yet");
            Stage.Play(0.4f);
            Expect.That(baked.IsOver && baked.Time == baked.Length, "it is over");
            Expect.Equal("soar", baked.Flock("Hawk").Clip(0), "the hawk's clip");
        }

        private static LiveFlocks OpenHawk(Project project)
        {
            project.Open("hawk.prefab");
            return Stage.Find<LiveFlocks>();
        }

        private static void ExpectNext(string state, FlockView flock)
        {
            Stage.Frame(1 / 60f);
            Expect.Equal(state, flock.State(0), "the state");
        }
    }
}
