using System.Linq;
namespace Flockwright.Core
{
    /// <summary>
    /// Reads one state machine. Equal terms become one, so that a mean is taken once however often it is used.
    /// </summary>
    internal sealed class MachineDecoder
    {
        private readonly Machine machine;
        private readonly Scene scene;

        public MachineDecoder(Machine machine, Scene scene)
        {
            this.machine = machine;
            this.scene = scene;
        }

        private enum DeedKind
        {
            Assign,
            Send
        }

        public void Read(JsonValue json)
        {
            machine.Scope = json["scope"].Choice<Scope>("a scope");
            machine.Variables = json["variables"].Declare<Variable>();
            machine.States = json["states"].Declare<State>();
            machine.Start = json["start"].Among(machine.States, "state");
            json["variables"].Define(machine.Variables, ReadVariable);
            json["states"].Define(machine.States, ReadState);
            json.Require(machine.Messages.Count <= Machine.Most, $"it may wait for {Machine.Most} messages at most");
        }

        private static void ReadVariable(JsonValue json, Variable variable)
        {
            variable.Initial = json["initial"].Float;
            variable.Spread = json["spread"].NotNegative;
            variable.Least = json["least"].Float;
            variable.Most = json["most"].Float;
            json["most"].Require(variable.Most >= variable.Least, "must not be below the least");
        }

        private void ReadState(JsonValue json, State state)
        {
            JsonValue limits = json.Find("limits");
            state.Limits = limits == null ? (Limits?)null : FlockDecoder.ReadLimits(limits);
            state.Clip = json["clip"].Text;
            state.Grounded = json["grounded"].Truth;
            state.BlendTime = json["blendTime"].NotNegative;
            state.Behaviors = json["behaviors"].Each(behavior => FlockDecoder.ReadBehavior(behavior, scene));
            state.Rates = json["rates"].Each(ReadRate);
            state.Deeds = json["actions"].Each(ReadDeed);
            state.Transitions = json["transitions"].Each(ReadTransition);
            json.Require(state.Transitions.Length <= Machine.Most, $"it may have {Machine.Most} transitions at most");

            // Only the editor colours agents by state.
            json.Find("color");
        }

        private Rate ReadRate(JsonValue json)
        {
            var rate = new Rate();
            rate.Variable = json["variable"].Among(machine.Variables, "variable");
            rate.PerSecond = json["perSecond"].Float;
            rate.Condition = ReadTerm(json.Find("condition"));
            return rate;
        }

        private Deed ReadDeed(JsonValue json)
        {
            Deed deed = json["type"].Choice<DeedKind>("an action") == DeedKind.Assign ? ReadAssignment(json)
                                                                                      : ReadSending(json);
            deed.Moment = json["moment"].Choice<Moment>("a moment");
            deed.Condition = ReadTerm(json.Find("condition"));
            return deed;
        }

        private Deed ReadAssignment(JsonValue json)
        {
            var assignment = new Assignment();
            assignment.Variable = json["variable"].Among(machine.Variables, "variable");
            assignment.Value = ReadTerm(json["value"]);
            assignment.Spread = json["spread"].NotNegative;
            return assignment;
        }

        private Deed ReadSending(JsonValue json)
        {
            var sending = new Sending();
            sending.Message = json["message"].Text;
            sending.To = json["to"].Choice<Recipients>("a kind of recipient");
            sending.Flock = json.Find("flock")?.Among(scene.Flocks, "flock");
            sending.Radius = json["radius"].NotNegative;
            sending.Delay = json["delay"].NotNegative;
            return sending;
        }

        private Transition ReadTransition(JsonValue json)
        {
            var transition = new Transition();
            transition.Id = json["id"].Text;
            transition.To = json.Find("to")?.Among(machine.States, "state");
            transition.Guard = ReadTerm(json.Find("guard"));
            transition.Message = json.Find("message")?.Text;
            transition.Timeout = json["timeout"].NotNegative;
            transition.TimeoutSpread = json["timeoutSpread"].NotNegative;
            transition.Chance = json["chance"].NotNegative;
            if (transition.Message != null && !machine.Messages.Contains(transition.Message))
            {
                machine.Messages.Add(transition.Message);
            }
            return transition;
        }

        private Term ReadTerm(JsonValue json)
        {
            if (json == null)
            {
                return null;
            }
            var term = new Term();
            term.Operator = json["operator"].Choice<Operator>("an operator");
            term.Number = json["number"].Float;
            term.Subjects = ReadSubjects(json["ids"], term.Operator);
            term.Operands = json["operands"].Each(ReadTerm);
            int operands = OperandsOf(term.Operator);
            json["operands"].Require(term.Operands.Length == operands, $"this operator takes {operands}");
            json.Require(term.Operator != Operator.Nearby || term.Operands[0].Operator == Operator.Constant,
                "the distance of nearby must be a constant");
            Term twin = machine.Terms.Find(other => AreEqual(term, other));
            if (twin == null)
            {
                term.Index = machine.Terms.Count;
                machine.Terms.Add(term);
            }
            return twin ?? term;
        }

        private static bool AreEqual(Term one, Term other)
        {
            return one.Operator == other.Operator && one.Number == other.Number
                && one.Subjects.SequenceEqual(other.Subjects) && one.Operands.SequenceEqual(other.Operands);
        }

        private Element[] ReadSubjects(JsonValue json, Operator asking)
        {
            switch (asking)
            {
                case Operator.Variable:
                    return new Element[] { Ids(json, 1)[0].Among(machine.Variables, "variable") };
                case Operator.InState:
                    return new Element[] { Ids(json, 1)[0].Among(machine.States, "state") };
                case Operator.Nearby:
                    return new Element[] { Ids(json, 1)[0].Among(scene.Flocks, "flock") };
                case Operator.FreeSpots:
                case Operator.Inside:
                    return new Element[] { Ids(json, 1)[0].Among(scene.Zones, "zone") };
                case Operator.Distance:
                    return new[] { FlockDecoder.ReadTarget(Ids(json, 1)[0], scene) };
                case Operator.MarkerInside:
                    JsonValue[] ids = Ids(json, 2);
                    return new Element[] { ids[0].Among(scene.Markers, "marker"), ids[1].Among(scene.Zones, "zone") };
                default:
                    return new Element[Ids(json, 0).Length];
            }
        }

        private static JsonValue[] Ids(JsonValue json, int count)
        {
            json.Require(json.Items.Length == count, $"this operator takes {count}");
            return json.Items;
        }

        private static int OperandsOf(Operator asking)
        {
            switch (asking)
            {
                case Operator.Negate:
                case Operator.Abs:
                case Operator.Not:
                case Operator.Nearby:
                case Operator.Mean:
                    return 1;
                default:
                    return asking >= Operator.Add && asking <= Operator.Or ? 2 : 0;
            }
        }
    }
}
