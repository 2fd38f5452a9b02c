package org.flockwright.model.edit;

import org.flockwright.model.AvoidObstacles;
import org.flockwright.model.Behavior;
import org.flockwright.model.Flock;
import org.flockwright.model.Locomotion;
import org.flockwright.model.Look;
import org.flockwright.model.ModelFactory;
import org.flockwright.model.Space;

/** Flocks that look right as they are. */
public enum FlockPreset {
    /** Planar boids that fit through a gap of one metre. */
    BOIDS("Boids") {
        @Override
        void tune(Flock flock) {
            flock.setRadius(0.2);
            setPace(flock, 3, 4, 360, 0.25);
            setSenses(flock, 3, 1.2, 300);
            addBoidRules(flock, 0.8, 1.6, 1.5, 0.5);
        }
    },
    BIRDS("Birds") {
        @Override
        void tune(Flock flock) {
            dress(flock, Look.BIRD, "#2b7fd4", 150, 0.4);
            flock.setSpace(Space.SPATIAL);
            setPace(flock, 8, 11, 180, 0.35);
            setSenses(flock, 7, 3, 240);
            addBoidRules(flock, 1.5, 1.8, 1.4, 0.8);
            add(flock, ModelFactory.eINSTANCE.createWander(), 0.4);
            add(flock, ModelFactory.eINSTANCE.createLevelFlight(), 0.6);
        }
    },
    FISH("Fish") {
        @Override
        void tune(Flock flock) {
            dress(flock, Look.FISH, "#12a5a0", 250, 0.25);
            flock.setSpace(Space.SPATIAL);
            setPace(flock, 3, 4.5, 300, 0.25);
            setSenses(flock, 4.5, 1.4, 320);
            addBoidRules(flock, 1.5, 1.8, 1.6, 1.2);
            add(flock, ModelFactory.eINSTANCE.createWander(), 0.4);
            add(flock, ModelFactory.eINSTANCE.createLevelFlight(), 0.4);
        }
    },
    HERD("Herd") {
        @Override
        void tune(Flock flock) {
            dress(flock, Look.ANIMAL, "#b9772f", 60, 0.6);
            flock.setLocomotion(Locomotion.FORCE);
            flock.setMaxForce(5);
            setPace(flock, 1.8, 3.5, 150, 0.2);
            setSenses(flock, 9, 3, 320);
            addBoidRules(flock, 2, 2.2, 1.2, 0.6);
            add(flock, ModelFactory.eINSTANCE.createWander(), 0.4);
        }
    },
    PEDESTRIANS("Pedestrians") {
        @Override
        void tune(Flock flock) {
            dress(flock, Look.PERSON, "#d6497d", 100, 0.25);
            flock.setLocomotion(Locomotion.FORCE);
            flock.setMaxForce(5);
            flock.setVariation(0.2);
            setPace(flock, 1.3, 2.2, 360, 0.15);
            setSenses(flock, 3, 1.4, 200);
            addAvoidance(flock, 2, 2);
            add(flock, ModelFactory.eINSTANCE.createWander(), 0.3);
        }
    };

    private final String label;

    FlockPreset(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** A new flock with a name but no id. */
    public Flock create() {
        Flock flock = ModelFactory.eINSTANCE.createFlock();
        flock.setName(label);
        tune(flock);
        return flock;
    }

    /** People who are to travel a route. The route finds their way, so they avoid no obstacles. */
    public static Flock walkers() {
        Flock flock = ModelFactory.eINSTANCE.createFlock();
        flock.setName("Group");
        dress(flock, Look.PERSON, "#d6497d", 30, 0.3);
        flock.setLocomotion(Locomotion.FORCE);
        flock.setMaxForce(14);
        flock.setVariation(0.05);
        setPace(flock, 2.2, 3, 540, 0.12);
        setSenses(flock, 2.5, 0.9, 300);
        add(flock, ModelFactory.eINSTANCE.createSeparation(), 0.5);
        add(flock, ModelFactory.eINSTANCE.createAlignment(), 0.3);
        add(flock, ModelFactory.eINSTANCE.createCohesion(), 0.1);
        return flock;
    }

    abstract void tune(Flock flock);

    private static void dress(Flock flock, Look look, String color, int count, double radius) {
        flock.setLook(look);
        flock.setColor(color);
        flock.setCount(count);
        flock.setRadius(radius);
    }

    private static void setPace(Flock flock, double speed, double maxSpeed, double turnRate, double turnTime) {
        flock.setSpeed(speed);
        flock.setMaxSpeed(maxSpeed);
        flock.setTurnRate(turnRate);
        flock.setTurnTime(turnTime);
    }

    private static void setSenses(Flock flock, double perceptionRange, double separationRange, double viewAngle) {
        flock.setPerceptionRange(perceptionRange);
        flock.setSeparationRange(separationRange);
        flock.setViewAngle(viewAngle);
    }

    private static void addAvoidance(Flock flock, double lookAhead, double separation) {
        AvoidObstacles avoid = ModelFactory.eINSTANCE.createAvoidObstacles();
        avoid.setLookAhead(lookAhead);
        add(flock, avoid, 8);
        add(flock, ModelFactory.eINSTANCE.createSeparation(), separation);
    }

    private static void addBoidRules(
            Flock flock, double lookAhead, double separation, double alignment, double cohesion) {
        addAvoidance(flock, lookAhead, separation);
        add(flock, ModelFactory.eINSTANCE.createAlignment(), alignment);
        add(flock, ModelFactory.eINSTANCE.createCohesion(), cohesion);
    }

    private static void add(Flock flock, Behavior behavior, double weight) {
        behavior.setWeight(weight);
        flock.getBehaviors().add(behavior);
    }
}
