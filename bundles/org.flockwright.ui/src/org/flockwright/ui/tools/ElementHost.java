package org.flockwright.ui.tools;

import java.util.Optional;
import org.flockwright.model.Element;
import org.flockwright.model.StateMachine;

/** A control that shows the parts of a state machine, and has its own way with some of the Edit menu. */
public interface ElementHost {
    /** The machine that pasted states go into. */
    Optional<StateMachine> machine();

    /** Starts to edit an element's text where it stands, and returns whether it could. */
    boolean editInPlace(Element element);
}
