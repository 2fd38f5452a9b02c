package org.flockwright.exporter.godot;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.flockwright.examples.Example;
import org.flockwright.exporter.Bake;
import org.flockwright.exporter.Export;
import org.flockwright.exporter.ExportTargets;
import org.flockwright.files.BadInputException;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.testkit.Checkout;
import org.flockwright.testkit.Outcome;

/** A Godot project in a folder, to export into and to run in the real engine. */
record Game(Path folder) {
    /** Where the pictures that drivers take are left, for people to look at too. */
    static final Path PICTURES = Checkout.path("tests/org.flockwright.exporter.godot.tests/target/pictures");

    /** One that somebody else made, with an empty main scene. */
    static Game existing(Path folder) throws IOException {
        Game game = new Game(folder);
        game.put("project.godot", "config_version=5\n[application]\nrun/main_scene=\"res://main.tscn\"\n");
        game.put("main.tscn", "[gd_scene format=3]\n[node name=\"Main\" type=\"Node\"]\n");
        return game;
    }

    void put(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text);
    }

    String read(String path) throws IOException {
        return Files.readString(folder.resolve(path));
    }

    Export.Result export(Example example) throws BadInputException {
        return export(Scenes.of(example), example.id());
    }

    Export.Result export(Scene scene, String name) throws BadInputException {
        return export("godot", scene, name, 0, Optional.empty());
    }

    Export.Result bake(Scene scene, String name, Bake bake) throws BadInputException {
        return export("godot", scene, name, 0, Optional.of(bake));
    }

    Export.Result export(String target, Scene scene, String name, double pixelsPerMetre, Optional<Bake> bake)
            throws BadInputException {
        return new Export(
                        scene, name, pixelsPerMetre, ExportTargets.find(target).orElseThrow(), folder, bake)
                .run(new NullProgressMonitor(), files -> fail("in the way: " + files));
    }

    /** Runs it to the end of a script of tests/godot/drivers. */
    Printout run(String driver, String... options) {
        Stream<String> command = Stream.of(
                "node",
                Checkout.path("tests/godot/run.mjs").toString(),
                folder.toString(),
                driver,
                "--pictures",
                PICTURES.toString());
        Printout printout = new Printout(
                Outcome.of(Stream.concat(command, Stream.of(options)).toArray(String[]::new))
                        .succeeded()
                        .out());
        printout.saw("the end");
        return printout;
    }

    /** The same while other engines run. */
    CompletableFuture<Printout> start(String driver) {
        return CompletableFuture.supplyAsync(() -> run(driver), task -> new Thread(task).start());
    }
}
