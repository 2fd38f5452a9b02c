package org.flockwright.model.edit;

import java.util.Optional;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.flockwright.model.SceneModel;

/**
 * The one undo history of a scene. An edit is any code that changes the model: EMF records what it did, so no edit
 * needs an inverse of its own, and none can get its inverse wrong.
 */
public final class EditStack {
    /** An edit that goes on over time, as a drag does. It ends as one step of the history, or as none. */
    public final class Gesture {
        private final String label;
        private final ChangeRecorder recorder = new ChangeRecorder(scene);

        private Gesture(String label) {
            this.label = label;
        }

        /** Makes a change, unless the gesture has ended. If the change fails, the whole gesture is taken back. */
        public void change(Runnable change) {
            if (open == this) {
                try {
                    change.run();
                } catch (RuntimeException e) {
                    cancel();
                    throw e;
                }
                changed.run();
            }
        }

        public void commit() {
            if (open == this) {
                ChangeDescription changes = end();
                if (!changes.getObjectChanges().isEmpty()) {
                    commands.execute(new Recorded(label, changes));
                }
                changed.run();
            }
        }

        public void cancel() {
            if (open == this) {
                end().apply();
                changed.run();
            }
        }

        private ChangeDescription end() {
            open = null;
            ChangeDescription changes = recorder.endRecording();
            recorder.dispose();
            return changes;
        }
    }

    private final SceneModel scene;
    private final Runnable changed;
    private final BasicCommandStack commands = new BasicCommandStack();
    private Gesture open;

    /** Takes what to call after every change to the model or the history. */
    public EditStack(SceneModel scene, Runnable changed) {
        this.scene = scene;
        this.changed = changed;
    }

    /** Makes a change as one step. The label starts with a verb, as in "Move". */
    public void apply(String label, Runnable change) {
        Gesture gesture = begin(label);
        gesture.change(change);
        gesture.commit();
    }

    /** Starts a gesture, and commits one that was still open. */
    public Gesture begin(String label) {
        Optional.ofNullable(open).ifPresent(Gesture::commit);
        open = new Gesture(label);
        return open;
    }

    public Optional<String> undoLabel() {
        return Optional.ofNullable(commands.getUndoCommand()).map(Command::getLabel);
    }

    public Optional<String> redoLabel() {
        return Optional.ofNullable(commands.getRedoCommand()).map(Command::getLabel);
    }

    /** Takes back the open gesture, or else the last step. */
    public void undo() {
        if (open != null) {
            open.cancel();
        } else {
            commands.undo();
            changed.run();
        }
    }

    public void redo() {
        if (open == null) {
            commands.redo();
            changed.run();
        }
    }

    public boolean isInGesture() {
        return open != null;
    }

    public boolean isDirty() {
        return commands.isSaveNeeded();
    }

    public void markSaved() {
        Optional.ofNullable(open).ifPresent(Gesture::commit);
        commands.saveIsDone();
    }

    /** Changes that have already been made. */
    private static final class Recorded extends AbstractCommand {
        private final ChangeDescription changes;

        Recorded(String label, ChangeDescription changes) {
            super(label);
            this.changes = changes;
        }

        @Override
        protected boolean prepare() {
            return true;
        }

        @Override
        public void execute() {
            // The gesture has done the work.
        }

        @Override
        public void undo() {
            changes.applyAndReverse();
        }

        @Override
        public void redo() {
            changes.applyAndReverse();
        }
    }
}
