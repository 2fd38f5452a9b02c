package org.flockwright.exporter.internal.json;

import java.io.InputStream;
import java.util.Optional;
import org.flockwright.exporter.targets.ExportContext;
import org.flockwright.exporter.targets.ExportTarget;
import org.flockwright.files.BadInputException;

/** Exports the compiled scene as scene.json, with its JSON Schema beside it. */
public final class JsonTarget implements ExportTarget {
    static final String SCHEMA = "scene.schema.json";

    @Override
    public void export(ExportContext context) throws BadInputException {
        context.write("scene.json", out -> SceneEncoder.write(context.scene(), out));
        Optional<byte[]> recording = context.recording();
        if (recording.isPresent()) {
            context.write("scene.flockbake", out -> out.write(recording.get()));
        }
        context.write(SCHEMA, out -> {
            try (InputStream schema = JsonTarget.class.getResourceAsStream("/schema/" + SCHEMA)) {
                schema.transferTo(out);
            }
        });
    }
}
