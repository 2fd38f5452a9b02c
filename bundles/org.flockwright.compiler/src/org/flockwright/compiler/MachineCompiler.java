package org.flockwright.compiler;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.flockwright.model.Activity;
import org.flockwright.model.Element;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.Rate;
import org.flockwright.model.SendMessage;
import org.flockwright.model.SetVariable;
import org.flockwright.model.State;
import org.flockwright.model.StateAction;
import org.flockwright.model.StateMachine;
import org.flockwright.model.StateMovement;
import org.flockwright.model.Transition;
import org.flockwright.model.Variable;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.edit.Machines;
import org.flockwright.model.guard.Guard;
import org.flockwright.model.value.ValueText;
import org.flockwright.runtime.scene.Action;
import org.flockwright.runtime.scene.Machine;
import org.flockwright.runtime.scene.Term;

/**
 * Compiles state machines. What is common to all states is copied into each.
 *
 * @param sound tells the objects that have no error
 */
record MachineCompiler(Predicate<EObject> sound) {
    Machine compile(StateMachine machine) {
        List<State> states = Machines.statesOf(machine).stream().filter(sound).toList();
        return new Machine(
                machine.getId(),
                Elements.nameOf(machine),
                Machine.Scope.valueOf(machine.getScope().name()),
                Machines.startOf(machine).filter(sound).orElse(states.get(0)).getId(),
                each(machine.getVariables(), MachineCompiler::variable),
                each(states, this::state));
    }

    /** Leaves out the parts that have an error, or that need something that has one. */
    private <E extends EObject, T> List<T> each(List<E> parts, Function<E, T> compile) {
        return parts.stream()
                .filter(part ->
                        sound.test(part) && part.eCrossReferences().stream().allMatch(sound))
                .filter(part -> part instanceof State
                        || Guard.allIn(part).stream()
                                .flatMap(guard -> guard.subjects().stream())
                                .allMatch(sound))
                .map(compile)
                .toList();
    }

    private static Machine.Variable variable(Variable variable) {
        return new Machine.Variable(
                variable.getId(),
                Elements.nameOf(variable),
                (float) variable.getInitial(),
                (float) variable.getSpread(),
                (float) variable.getLeast(),
                (float) variable.getMost());
    }

    private Machine.State state(State state) {
        Machine.Limits limits = new Machine.Limits(
                (float) state.getSpeed(), (float) Math.max(state.getSpeed(), state.getMaxSpeed()), (float)
                        state.getMaxForce());
        return new Machine.State(
                state.getId(),
                Elements.nameOf(state),
                ValueText.format(state.getClip()),
                state.getColor(),
                state.getMovement() == StateMovement.GROUND,
                state.isOwnLimits() ? Optional.of(limits) : Optional.empty(),
                (float) state.getBlendTime(),
                FlockCompiler.behaviors(Machines.partsIn(state, Activity::getBehaviors), sound),
                each(Machines.partsIn(state, Activity::getRates), MachineCompiler::rate),
                each(Machines.partsIn(state, Activity::getActions), MachineCompiler::action),
                each(Machines.waysOutOf(state), MachineCompiler::transition));
    }

    private static Machine.Rate rate(Rate rate) {
        return new Machine.Rate(
                rate.getVariable().getId(),
                (float) rate.getPerSecond(),
                term(rate, ModelPackage.Literals.RATE__CONDITION));
    }

    private static Action action(StateAction action) {
        Action.Moment moment = Action.Moment.valueOf(action.getOn().name());
        Optional<Term> condition = term(action, ModelPackage.Literals.STATE_ACTION__CONDITION);
        if (action instanceof SetVariable set) {
            return new Action.Assign(
                    moment,
                    condition,
                    set.getVariable().getId(),
                    term(set, ModelPackage.Literals.SET_VARIABLE__VALUE).orElseThrow(),
                    (float) set.getSpread());
        }
        SendMessage send = (SendMessage) action;
        return new Action.Send(
                moment,
                condition,
                Machines.messageOf(send),
                Action.Recipients.valueOf(send.getTo().name()),
                Optional.ofNullable(send.getFlock()).map(Element::getId),
                (float) send.getRadius(),
                (float) send.getDelay());
    }

    private static Machine.Transition transition(Transition transition) {
        return new Machine.Transition(
                transition.getId(),
                Optional.of(transition.getTo()).filter(State.class::isInstance).map(Element::getId),
                Guard.of(transition).expression().map(Terms::of),
                Machines.messageOf(transition),
                (float) transition.getTimeout(),
                (float) transition.getTimeoutSpread(),
                (float) transition.getChance());
    }

    private static Optional<Term> term(EObject owner, EAttribute attribute) {
        return new Guard(owner, attribute).expression().map(Terms::of);
    }
}
