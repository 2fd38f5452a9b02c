package org.flockwright.model.validation;

import java.util.function.Consumer;
import org.flockwright.files.Decimals;
import org.flockwright.model.SceneModel;
import org.flockwright.model.Zone;

/** A zone's top is not below its bottom. */
final class ZoneRule implements Rule {
    @Override
    public void check(SceneModel scene, Consumer<Problem> report) {
        for (Zone zone : scene.getZones()) {
            if (zone.getTop() < zone.getBottom()) {
                report.accept(Problem.error(
                        zone,
                        "its top is below its bottom",
                        "raise the top to " + Decimals.format(zone.getBottom()) + " m or more"));
            }
        }
    }
}
