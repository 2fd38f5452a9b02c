package org.flockwright.ui.world;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.flockwright.model.Element;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.Shape;
import org.flockwright.model.Zone;
import org.flockwright.model.ZoneKind;
import org.flockwright.model.edit.SceneEdits;
import org.flockwright.model.edit.Shapes;
import org.flockwright.model.value.Meta;
import org.flockwright.ui.tools.ToolCanvas;
import org.flockwright.ui.tools.ToolFrame;

/** Drags out a zone. */
final class ZoneTool extends AreaTool {
    private ZoneKind kind = ZoneKind.SPAWN;

    ZoneTool(ToolCanvas canvas) {
        super(
                canvas,
                false,
                new Card(
                        "Zone",
                        "zone",
                        'Z',
                        SWT.CURSOR_CROSS,
                        "Drag out a zone. For another outline, reshape it with Edit vertices."));
    }

    @Override
    Element add(SceneEdits edits, Shape shape) {
        Zone zone = Shapes.zone(labelOf(kind) + " zone", shape);
        zone.setKind(kind);
        return edits.add(zone);
    }

    @Override
    protected void fillOptions(Composite row) {
        ToolFrame.choice(
                row,
                canvas,
                ZoneKind.VALUES.stream().map(ZoneTool::labelOf).toList(),
                kind.getValue(),
                index -> kind = ZoneKind.get(index));
        offerShapes(row);
    }

    private static String labelOf(ZoneKind kind) {
        return Meta.label(ModelPackage.Literals.ZONE_KIND.getEEnumLiteral(kind.getValue()));
    }
}
