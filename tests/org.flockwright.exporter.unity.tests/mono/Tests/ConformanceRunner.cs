using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using Flockwright.Core;

namespace Flockwright.Tests
{
    /// <summary>
    /// Plays the cases of the conformance suite, and prints what it computed for the judge. After each case it prints
    /// the bytes that its steps allocated.
    /// </summary>
    internal sealed class ConformanceRunner
    {
        private const int Columns = 11;

        private readonly Simulation simulation;
        private readonly Controls controls;

        private ConformanceRunner(string scene)
        {
            simulation = new Simulation(SceneDecoder.Decode(scene));
            controls = new Controls(simulation);
        }

        public static void Run(string file)
        {
            JsonValue[] cases = JsonParser.Parse(File.ReadAllText(file), "suite")["cases"].Items;
            using (var printer = new StreamWriter(Console.OpenStandardOutput()))
            {
                for (int index = 0; index < cases.Length; index++)
                {
                    string scene = cases[index]["scene"].Text;
                    long garbage = new ConformanceRunner(scene).Play(cases[index], index, printer);

                    // Mono allocates a little when it first meets a type. A new simulation repeats only what is ours.
                    if (garbage > 0)
                    {
                        garbage = new ConformanceRunner(scene).Play(cases[index], index, TextWriter.Null);
                    }
                    printer.WriteLine($"garbage {index} {garbage}");
                }
            }
        }

        private static int WidthOf(LiveFlock live) => Columns + (live.Flock.Machine?.Variables.Length ?? 0);

        private long Play(JsonValue json, int index, TextWriter printer)
        {
            JsonValue[] samples = json.Find("samples")?.Items;
            var cues = json["cues"].Items.ToLookup(cue => (int)cue["step"].Double);
            long garbage = 0;
            printer.WriteLine($"sample {index} 0 {Sample()}");
            for (int step = 1; step <= json["steps"].Double; step++)
            {
                cues[step].ToList().ForEach(Apply);
                if (samples != null)
                {
                    Overwrite(samples[step - 1].Text);
                }
                garbage += Garbage.Of(simulation.Step);
                simulation.Report(change => printer.WriteLine(
                                      $"change {index} {step} {change.Flock} {change.Agent} {change.To.Index}"));
                if (step % json["every"].Double == 0)
                {
                    printer.WriteLine($"sample {index} {step} {Sample()}");
                }
            }
            return garbage;
        }

        private void Apply(JsonValue cue)
        {
            string flock = cue["flock"].Text;
            string subject = cue["subject"].Text;
            float[] n = cue["numbers"].Floats();
            switch (cue["call"].Text)
            {
                case "moveMarker":
                    controls.MoveMarker(subject, new Vec3(n[0], n[1], n[2]));
                    break;
                case "sendToFlock":
                    controls.Send(subject, flock, n[0]);
                    break;
                case "sendToAgent":
                    controls.Send(subject, flock, (int)n[1], n[0]);
                    break;
                case "sendWithin":
                    controls.SendWithin(subject, new Vec3(n[1], n[2], n[3]), n[4], n[0]);
                    break;
                case "force":
                    controls.Force(flock, subject);
                    break;
                case "forceAgent":
                    controls.Force(flock, (int)n[0], subject);
                    break;
                case "setVariable":
                    controls.SetVariable(flock, (int)n[0], subject, n[1]);
                    break;
                default:
                    throw cue.Fault("this call is not known");
            }
        }

        private void Overwrite(string sample)
        {
            byte[] bytes = Convert.FromBase64String(sample);
            Func<int, float> at = index => BitConverter.ToSingle(bytes, 4 * index);
            Func<int, Vec3> vector = index => new Vec3(at(index), at(index + 1), at(index + 2));
            int first = 0;
            foreach (LiveFlock live in simulation.Flocks)
            {
                for (int slot = 0; slot < live.Agents.Length; slot++)
                {
                    int row = first + live.Agents[slot].Number * WidthOf(live);
                    live.Agents[slot].Position = vector(row);
                    live.Agents[slot].Velocity = vector(row + 3);
                    live.Agents[slot].Heading = vector(row + 6);
                }
                first += live.Agents.Length * WidthOf(live);
            }
        }

        private string Sample()
        {
            var values = new List<float>();
            foreach (LiveFlock live in simulation.Flocks)
            {
                foreach (Agent agent in live.Agents.OrderBy(each => each.Number))
                {
                    foreach (Vec3 vector in new[] { agent.Position, agent.Velocity, agent.Heading })
                    {
                        values.AddRange(new[] { vector.X, vector.Y, vector.Z });
                    }
                    values.Add(live.Machine == null ? -1 : live.StateOf[agent.Number]);
                    values.Add(live.Groups.Any(group => group.Members[agent.Number].Mode == Mode.Arrived) ? 1 : 0);
                    foreach (Variable variable in live.Flock.Machine?.Variables ?? new Variable[0])
                    {
                        values.Add(live.Machine.Minds.Value(agent.Number, variable));
                    }
                }
            }
            var bytes = new byte[4 * values.Count];
            Buffer.BlockCopy(values.ToArray(), 0, bytes, 0, bytes.Length);
            return Convert.ToBase64String(bytes);
        }
    }
}
