package org.flockwright.exporter.unity;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import org.flockwright.exporter.LevelMeshes;
import org.flockwright.render.AgentMeshes;
import org.flockwright.render.Mesh;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Machine;
import org.flockwright.runtime.scene.Scene;

/** Writes a .flockmeshes file: the level and each flock's default mesh, as JSON in the scene's axes. The importer mirrors them. */
final class MeshesFile {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private MeshesFile() {}

    static void write(Scene scene, OutputStream out) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(out)) {
            json.writeStartObject();
            json.writeArrayFieldStart("level");
            writePart(json, LevelMeshes.ground(scene.world()), LevelMeshes.GROUND_COLOR);
            writePart(json, LevelMeshes.obstacles(scene.obstacles()), LevelMeshes.OBSTACLE_COLOR);
            json.writeEndArray();
            json.writeArrayFieldStart("flocks");
            for (Flock flock : scene.flocks()) {
                writeFlock(json, flock, scene);
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void writeFlock(JsonGenerator json, Flock flock, Scene scene) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", flock.id());
        json.writeStringField("name", flock.name());
        writeMesh(json, "mesh", AgentMeshes.of(flock), flock);
        if (scene.machineOf(flock).stream()
                .flatMap(machine -> machine.states().stream())
                .anyMatch(Machine.State::grounded)) {
            writeMesh(json, "walking", AgentMeshes.walking(flock), flock);
        }
        json.writeEndObject();
    }

    private static void writeMesh(JsonGenerator json, String member, Mesh mesh, Flock flock) throws IOException {
        json.writeArrayFieldStart(member);
        writePart(json, mesh, flock.appearance().rgb());
        json.writeEndArray();
    }

    private static void writePart(JsonGenerator json, Mesh mesh, int rgb) throws IOException {
        json.writeStartObject();
        json.writeNumberField("color", rgb);
        json.writeArrayFieldStart("triangles");
        for (float coordinate : mesh.positions()) {
            json.writeNumber(coordinate);
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
