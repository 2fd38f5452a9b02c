package org.flockwright.ui.fsm;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.flockwright.files.OneLine;
import org.flockwright.model.Element;
import org.flockwright.model.Flock;
import org.flockwright.model.StateMachine;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.edit.Machines;

/** The drop-down of the machines, with an entry for each flock that uses one. It follows the selection. */
final class MachineChooser {
    private record Entry(StateMachine machine, Optional<Flock> flock, String label) {}

    private final DiagramCanvas canvas;
    private final Combo combo;
    private List<Entry> entries = List.of();

    MachineChooser(Composite row, DiagramCanvas canvas) {
        this.canvas = canvas;
        combo = new Combo(row, SWT.READ_ONLY);
        combo.setToolTipText("The machine, and the flock whose run is shown");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(80, SWT.DEFAULT)
                .applyTo(combo);
        combo.addListener(SWT.Selection, event -> {
            Entry entry = entries.get(combo.getSelectionIndex());
            canvas.show(Optional.of(entry.machine()), entry.flock());
            canvas.document().selection().set(List.of(entry.machine()));
            canvas.setFocus();
        });
    }

    void follow() {
        canvas.document().changes().follow(combo, this::refresh);
        canvas.document().selection().changes().follow(combo, this::refresh);
        refresh();
    }

    private void refresh() {
        List<Entry> current = canvas.document().model().getMachines().stream()
                .flatMap(MachineChooser::entriesOf)
                .toList();
        if (!current.equals(entries)) {
            entries = current;
            combo.setItems(entries.stream().map(Entry::label).toArray(String[]::new));
        }
        Optional<Entry> best = entries.stream().max(Comparator.comparingInt(this::rank));
        best.map(entries::indexOf)
                .filter(index -> index != combo.getSelectionIndex())
                .ifPresent(combo::select);
        canvas.show(best.map(Entry::machine), best.flatMap(Entry::flock));
    }

    /** What is selected comes before what is shown. */
    private int rank(Entry entry) {
        List<Element> selected = canvas.document().selection().elements();
        return (entry.flock().filter(selected::contains).isPresent() ? 8 : 0)
                + (selected.stream().limit(1).anyMatch(element -> EcoreUtil.isAncestor(entry.machine(), element))
                        ? 4
                        : 0)
                + (canvas.machine().equals(Optional.of(entry.machine())) ? 2 : 0)
                + (canvas.flock().equals(entry.flock()) ? 1 : 0);
    }

    private static Stream<Entry> entriesOf(StateMachine machine) {
        String name = OneLine.of(Elements.nameOf(machine));
        List<Flock> users = Machines.usersOf(machine);
        return users.isEmpty()
                ? Stream.of(new Entry(machine, Optional.empty(), name))
                : users.stream()
                        .map(flock -> new Entry(
                                machine, Optional.of(flock), name + " (" + OneLine.of(Elements.nameOf(flock)) + ")"));
    }
}
