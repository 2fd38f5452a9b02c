package org.flockwright.ui.document;

import java.util.Locale;

/** A switch for how a scene is shown or edited. None has any effect on the simulation. */
public enum ViewOption {
    GRID("Grid", true),
    SNAP("Snap to Grid", false),
    ARROWS("Flow Arrows", false),
    STREAMLINES("Streamlines", true),
    HEAT("Density Heat Map", false),
    STATES("Colour Agents by State", false),
    MODES("Colour Groups by Mode", false),
    FOLLOW("Follow the Selected Agent", false);

    private final String label;
    private final boolean usual;

    ViewOption(String label, boolean usual) {
        this.label = label;
        this.usual = usual;
    }

    public String label() {
        return label;
    }

    public String icon() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean isUsuallyOn() {
        return usual;
    }
}
