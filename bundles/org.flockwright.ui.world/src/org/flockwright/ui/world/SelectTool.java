package org.flockwright.ui.world;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.flockwright.model.Element;
import org.flockwright.model.Zone;
import org.flockwright.ui.play.AgentId;
import org.flockwright.ui.tools.Drag;
import org.flockwright.ui.tools.Pointer;
import org.flockwright.ui.tools.ToolCanvas;

/** Selects and moves elements, and picks an agent to look into. */
final class SelectTool extends PickingTool {
    SelectTool(ToolCanvas canvas, Picker picker) {
        super(
                canvas,
                picker,
                new Card(
                        "Select",
                        "select",
                        'V',
                        SWT.CURSOR_ARROW,
                        "Click to select, Shift adds. Drag to move, or drag on empty ground to select an area. Click an agent to see why it moves."));
    }

    @Override
    protected void click(Pointer at) {
        Optional<AgentId> agent =
                picker.touching(at).isPresent() || at.shift() ? Optional.empty() : canvas.pressedAgent();
        if (agent.isPresent()) {
            document.inspect(agent.get());
            return;
        }
        if (picker.at(at).isEmpty()) {
            document.player().watch(Optional.empty());
        }
        super.click(at);
    }

    @Override
    protected Optional<Drag> startDrag(Pointer from) {
        // Zones can cover the whole level, so the inside of one counts as empty ground until it is selected.
        Optional<Element> grabbed = picker.touching(from)
                .or(() -> picker.around(from)
                        .filter(element -> !(element instanceof Zone)
                                || document.selection().elements().contains(element)));
        if (grabbed.isEmpty() || from.shift() && !picker.isSelected(grabbed.get())) {
            return marquee(from);
        }
        picker.selectUnlessSelected(from);
        return moving(from);
    }
}
