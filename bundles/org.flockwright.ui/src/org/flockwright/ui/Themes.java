package org.flockwright.ui;

import org.eclipse.swt.widgets.Control;
import org.flockwright.render.Palette;

/** Tells which theme a control is shown in. */
public final class Themes {
    public static final int ACCENT = 0x3B8BE0;
    public static final int ERROR = 0xE5484D;

    private Themes() {}

    public static Palette paletteOf(Control control) {
        return control.getBackground().getRGB().getHSB()[2] < 0.5 ? Palette.DARK : Palette.LIGHT;
    }

    /** Keeps the theme from replacing the colours or the font that we give a control. */
    public static void exempt(Control control) {
        control.setData("org.eclipse.e4.ui.css.disabled", true);
    }
}
