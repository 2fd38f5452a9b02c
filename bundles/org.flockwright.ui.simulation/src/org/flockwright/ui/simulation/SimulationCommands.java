package org.flockwright.ui.simulation;

import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.flockwright.ui.document.Documents;
import org.flockwright.ui.document.SceneDocument;
import org.flockwright.ui.play.Player;

/** The commands of the Simulation menu. */
public final class SimulationCommands extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        Consumer<Player> action = switch (event.getCommand().getId()) {
            case "org.flockwright.play" -> Player::togglePlaying;
            case "org.flockwright.step" -> Player::step;
            case "org.flockwright.reset" -> Player::reset;
            default ->
                throw new ExecutionException(
                        "Not a simulation command: " + event.getCommand().getId());
        };
        Documents.active(HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage())
                .map(SceneDocument::player)
                .ifPresent(action);
        return null;
    }
}
