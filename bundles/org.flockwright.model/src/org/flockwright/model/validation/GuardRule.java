package org.flockwright.model.validation;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.flockwright.model.Activity;
import org.flockwright.model.Behavior;
import org.flockwright.model.Evade;
import org.flockwright.model.Flee;
import org.flockwright.model.FollowPath;
import org.flockwright.model.MachineScope;
import org.flockwright.model.SceneModel;
import org.flockwright.model.State;
import org.flockwright.model.StateMachine;
import org.flockwright.model.TargetedBehavior;
import org.flockwright.model.TravelRoute;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.edit.Machines;
import org.flockwright.model.guard.Expression;
import org.flockwright.model.guard.Guard;
import org.flockwright.model.guard.GuardException;
import org.flockwright.model.guard.Operation;
import org.flockwright.model.value.Meta;

/** Every guard, condition and value can be read, and asks only what its state can answer. */
final class GuardRule implements Rule {
    @Override
    public void check(SceneModel scene, Consumer<Problem> report) {
        for (StateMachine machine : scene.getMachines()) {
            Elements.within(machine)
                    .forEach(object -> object.eClass().getEAllAttributes().stream()
                            .filter(Meta::isExpression)
                            .forEach(attribute -> check(new Guard(object, attribute), report)));
        }
    }

    private static void check(Guard guard, Consumer<Problem> report) {
        try {
            guard.parse(guard.text()).stream()
                    .flatMap(Expression::parts)
                    .forEach(part -> checkSense(guard, part, report));
        } catch (GuardException e) {
            report.accept(Problem.error(guard.owner(), guard.attribute().getName() + ", " + e.getMessage(), e.mend()));
        }
    }

    private static void checkSense(Guard guard, Expression part, Consumer<Problem> report) {
        boolean asksForGoal = part.operation() == Operation.AT_TARGET
                || part.operation() == Operation.ARRIVED
                        && Machines.around(guard.owner()).orElseThrow().getScope() == MachineScope.FLOCK;
        if (asksForGoal && guard.owner().eContainer() instanceof State state && !hasGoal(state)) {
            report.accept(Problem.warning(
                    guard.owner(),
                    "nobody ever arrives, since " + Elements.describe(state) + " leads nowhere",
                    "give the state a behaviour such as Arrive"));
        } else if (part.operation().isComparison()
                && part.operands().get(0).operation().isShare()
                && part.operands().get(1).number() > 1) {
            report.accept(Problem.warning(
                    guard.owner(), "it compares a share with a number above 1", "write a percentage, as in 90%"));
        }
    }

    private static boolean hasGoal(State state) {
        Stream<Behavior> ofFlocks = Machines.usersOf((StateMachine) state.eContainer()).stream()
                .flatMap(flock -> flock.getBehaviors().stream());
        return Stream.concat(ofFlocks, Machines.partsIn(state, Activity::getBehaviors).stream())
                .anyMatch(behavior -> behavior instanceof TravelRoute
                        || behavior instanceof FollowPath
                        || behavior instanceof TargetedBehavior
                                && !(behavior instanceof Flee || behavior instanceof Evade));
    }
}
