package org.flockwright.model.edit;

import org.flockwright.model.Behavior;
import org.flockwright.model.Flock;
import org.flockwright.model.ModelFactory;

/** Flocks that look right as they are. */
public enum FlockPreset {
    /** Planar boids that fit through a gap of one metre. */
    BOIDS("Boids") {
        @Override
        void tune(Flock flock) {
            flock.setRadius(0.2);
            flock.setSpeed(3);
            flock.setMaxSpeed(4);
            flock.setPerceptionRange(3);
            flock.setSeparationRange(1.2);
            flock.setTurnRate(360);
            addBoidRules(flock, 1.6, 1.5, 0.5);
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

    abstract void tune(Flock flock);

    private static void addBoidRules(Flock flock, double separation, double alignment, double cohesion) {
        add(flock, ModelFactory.eINSTANCE.createAvoidObstacles(), 8);
        add(flock, ModelFactory.eINSTANCE.createSeparation(), separation);
        add(flock, ModelFactory.eINSTANCE.createAlignment(), alignment);
        add(flock, ModelFactory.eINSTANCE.createCohesion(), cohesion);
    }

    private static void add(Flock flock, Behavior behavior, double weight) {
        behavior.setWeight(weight);
        flock.getBehaviors().add(behavior);
    }
}
