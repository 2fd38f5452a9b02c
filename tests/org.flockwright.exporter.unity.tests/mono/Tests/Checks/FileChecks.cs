using System;
using System.IO;
using System.Linq;
using System.Text.RegularExpressions;
using Flockwright.Core;
using UnityEngine;

namespace Flockwright.Tests
{
    /// <summary>Reading what was exported, and what has been spoilt since.</summary>
    internal static class FileChecks
    {
        private const string Hostile = "../\"a\\b\"\n--- !u!1 &1\n#{x: '%s'} 비둘기 🕊";

        public static void EverySceneAndPrefabOpensAndPlays(Project project)
        {
            string[] assets = project.Named("*.unity").Concat(project.Named("*.prefab")).ToArray();
            Expect.That(assets.Length > 20, "there are many in the one project");
            foreach (string asset in assets)
            {
                Stage.Clear();
                project.Open(asset);
                Stage.Frame(0.02f);
                Expect.Equal(Stage.Find<FlockPlayer>().Flocks.Sum(flock => flock.Count), Stage.Drawn.Count,
                    "the number drawn of " + asset);
                Expect.Equal(0, Stage.Log.Count, "the complaints of " + asset);
            }
        }

        public static void HostileNamesArriveAsTheyWere(Project project)
        {
            project.Open(project.Named("___*.unity").Single());
            LiveFlocks live = Stage.Find<LiveFlocks>();
            Stage.HeldKey = KeyCode.RightArrow;
            Stage.Play(1);
            Expect.Equal(Hostile, live.Flock(Hostile).Name, "the flock's name");
            Expect.Equal(Hostile, Stage.Find<FlockMarker>().name, "the player's name");
            Expect.Near(
                new Vector3(8, 0, -4), live.MarkerPosition(Hostile), 0.1f, "the marker that the player carries");
        }

        /// <summary>
        /// The ids are those that every Unity project has for a Shader Graph and for an Input Actions asset.
        /// </summary>
        public static void FileIdsAreWorkedOutAsUnityDoes(Project project)
        {
            Expect.Equal(-6465566751694194690, FileIds.Of("Shader", "MainAsset"), "the id of a shader graph");
            Expect.Equal(-944628639613478452, FileIds.Of("MonoBehaviour", "<root>"), "the id of input actions");
        }

        public static void AnUnknownKindIsRefusedByName(Project project)
        {
            string scene = project.TextOf("busy.flockscene");
            foreach (string member in new[] { "type", "operator", "edges", "locomotion", "mixing", "scope", "moment",
                         "kind" })
            {
                foreach (Match found in Regex.Matches(scene, $"(?<=\"{member}\": ?\")\\w+")
                             .Cast<Match>()
                             .GroupBy(each => each.Value)
                             .Select(same => same.First()))
                {
                    string spoilt = scene.Remove(found.Index, found.Length).Insert(found.Index, "teleport");
                    Expect.Refusal<SceneException>(
                        $".{member}: \"teleport\" is not", () => SceneDecoder.Decode(spoilt));
                }
                Expect.That(scene.Contains($"\"{member}\""), "the scene has a " + member);
            }
        }

        public static void AnUnknownNeighbourhoodIsRefused(Project project)
        {
            string scene = project.TextOf("starlings.flockscene").Replace("\"nearest\"", "\"farthest\"");
            Expect.Refusal<SceneException>(
                "neighborhood.type: \"farthest\" is not a neighbourhood", () => SceneDecoder.Decode(scene));
        }

        public static void ASpoiltSceneIsRefusedWithThePlaceAndTheCause(Project project)
        {
            string scene = project.TextOf("hawk.flockscene");
            Action<string, string, string> refuses = (member, value, words) =>
            {
                string spoilt = new Regex($"(?<=\"{member}\": ?)[^,\\s}}]+").Replace(scene, value, 1);
                Expect.Refusal<SceneException>(words, () => SceneDecoder.Decode(spoilt));
            };
            refuses("formatVersion", "99", "reads up to version 1, not 99");
            refuses("count", "-1", "scene.flocks[0].count: must be a whole number");
            refuses("count", "1, \"wings\": 2", "scene.flocks[0]: \"wings\" is not known");
            refuses("turnTime", "0", "scene.flocks[0].movement.turnTime: must be above 0");
            refuses("turnTime", "1e39", "turnTime: must be a finite number");
            refuses("machine", "\"lost\"", "no machine has the id lost");
            refuses("seed", "\"one\"", "scene.world.seed: must be a whole number");
            refuses("seed", new string('[', 100), "nested too deep");
            refuses("seed", "\"\\x\"", "bad escape");
            for (int length = 0; length < scene.TrimEnd().Length; length += 97)
            {
                Expect.Refusal<SceneException>("line ", () => SceneDecoder.Decode(scene.Substring(0, length)));
            }
        }

        public static void ASpoiltRecordingIsRefused(Project project)
        {
            byte[] file = File.ReadAllBytes(project.PathOf("doves.flockbake"));
            Expect.Refusal<SceneException>("cut short", () => new Recording(file.Take(file.Length - 1).ToArray()));
            Expect.Refusal<SceneException>("cut short", () => new Recording(file.Take(20).ToArray()));
            Expect.Refusal<SceneException>("not a recording", () => new Recording(file.Skip(1).ToArray()));
            file[4] = 9;
            Expect.Refusal<SceneException>("format version 9", () => new Recording(file));
        }

        public static void AnImporterNamesTheFileThatItCannotRead(Project project)
        {
            foreach (string ending in new[] { ".flockscene", ".flockmeshes", ".flockbake" })
            {
                string spoilt = Path.Combine(Path.GetTempPath(), Path.GetRandomFileName() + ending);
                File.WriteAllText(spoilt, "<<<<<<< HEAD");
                File.Copy(project.PathOf("doves" + ending + ".meta"), spoilt + ".meta");
                var context = project.Import(spoilt);
                File.Delete(spoilt);
                File.Delete(spoilt + ".meta");
                Expect.That(context.Errors.Single().StartsWith(spoilt + ": ", StringComparison.Ordinal)
                        && context.Objects.Count == 0,
                    "one error and no asset");
            }
        }
    }
}
