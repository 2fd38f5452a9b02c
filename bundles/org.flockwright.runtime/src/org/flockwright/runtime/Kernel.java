package org.flockwright.runtime;

/** The code that gathers neighbours. Both kinds give the same bits. */
public enum Kernel {
    /** Handles one agent in each SIMD lane. It needs {@code --add-modules jdk.incubator.vector} on the JVM. */
    VECTOR,
    SCALAR;

    /** The faster kernel that this JVM can run. */
    public static Kernel fastest() {
        return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent() ? VECTOR : SCALAR;
    }
}
