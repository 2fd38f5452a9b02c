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
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flockwright.files.Decimals;
import org.flockwright.model.AvoidObstacles;
import org.flockwright.model.Behavior;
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
import org.flockwright.model.Zone;
import org.flockwright.model.value.Heights;
import org.flockwright.model.value.Meta;
import org.flockwright.model.value.Points;

/** Adds and deletes the parts of a scene, so that it stays whole. Run these inside an {@link EditStack}. */
public final class SceneEdits {
    private static final int ID_DIGITS = 6;
    /** The number of cells along the longer side of a new field. */
    private static final int FIELD_CELLS = 128;

    private final SceneModel scene;

    public SceneEdits(SceneModel scene) {
        this.scene = scene;
    }

    public <T extends Element> T add(T element) {
        return add(scene, element);
    }

    /** Puts an element into its list in a parent, with a new id, and a name that no other has. */
    public <T extends Element> T add(EObject parent, T element) {
        addAll(parent, List.of(element));
        return element;
    }

    void addAll(EObject parent, List<? extends Element> added) {
        List<Element> elements = Elements.of(scene);
        Set<String> names = elements.stream().map(Element::getName).collect(Collectors.toCollection(HashSet::new));
        Set<String> ids = elements.stream().map(Element::getId).collect(Collectors.toCollection(HashSet::new));
        for (Element element : added) {
            christen(element, names, ids);
            element.eContents().stream()
                    .filter(Element.class::isInstance)
                    .forEach(part -> christen((Element) part, names, ids));
            EReference list = parent.eClass().getEAllContainments().stream()
                    .filter(candidate -> candidate.getEType().isInstance(element))
                    .findFirst()
                    .orElseThrow();
            Elements.list(parent, list).add(element);
        }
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

    /** Adds a field that suits the world. Every flock follows the first one, so that the first line has an effect. */
    public Field addField() {
        Field field = ModelFactory.eINSTANCE.createField();
        field.setName("Flow");
        field.setCellSize(Math.max(
                0.1,
                Decimals.round(
                        Math.max(scene.getWorld().getWidth(), scene.getWorld().getDepth()) / FIELD_CELLS, 1)));
        scene.getFlocks().stream()
                .mapToDouble(Flock::getSpeed)
                .filter(speed -> speed > 0)
                .findFirst()
                .ifPresent(field::setSpeed);
        if (scene.getFields().isEmpty()) {
            scene.getFlocks().forEach(flock -> follow(flock, field));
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

    /** Adds a behaviour, aimed at the first thing that it can refer to. */
    public void addBehavior(Flock flock, EClass kind) {
        Behavior behavior = (Behavior) EcoreUtil.create(kind);
        if (behavior instanceof AvoidObstacles) {
            behavior.setWeight(8);
        }
        // Markers come first, as what a designer most often aims at; and two references get two different things.
        List<Element> candidates = new ArrayList<>(Elements.of(scene));
        candidates.remove(flock);
        candidates.sort(Comparator.comparing(candidate -> !(candidate instanceof Marker)));
        for (EReference reference : kind.getEAllReferences()) {
            candidates.stream()
                    .filter(reference.getEType()::isInstance)
                    .min(Comparator.comparing(behavior.eCrossReferences()::contains))
                    .ifPresent(target -> behavior.eSet(reference, target));
        }
        flock.getBehaviors().add(behavior);
    }

    /** Deletes objects, clears the references to them, and deletes the behaviours that cannot do without them. */
    public void delete(Collection<? extends EObject> objects) {
        objects.stream()
                .filter(object -> object instanceof Element || object instanceof Behavior)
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
        String wanted = Objects.requireNonNullElse(element.getName(), Meta.label(element.eClass()));
        String stem = wanted.replaceFirst(" [0-9]+$", "");
        String name = wanted;
        for (int number = 2; !names.add(name); number++) {
            name = stem + " " + number;
        }
        element.setName(name);
        // Random, so that two people who each add an element do not clash when their changes are merged.
        do {
            element.setId(Meta.tag(element.eClass()) + "-"
                    + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong(), ID_DIGITS));
        } while (!ids.add(element.getId()));
    }
}
