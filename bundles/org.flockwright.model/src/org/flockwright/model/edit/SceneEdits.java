package org.flockwright.model.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flockwright.files.Decimals;
import org.flockwright.model.AvoidObstacles;
import org.flockwright.model.ControlLine;
import org.flockwright.model.Element;
import org.flockwright.model.Field;
import org.flockwright.model.Flock;
import org.flockwright.model.FollowField;
import org.flockwright.model.Locomotion;
import org.flockwright.model.Marker;
import org.flockwright.model.ModelFactory;
import org.flockwright.model.SceneModel;
import org.flockwright.model.Shape;
import org.flockwright.model.Space;
import org.flockwright.model.StateMachine;
import org.flockwright.model.Transition;
import org.flockwright.model.TravelRoute;
import org.flockwright.model.Variable;
import org.flockwright.model.Zone;
import org.flockwright.model.guard.Guard;
import org.flockwright.model.guard.Pruning;
import org.flockwright.model.value.Heights;
import org.flockwright.model.value.Meta;
import org.flockwright.model.value.Points;

/** Adds and deletes the parts of a scene, so that it stays whole. Run these inside an {@link EditStack}. */
public final class SceneEdits {
    private static final int ID_DIGITS = 6;
    /** The number of cells along the longer side of a new field. */
    private static final int FIELD_CELLS = 128;

    /** For a new flock whose own colour is taken. */
    private static final List<String> SPARE_COLORS =
            List.of("#e8590c", "#7950f2", "#0c8599", "#a61e4d", "#5c940d", "#364fc7");

    private final SceneModel scene;

    public SceneEdits(SceneModel scene) {
        this.scene = scene;
    }

    public <T extends Element> T add(T element) {
        return add(scene, element);
    }

    /** Puts an element into its list in a parent, with a new id, and a name that no other has. */
    public <T extends Element> T add(EObject parent, T element) {
        if (element instanceof Flock flock) {
            setApart(flock);
        }
        addAll(parent, List.of(element));
        return element;
    }

    void addAll(List<? extends Element> added) {
        addAll(scene, added);
    }

    void addAll(EObject parent, List<? extends Element> added) {
        List<Element> elements = Elements.of(scene);
        Set<String> names = namesOf(elements.stream()
                .filter(element -> Machines.around(parent).isPresent()
                        ? Machines.isPart(element) && Elements.isInScope(element, parent)
                        : !Machines.isPart(element)));
        Set<String> ids = elements.stream().map(Element::getId).collect(Collectors.toCollection(HashSet::new));
        for (Element element : added) {
            christen(element, names, ids);
            Set<String> partNames = element instanceof StateMachine ? new HashSet<>() : names;
            Elements.within(element)
                    .skip(1)
                    .filter(Element.class::isInstance)
                    .forEach(part -> christen((Element) part, partNames, ids));
            listFor(parent, element).add(element);
        }
    }

    void setApart(Flock flock) {
        Set<String> taken = scene.getFlocks().stream().map(Flock::getColor).collect(Collectors.toSet());
        Stream.concat(Stream.ofNullable(flock.getColor()), SPARE_COLORS.stream())
                .filter(color -> !taken.contains(color))
                .findFirst()
                .ifPresent(flock::setColor);
    }

    private static Set<String> namesOf(Stream<Element> elements) {
        return elements.map(Element::getName).collect(Collectors.toCollection(HashSet::new));
    }

    /** Adds a flock with a spawn zone of its own. It follows the scene's first field, if there is one. */
    public Flock addFlock(FlockPreset preset, Shape start) {
        Flock flock = add(preset.create());
        Zone zone = Shapes.zone(flock.getName() + " start", start);
        if (flock.getSpace() == Space.SPATIAL) {
            zone.setBottom(Decimals.round(scene.getWorld().getHeight() / 4, 2));
            zone.setTop(Decimals.round(scene.getWorld().getHeight() / 2, 2));
        }
        flock.setSpawnZone(add(zone));
        scene.getFields().stream().findFirst().ifPresent(field -> follow(flock, field));
        return flock;
    }

    /** Adds a field that suits the world. Flocks with no machine or route follow the first one, so that the first line has an effect. */
    public Field addField() {
        Field field = ModelFactory.eINSTANCE.createField();
        field.setName("Flow");
        field.setCellSize(Math.max(
                0.1,
                Decimals.round(
                        Math.max(scene.getWorld().getWidth(), scene.getWorld().getDepth()) / FIELD_CELLS, 1)));
        List<Flock> idle = scene.getFlocks().stream()
                .filter(flock -> flock.getMachine() == null
                        && flock.getBehaviors().stream().noneMatch(TravelRoute.class::isInstance))
                .toList();
        idle.stream()
                .mapToDouble(Flock::getSpeed)
                .filter(speed -> speed > 0)
                .findFirst()
                .ifPresent(field::setSpeed);
        if (scene.getFields().isEmpty()) {
            idle.forEach(flock -> follow(flock, field));
        }
        return add(field);
    }

    public ControlLine addLine(Field field, Points points) {
        ControlLine line = ModelFactory.eINSTANCE.createControlLine();
        line.setName("Line");
        line.setPoints(points);
        line.setHeights(new Heights(
                List.of(field.getSpace() == Space.SPATIAL ? scene.getWorld().getHeight() / 2 : 0)));
        return add(field, line);
    }

