package org.flockwright.conformance;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.Frame;
import org.flockwright.runtime.Group;
import org.flockwright.runtime.Simulation;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Machine;
import org.flockwright.runtime.scene.Scene;

/** For each flock in the scene's order and each agent by its number: the {@link #COLUMNS}, and then its variables. */
public record Sample(float[] values) {
    /** The state is its place in the machine, or -1. Arrived is 1 if it has on any of its routes, and else 0. */
    static final List<String> COLUMNS = List.of("x", "y", "z", "vx", "vy", "vz", "hx", "hy", "hz", "state", "arrived");

    static final int ARRIVED = COLUMNS.indexOf("arrived");

    static List<String> columnsOf(Flock flock, Scene scene) {
        return Stream.concat(
                        COLUMNS.stream(), variablesOf(flock, scene).stream().map(Machine.Variable::name))
                .toList();
    }

    private static List<Machine.Variable> variablesOf(Flock flock, Scene scene) {
        return scene.machineOf(flock).map(Machine::variables).orElse(List.of());
    }

    static Sample of(Simulation simulation) {
        Scene scene = simulation.scene();
        Frame frame = simulation.frame();
        FloatBuffer values = FloatBuffer.allocate(scene.flocks().stream()
                .mapToInt(flock -> flock.count() * columnsOf(flock, scene).size())
                .sum());
        for (FlockFrame flock : frame.flocks()) {
            IntStream.range(0, flock.count()).forEach(agent -> {
                boolean arrived = frame.groups().stream()
                        .anyMatch(group -> group.flock() == flock.flock()
                                && group.members().get(agent).mode() == Group.Mode.ARRIVED);
                values.put(new float[] {
                    flock.x(agent),
                    flock.y(agent),
                    flock.z(agent),
                    flock.velocityX(agent),
                    flock.velocityY(agent),
                    flock.velocityZ(agent),
                    flock.headingX(agent),
                    flock.headingY(agent),
                    flock.headingZ(agent),
                    flock.stateIndex(agent),
                    arrived ? 1 : 0
                });
                variablesOf(flock.flock(), scene)
                        .forEach(variable -> values.put(
                                simulation.machines().variable(flock.flock().id(), agent, variable.id())));
            });
        }
        return new Sample(values.array());
    }

    /** Reads little-endian floats in Base64. */
    static Sample decode(String text) {
        FloatBuffer floats = ByteBuffer.wrap(Base64.getDecoder().decode(text))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asFloatBuffer();
        float[] values = new float[floats.remaining()];
        floats.get(values);
        return new Sample(values);
    }

    public String encode() {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(values);
        return Base64.getEncoder().encodeToString(bytes.array());
    }

    /** The row of each agent of a flock. */
    List<float[]> rowsOf(int flock, Scene scene) {
        int first = scene.flocks().stream()
                .limit(flock)
                .mapToInt(before -> before.count() * columnsOf(before, scene).size())
                .sum();
        int width = columnsOf(scene.flocks().get(flock), scene).size();
        return IntStream.range(0, scene.flocks().get(flock).count())
                .mapToObj(agent -> Arrays.copyOfRange(values, first + agent * width, first + (agent + 1) * width))
                .toList();
    }
}
