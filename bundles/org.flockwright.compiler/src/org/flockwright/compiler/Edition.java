package org.flockwright.compiler;

import org.flockwright.runtime.scene.Scene;

/** One state of a scene that is being edited: the built scene, and the small blueprint to build it again from. */
public record Edition(Blueprint blueprint, Scene scene) {}
