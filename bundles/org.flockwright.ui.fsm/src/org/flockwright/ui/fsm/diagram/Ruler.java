package org.flockwright.ui.fsm.diagram;

/** Measures text in the diagram's font. */
@FunctionalInterface
public interface Ruler {
    double widthOf(String text, boolean bold);
}