    /** Adds a behaviour, rate, action or variable, aimed at the first thing that it can refer to. */
    public EObject addPart(EObject parent, EClass kind) {
        EObject part = EcoreUtil.create(kind);
        if (part instanceof Variable variable) {
            variable.setName("value" + (((StateMachine) parent).getVariables().size() + 1));
            return add(parent, variable);
        } else if (part instanceof AvoidObstacles avoid) {
            avoid.setWeight(8);
        } else if (part instanceof TravelRoute travel) {
            travel.setWeight(RoadmapEdits.TRAVEL_WEIGHT);
        }
        // Markers come first, as what a designer most often aims at; and two references get two different things.
        for (EReference reference : kind.getEAllReferences()) {
            choicesFor(parent, reference).stream()
                    .filter(candidate -> reference.isRequired())
                    .min(Comparator.<Element, Boolean>comparing(part.eCrossReferences()::contains)
                            .thenComparing(candidate -> !(candidate instanceof Marker)))
                    .ifPresent(target -> part.eSet(reference, target));
        }
        listFor(parent, part).add(part);
        return part;
    }

    /** Whether the scene has all that a new part of this kind would have to refer to. */
    public static boolean canAdd(EObject parent, EClass kind) {
        return kind.getEAllReferences().stream()
                .filter(EReference::isRequired)
                .noneMatch(reference -> choicesFor(parent, reference).isEmpty());
    }

    /** Moves a part up or down its list, which is its order of priority. */
    public static void shift(EObject part, int places) {
        List<Object> list = Elements.list(part.eContainer(), part.eContainmentFeature());
        int index = list.indexOf(part);
        ECollections.move(list, Math.max(0, Math.min(list.size() - 1, index + places)), index);
    }

    private static List<Element> choicesFor(EObject parent, EReference reference) {
        return Elements.targetsOf(parent, reference).stream()
                .filter(candidate -> candidate != parent)
                .toList();
    }

    private static List<Object> listFor(EObject parent, EObject part) {
        return Elements.list(
                parent,
                parent.eClass().getEAllContainments().stream()
                        .filter(candidate -> candidate.getEType().isInstance(part))
                        .findFirst()
                        .orElseThrow());
    }

    /**
     * Deletes objects, clears the references to them, and deletes the parts that cannot do without them. Guards lose the clauses that name them, and a transition that has none left is closed.
     */
    public void delete(Collection<? extends EObject> objects) {
        Set<EObject> doomed = Set.copyOf(objects);
        List<EObject> all = new ArrayList<>(objects);
        for (Guard guard : scene.getMachines().stream()
                .filter(machine -> !doomed.contains(machine))
                .flatMap(machine -> Guard.allIn(machine).stream())
                .toList()) {
            Optional<String> rest = Pruning.of(guard, doomed::contains);
            if (rest.isPresent() || guard.owner() instanceof Transition) {
                guard.set(rest.orElse(Machines.NEVER));
            } else {
                all.add(guard.owner());
            }
        }
        deleteLeavingGuards(all);
    }

    void deleteLeavingGuards(Collection<? extends EObject> objects) {
        objects.stream()
                .filter(object -> object.eContainmentFeature() != null
                        && object.eContainmentFeature().isMany())
                .toList()
                .forEach(EcoreUtil::remove);
        List<EObject> remaining = new ArrayList<>();
        scene.eAllContents().forEachRemaining(remaining::add);
        for (EObject object : remaining) {
            for (EReference reference : object.eClass().getEAllReferences()) {
                if (!reference.isContainment()
                        && object.eGet(reference) instanceof EObject target
                        && !EcoreUtil.isAncestor(scene, target)) {
                    object.eUnset(reference);
                    if (reference.isRequired()) {
                        EcoreUtil.remove(object);
                    }
                }
            }
        }
    }

    public static void reverse(ControlLine line) {
        Optional.ofNullable(line.getPoints()).map(Points::reversed).ifPresent(line::setPoints);
        line.setHeights(line.getHeights().reversed());
    }

    private static void follow(Flock flock, Field field) {
        FollowField follow = ModelFactory.eINSTANCE.createFollowField();
        follow.setField(field);
        follow.setWeight(flock.getLocomotion() == Locomotion.FORCE ? 1 : 1.5);
        flock.getBehaviors().add(follow);
    }

    private static void christen(Element element, Set<String> names, Set<String> ids) {
        if (Elements.hasName(element)) {
            String wanted = Objects.requireNonNullElse(element.getName(), Meta.label(element.eClass()));
            String stem = wanted.replaceFirst(" [0-9]+$", "");
            String name = wanted;
            for (int number = 2; !names.add(name); number++) {
                name = stem + (element instanceof Variable ? "_" : " ") + number;
            }
            element.setName(name);
        }
        // Random, so that two people who each add an element do not clash when their changes are merged.
        do {
            element.setId(Meta.tag(element.eClass()) + "-"
                    + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong(), ID_DIGITS));
        } while (!ids.add(element.getId()));
    }
}
