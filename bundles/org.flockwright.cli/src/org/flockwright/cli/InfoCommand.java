package org.flockwright.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import org.flockwright.compiler.Compilation;
import org.flockwright.compiler.ModelGeometry;
import org.flockwright.examples.SceneSource;
import org.flockwright.files.BadInputException;
import org.flockwright.model.Flock;
import org.flockwright.model.SceneModel;
import org.flockwright.model.World;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.validation.Validation;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

@Command(name = "info", description = "Prints a scene's bounds, obstacles and flocks as JSON.")
final class InfoCommand extends Subcommand {
    private static final int PLACES = 6;

    @Parameters(paramLabel = "SCENE", description = Flockwright.SCENE_HELP)
    private Path scene;

    InfoCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws BadInputException, IOException {
        SceneModel model = SceneSource.named(scene).load();
        Compilation.requireNoErrors(scene, Validation.problemsOf(model));
        JsonReport.print(terminal, json -> {
            writeBounds(json, model.getWorld());
            json.writeNumberField("obstacles", model.getObstacles().size());
            JsonReport.number(json, "obstacleArea", ModelGeometry.obstacleArea(model), PLACES);
            json.writeArrayFieldStart("flocks");
            for (Flock flock : model.getFlocks()) {
                json.writeStartObject();
                json.writeStringField("name", Elements.nameOf(flock));
                json.writeNumberField("count", flock.getCount());
                json.writeEndObject();
            }
            json.writeEndArray();
        });
        return ExitCode.OK;
    }

    private static void writeBounds(JsonGenerator json, World world) throws IOException {
        json.writeObjectFieldStart("bounds");
        JsonReport.number(json, "minX", world.getX(), PLACES);
        JsonReport.number(json, "minZ", world.getZ(), PLACES);
        JsonReport.number(json, "maxX", world.getX() + world.getWidth(), PLACES);
        JsonReport.number(json, "maxZ", world.getZ() + world.getDepth(), PLACES);
        JsonReport.number(json, "height", world.getHeight(), PLACES);
        json.writeEndObject();
    }
}
