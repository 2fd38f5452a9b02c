package org.flockwright.exporter.godot;

import org.flockwright.files.BadInputException;
import org.flockwright.testkit.Checkout;
import org.flockwright.compiler.Compilation;
import org.flockwright.examples.Example;
import java.nio.file.Files;
import java.io.IOException;
import java.util.Optional;
import org.flockwright.testkit.Outcome;
import java.nio.file.Path;
import org.flockwright.runtime.scene.Scene;
import java.util.stream.Stream;
import static org.junit.jupiter.api.Assertions.fail;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.flockwright.exporter.Export;
import org.flockwright.exporter.ExportTargets;
import org.flockwright.exporter.Bake;

/** A Godot project in a folder, to export into and to run in the real engine. */
record Game(Path folder) {
    /** One that somebody else made, with an empty main scene. */
    static Game existing(Path folder) throws IOException {
        Game game = new Game(folder);
        game.put("project.godot", "config_version=5\n[application]\nrun/main_scene=\"res://main.tscn\"\n");
        game.put("main.tscn", "[gd_scene format=3]\n[node name=\"Main\" type=\"Node\"]\n");
        return game;
    }

    static Scene sceneOf(Example example) throws BadInputException {
        return Compilation.of(example.load()).sceneOrFault(Path.of(example.id()));
    }

    void put(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text);
    }

    String read(String path) throws IOException {
        return Files.readString(folder.resolve(path));
    }

    Export.Result export(Example example) throws BadInputException {
        return export(sceneOf(example), example.id(), Optional.empty());
    }

    Export.Result export(Scene scene, String name, Optional<Bake> bake) throws BadInputException {
        return export("godot", scene, name, 0, bake);
    }

    Export.Result export(String target, Scene scene, String name, double pixelsPerMetre, Optional<Bake> bake) throws BadInputException {
        return new Export(scene, name, pixelsPerMetre, ExportTargets.find(target).orElseThrow(), folder, bake)
                .run(new NullProgressMonitor(), files -> fail("in the way: " + files));
    }

    /** Runs it with a script of tests/godot/drivers. The pictures that it takes are left in this module's target folder. */
    Printout run(String driver, String... options) {
        String pictures = Checkout.path("tests/org.flockwright.exporter.godot.tests/target/pictures").toString();
        Stream<String> command = Stream.of("node", Checkout.path("tests/godot/run.mjs").toString(), folder.toString(), driver, "--pictures", pictures);
        return new Printout(Outcome.of(Stream.concat(command, Stream.of(options)).toArray(String[]::new)).succeeded().out());
    }
}
