package org.flockwright.ui.fsm;

import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.flockwright.files.BadInputException;
import org.flockwright.files.StagedFiles;
import org.flockwright.render.Palette;
import org.flockwright.ui.Messages;
import org.flockwright.ui.document.SaveDialog;
import org.flockwright.ui.fsm.diagram.Diagram;
import org.flockwright.ui.fsm.diagram.DiagramPainter;
import org.flockwright.ui.fsm.diagram.Highlights;
import org.flockwright.ui.fsm.diagram.Place;
import org.flockwright.ui.fsm.diagram.Surface;
import org.flockwright.ui.fsm.diagram.SvgSurface;

/** Saves a diagram as a picture, on a light ground and without the editor's marks. */
record DiagramExport(DiagramCanvas canvas, Diagram diagram) {
    private static final double PNG_ZOOM = 2;
    private static final double MOST_PIXELS = 8192;

    void saveSvg() {
        save("svg", () -> {
            SvgSurface surface = new SvgSurface(
                    diagram.bounds(),
                    canvas.fonts().font(false).getFontData()[0].getName());
            paint(surface);
            return surface.finish().getBytes(StandardCharsets.UTF_8);
        });
    }

    void savePng() {
        save("png", this::png);
    }

    private byte[] png() {
        Rectangle2D area = diagram.bounds();
        double zoom = Math.min(PNG_ZOOM, MOST_PIXELS / Math.max(area.getWidth(), area.getHeight()));
        Image image = new Image(canvas.getDisplay(), (int) Math.max(1, zoom * area.getWidth()), (int)
                Math.max(1, zoom * area.getHeight()));
        GC gc = new GC(image);
        try (SwtSurface surface =
                new SwtSurface(gc, canvas.fonts(), new Lens(new Place(area.getX(), area.getY()).times(-zoom), zoom))) {
            paint(surface);
        } finally {
            gc.dispose();
        }
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {image.getImageData()};
        image.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loader.save(bytes, SWT.IMAGE_PNG);
        return bytes.toByteArray();
    }

    private void paint(Surface surface) {
        surface.fill(diagram.bounds(), 0, 0xFFFFFF, 1);
        new DiagramPainter(surface, Palette.LIGHT, Highlights.NONE).paint(diagram);
    }

    private void save(String extension, Supplier<byte[]> content) {
        Optional<Path> file = SaveDialog.ask(canvas.getShell(), "Save Diagram", canvas.document(), extension);
        try {
            if (file.isPresent()) {
                StagedFiles.replace(file.get(), out -> out.write(content.get()));
            }
        } catch (BadInputException e) {
            Messages.error(canvas.getShell(), "Cannot Save the Diagram", e);
        }
    }
}
