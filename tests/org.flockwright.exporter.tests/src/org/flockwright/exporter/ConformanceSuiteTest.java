package org.flockwright.exporter;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.conformance.Case;
import org.flockwright.conformance.Judge;
import org.flockwright.conformance.Run;
import org.flockwright.conformance.SteeringCases;
import org.flockwright.conformance.Suite;
import org.flockwright.runtime.scene.Appearance;
import org.flockwright.runtime.scene.Directed;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Route;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.Term;
import org.flockwright.runtime.scene.Zone;
import org.junit.jupiter.api.Test;

/** Tests the suite itself. Each port's tests run it. */
class ConformanceSuiteTest {
    /** They change how a scene looks or is labelled, and not how it plays. */
    private static final Set<Object> COSMETIC = Set.of(Appearance.Look.class, Zone.Kind.SPAWN, Zone.Kind.TRIGGER);

    @Test
    void everyKindOfThingThatASceneCanHoldIsInACase() {
        Set<Object> missing = new HashSet<>();
        collectKinds(Scene.class, new HashSet<>(), missing);
        assertTrue(missing.containsAll(List.of(Directed.Hide.class, Term.Operator.MEAN, Route.Formation.WEDGE)));
        Suite.steps().forEach(each -> crossOff(each.scene(), missing));
        assertEquals(Set.of(), missing);
    }

    private static void collectKinds(Type type, Set<Type> seen, Set<Object> kinds) {
        if (type instanceof ParameterizedType container) {
            collectKinds(container.getActualTypeArguments()[0], seen, kinds);
        } else if (type instanceof Class<?> kind && seen.add(kind) && !COSMETIC.contains(kind)) {
            if (kind.isEnum()) {
                Stream.of(kind.getEnumConstants())
                        .filter(choice -> !COSMETIC.contains(choice))
                        .forEach(kinds::add);
            } else if (kind.isSealed()) {
                Stream.of(kind.getPermittedSubclasses()).forEach(permitted -> collectKinds(permitted, seen, kinds));
            } else if (kind.isRecord()) {
                kinds.add(kind);
                Stream.of(kind.getRecordComponents())
                        .forEach(component -> collectKinds(component.getGenericType(), seen, kinds));
            }
        }
    }

    private static void crossOff(Object value, Set<Object> missing) {
        missing.remove(value instanceof Enum ? value : value.getClass());
        if (value instanceof Optional<?> optional) {
            optional.ifPresent(present -> crossOff(present, missing));
        } else if (value instanceof List<?> items) {
            items.forEach(item -> crossOff(item, missing));
        } else if (value instanceof Record) {
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                crossOff(assertDoesNotThrow(() -> component.getAccessor().invoke(value)), missing);
            }
        }
    }

    @Test
    void aPortThatIgnoresAnyBehaviourFails() {
        Map<Class<?>, Boolean> noticed = new HashMap<>();
        for (Case each : SteeringCases.all()) {
            Scene scene = each.scene();
            Flock flock = scene.flocks().get(0);
            if (flock.behaviors().size() == 1) {
                Flock idle = new Flock(
                        flock.id(),
                        flock.name(),
                        flock.count(),
                        flock.spatial(),
                        flock.radius(),
                        flock.movement(),
                        flock.senses(),
                        flock.appearance(),
                        flock.spawnZone(),
                        flock.mixing(),
                        List.of(),
                        flock.machine());
                Scene without = new Scene(
                        scene.world(),
                        List.of(idle, scene.flocks().get(1)),
                        scene.markers(),
                        scene.zones(),
                        scene.obstacles(),
                        scene.fields(),
                        scene.machines(),
                        scene.roadmaps(),
                        scene.routes());
                noticed.merge(
                        flock.behaviors().get(0).getClass(),
                        fails(new Judge(
                                each, each.play(), new Case("", without, each.steps(), 1, true, each.cues()).play())),
                        Boolean::logicalOr);
            }
        }
        assertEquals(Set.of(true), Set.copyOf(noticed.values()), noticed.toString());
    }

    @Test
    void everyOperatorThatIsNoConstantTakesSeveralValues() {
        Map<Integer, Set<Float>> values = new HashMap<>();
        int width = 12 + Term.Operator.values().length;
        Suite.steps().stream()
                .filter(each -> each.name().startsWith("operators"))
                .flatMap(each -> each.play().samples().tailMap(1).values().stream())
                .forEach(sample -> IntStream.range(0, 10 * width)
                        .forEach(cell -> values.computeIfAbsent(cell % width - 12, unseen -> new HashSet<>())
                                .add(sample.values()[cell])));
        assertEquals(
                List.of(Term.Operator.CONSTANT, Term.Operator.MEAN),
                Stream.of(Term.Operator.values())
                        .filter(operator -> values.get(operator.ordinal()).size() < 2)
                        .toList());
    }

    @Test
    void theExamplesChangeStateAndArriveAndAnotherOrderFails() {
        Map<String, Case> examples = Suite.examples().stream().collect(Collectors.toMap(Case::name, each -> each));
        Run doves = examples.get("doves").play();
        assertEquals(
                List.of(1, 2, 3, 0),
                doves.changes().stream().limit(4).map(Run.Change::state).toList());
        assertFalse(fails(new Judge(examples.get("doves"), doves, doves)));
        assertTrue(fails(new Judge(
                examples.get("doves"),
                doves,
                new Run(doves.samples(), doves.changes().subList(1, 4)))));

        Run march = examples.get("march").play();
        Run stuck = new Run(new TreeMap<>(march.samples()), march.changes());
        stuck.samples().replaceAll((step, sample) -> march.samples().get(0));
        assertTrue(fails(new Judge(examples.get("march"), march, stuck)));
    }

    private static boolean fails(Judge judge) {
        try {
            judge.assertAgreement();
            return false;
        } catch (AssertionError expected) {
            return true;
        }
    }
}
