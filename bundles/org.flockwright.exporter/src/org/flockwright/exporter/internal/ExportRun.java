package org.flockwright.exporter.internal;

import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.flockwright.exporter.Bake;
import org.flockwright.exporter.Export;
import org.flockwright.exporter.ExportTargets;
import org.flockwright.exporter.internal.bake.Recorder;
import org.flockwright.exporter.internal.bake.RecordingEncoder;
import org.flockwright.exporter.internal.bake.Take;
import org.flockwright.exporter.internal.json.SceneEncoder;
import org.flockwright.exporter.targets.ExportContext;
import org.flockwright.files.BadInputException;
import org.flockwright.files.OneLine;
import org.flockwright.files.StagedFiles;
import org.flockwright.runtime.scene.Scene;

/** One export while it runs. */
public final class ExportRun implements ExportContext {
    /** For a level that has no pixels. */
    private static final double USUAL_PIXELS_PER_METRE = 16;

    private final Export request;
    private final Destination destination;
    private final IProgressMonitor monitor;
    private final List<String> reports = new ArrayList<>();
    private byte[] recording;

    public ExportRun(Export request, Destination destination, IProgressMonitor monitor) {
        this.request = request;
        this.destination = destination;
        this.monitor = monitor;
    }

    public List<String> reports() {
        return List.copyOf(reports);
    }

    /** Runs the scene, and closes the loop if one was asked for. */
    public Take take() throws BadInputException {
        return new Recorder(this, request.bake().orElse(Bake.USUAL)).record();
    }

    @Override
    public Scene scene() {
        return request.scene();
    }

    @Override
    public String name() {
        return request.name();
    }

    @Override
    public String fileStem() {
        return Export.fileStem(request.name());
    }

    @Override
    public double pixelsPerMetre() {
        return request.pixelsPerMetre() > 0 ? request.pixelsPerMetre() : USUAL_PIXELS_PER_METRE;
    }

    @Override
    public double seconds() {
        return request.bake().orElse(Bake.USUAL).seconds();
    }

    @Override
    public IProgressMonitor monitor() {
        return monitor;
    }

    @Override
    public boolean isNewProject() {
        return !request.target().recognises(request.folder());
    }

    @Override
    public boolean exists(String relativePath) {
        return destination.has(relativePath);
    }

    @Override
    public String sceneJson() {
        return SceneEncoder.textOf(scene());
    }

    @Override
    public Optional<byte[]> recording() throws BadInputException {
        if (recording == null
                && (request.bake().isPresent() || request.target().baking() == ExportTargets.Baking.ALWAYS)) {
            recording = RecordingEncoder.encode(take());
        }
        return Optional.ofNullable(recording);
    }

    @Override
    public void write(String relativePath, StagedFiles.Content content) throws BadInputException {
        destination.write(relativePath, content);
    }

    @Override
    public void writeOnce(String relativePath, StagedFiles.Content content) throws BadInputException {
        destination.writeOnce(relativePath, content);
    }

    @Override
    public List<String> writeBundled(Class<?> inPlugIn, String folder, String relativePath) throws BadInputException {
        List<String> paths = new ArrayList<>();
        for (Map.Entry<String, URL> file : BundledFiles.below(inPlugIn, folder).entrySet()) {
            paths.add(relativePath + "/" + file.getKey());
            write(relativePath + "/" + file.getKey(), out -> out.write(BundledFiles.read(file.getValue())));
        }
        destination.takeOver(relativePath);
        return paths;
    }

    @Override
    public void report(String kind, String name, String text) {
        reports.add(OneLine.of(kind + " " + OneLine.quoted(name) + ": " + text));
    }
}
