package org.flockwright.ui.internal.files;

import java.util.stream.Stream;
import org.eclipse.jface.action.IContributionItem;
import org.flockwright.examples.Example;
import org.flockwright.examples.SceneSource;

/** Lists the example scenes. */
public final class ExamplesMenu extends SceneMenu {
    @Override
    protected IContributionItem[] getContributionItems() {
        return Stream.of(Example.values())
                .map(example -> item(example.id() + ":  " + example.summary(), SceneSource.of(example)))
                .toArray(IContributionItem[]::new);
    }
}
