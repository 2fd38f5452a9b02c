using System.Collections.Generic;
using System.Linq;
using UnityEngine;

namespace Flockwright.Tests
{
    /// <summary>How flocks are drawn, with the exported meshes and with the designer's own.</summary>
    internal static class LookChecks
    {
        public static void ALargeFlockIsDrawnInAFewInstancedCalls(Project project)
        {
            project.Open("crowd.prefab");
            Stage.Frame(0.01f);
            Expect.Equal(5, Stage.DrawCalls, "the number of calls");
            Expect.Equal(
                2500, Stage.Drawn.Select(drawn => drawn.Matrix.Origin).Distinct().Count(), "the number of agents");
            Expect.Equal(unchecked((int)0xFF0000FF), Stage.Drawn[0].Mesh.colors32[0].Rgba, "their colour");
        }

        public static void WithNoInstancingAgentsAreDrawnOneByOne(Project project)
        {
            project.Open("doves.prefab");
            SystemInfo.supportsInstancing = false;
            Stage.Frame(0.01f);
            Expect.Equal(60, Stage.DrawCalls, "the number of calls");
        }

        public static void TheDesignersMeshIsDrawnWithItsMaterialsTurnAndScale(Project project)
        {
            var mesh = new Mesh { subMeshCount = 2 };
            var feathers = new Material { enableInstancing = true };
            var beak = new Material();
            project.Open("doves.prefab",
                () =>
                {
                    Looks()[0].mesh = mesh;
                    Looks()[0].materials = new[] { feathers, beak };
                    Looks()[0].rotation = new Vector3(0, 180, 0);
                    Looks()[0].scale = 3;
                });
            Stage.Frame(0.01f);
            Expect.Equal(
                60, Stage.Drawn.Count(drawn => drawn.Mesh == mesh && drawn.Material == feathers), "the feathers");
            Expect.Equal(60, Stage.Drawn.Count(drawn => drawn.Mesh == mesh && drawn.Material == beak), "the beaks");
            Expect.Near(Doves().Rotation(0).Forward * -3, Stage.Drawn[0].Matrix.Forward, 1e-4f, "the model's front");
        }

        public static void APrefabFollowsEachAgentAndPlaysTheClipsThatItHas(Project project)
        {
            var prefab = new GameObject("Dove");
            prefab.AddComponent<Animator>().States = new[] { "fly", "peck" };
            project.Open("doves.prefab", () => Looks()[0].prefab = prefab);
            UnityEngine.Object.Destroy(Doves().Instance(0));
            foreach (string state in new[] { "Landing", "Eating" })
            {
                Stage.Find<LiveFlocks>().ForceState("Doves", state);
                Stage.Play(0.1f);
            }
            GameObject dove = Doves().Instance(9);
            Expect.Near(Doves().Position(9), dove.transform.position, 1e-4f, "its position");
            Expect.Near(Doves().Rotation(9).Forward, dove.transform.rotation.Forward, 1e-4f, "its heading");
            Expect.That(dove.GetComponentInChildren<Animator>().Played.SequenceEqual(
                            new[] { "fly", "peck" }.Select(Animator.StringToHash)),
                "it flew, then pecked");
            Expect.That(Stage.Drawn.Count == 0 && Doves().Instance(0) == null, "nothing else is drawn");
            Stage.Find<LiveFlocks>().Restart();
            Expect.That(dove == null && Doves().Instance(0) != null, "a restart makes new copies");
        }

        public static void ASpriteFacesTheCameraAndFlipsToGoLeft(Project project)
        {
            var sprite = new Sprite();
            project.Open("doves.unity", () => Looks()[0].sprite = sprite);
            Stage.Frame(0.01f);
            for (int agent = 0; agent < Doves().Count; agent++)
            {
                var renderer = Doves().Instance(agent).GetComponentInChildren<SpriteRenderer>();
                Expect.That(renderer.sprite == sprite && renderer.flipX == (Doves().Rotation(agent).Forward.x < 0),
                    "it faces its way");
                Expect.Near(
                    Camera.main.transform.rotation.Forward, renderer.transform.rotation.Forward, 1e-4f, "its normal");
            }
        }

        public static void TurnedUprightTheLevelLiesInA2DGameAsOnThePlan(Project project)
        {
            project.Open("hawk.prefab");
            LiveFlocks live = Stage.Find<LiveFlocks>();
            live.transform.localRotation = Quaternion.Euler(new Vector3(-90, 0, 0));
            Stage.Frame(0.01f);

            Expect.Near(new Vector3(36, -50, 0), live.MarkerPosition("Player"), 1e-3f, "the marker");
            Expect.That(Doves().Position(0).z < -5, "fliers are nearer to the camera than the ground");
        }

        public static void AHiddenFlockStillPlays(Project project)
        {
            project.Open("hawk.prefab", () => Looks()[0].hidden = true);
            Vector3 start = Doves().Position(0);
            Stage.Play(0.5f);
            Expect.Equal("Hawk", Stage.Drawn.Single().Mesh.name, "what is drawn");
            Expect.That((Doves().Position(0) - start).magnitude > 1, "the doves fly on");
        }

        /// <summary>
        /// It was exported with the flocks Old and Gone, and then with Renamed, which is Old, and Added.
        /// </summary>
        public static void ALookSurvivesAnExportThatRenamesAndAddsFlocks(Project project)
        {
            var mesh = new Mesh { name = "Own" };
            project.Open("changed.prefab", () => Looks().Single(look => look.flock == "Old").mesh = mesh);
            Stage.Frame(0.01f);
            Expect.Equal("Own Added", string.Join(" ", Stage.Drawn.Select(drawn => drawn.Mesh.name).Distinct()),
                "what is drawn");
            Stage.Tell(Stage.Find<LiveFlocks>(), "OnValidate");
            Expect.Equal("Renamed:Own Added:",
                string.Join(" ", Looks().Select(look => look.flock + ":" + look.mesh?.name)), "the Inspector's list");
        }

        private static FlockView Doves() => Stage.Find<LiveFlocks>().Flock("Doves");

        private static List<FlockLook> Looks()
        {
            return (List<FlockLook>)typeof(FlockPlayer)
                .GetField("looks", Stage.Members)
                .GetValue(Stage.Find<FlockPlayer>());
        }
    }
}
