package org.flockwright.ui.simulation;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.flockwright.files.Decimals;
import org.flockwright.ui.Icons;
import org.flockwright.ui.ToolItems;
import org.flockwright.ui.canvas.SceneCanvas;
import org.flockwright.ui.document.ViewOption;
import org.flockwright.ui.play.Player;

/** The row of controls over the Simulation view: play, step, reset, speed, and the camera. */
final class Transport {
    private static final List<Double> SPEEDS = List.of(0.1, 0.25, 0.5, 1.0, 2.0, 4.0, 8.0);

    private final SceneCanvas canvas;
    private final Player player;
    private ToolItem play;
    private boolean showsPause;

    Transport(SceneCanvas canvas) {
        this.canvas = canvas;
        player = canvas.document().player();
    }

    void fill(Composite row) {
        GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 2).applyTo(row);
        ToolBar playback = new ToolBar(row, SWT.FLAT);
        play = button(playback, "play", "Play (F5)", player::togglePlaying);
        button(playback, "step", "Step (F6)", player::step);
        button(playback, "reset", "Reset (Shift+F5)", player::reset);
        addSpeed(row);

        ToolBar cameras = new ToolBar(row, SWT.FLAT | SWT.RIGHT);
        GridDataFactory.swtDefaults()
                .grab(true, false)
                .align(SWT.END, SWT.CENTER)
                .applyTo(cameras);
        addCamera(cameras, "Top", "Top view: drag to pan, and scroll to zoom", false);
        addCamera(cameras, "3D", "3D view: drag to orbit, right-drag to pan, and scroll to zoom", true);
        ToolItems.option(cameras, canvas.document().options(), ViewOption.FOLLOW);
        button(cameras, "fit", "Show the whole scene", canvas::fit);
        button(cameras, "picture", "Save a picture", () -> Captures.savePicture(canvas));
        button(cameras, "film", "Save an animated GIF", () -> Captures.saveGif(canvas));

        player.listeners().follow(row, this::showPlaying);
        showPlaying();
    }

    private void addSpeed(Composite row) {
        Combo speed = new Combo(row, SWT.READ_ONLY);
        speed.setToolTipText("Speed");
        SPEEDS.forEach(factor -> speed.add(Decimals.format(factor) + "×"));
        speed.select(SPEEDS.indexOf(player.status().speed()));
        speed.addListener(SWT.Selection, event -> player.setSpeed(SPEEDS.get(speed.getSelectionIndex())));
    }

    private void addCamera(ToolBar bar, String text, String tip, boolean in3d) {
        ToolItem item = ToolItems.add(bar, SWT.RADIO, null, tip, () -> canvas.setIn3d(in3d));
        item.setText(text);
        item.setSelection(canvas.isIn3d() == in3d);
    }

    private void showPlaying() {
        if (player.status().playing() != showsPause) {
            showsPause = !showsPause;
            play.setImage(Icons.image(Transport.class, showsPause ? "pause" : "play"));
            play.setToolTipText(showsPause ? "Pause (F5)" : "Play (F5)");
        }
    }

    private static ToolItem button(ToolBar bar, String icon, String tip, Runnable action) {
        return ToolItems.push(bar, Icons.image(Transport.class, icon), tip, action);
    }
}
