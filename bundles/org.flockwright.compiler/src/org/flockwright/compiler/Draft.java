package org.flockwright.compiler;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flockwright.model.Element;
import org.flockwright.model.validation.Problem;

/**
 * The quick part of compiling.
 *
 * @param blueprint of all that has no error, so that one mistake does not stop the rest; empty if the world has one
 * @param elements by id, as subjects for later problems; another thread must not read their values
 */
public record Draft(Optional<Blueprint> blueprint, List<Problem> problems, Map<String, Element> elements) {}
