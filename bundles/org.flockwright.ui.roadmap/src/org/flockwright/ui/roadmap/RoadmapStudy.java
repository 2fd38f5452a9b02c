package org.flockwright.ui.roadmap;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flockwright.model.Roadmap;
import org.flockwright.model.edit.RoadmapEdits;
import org.flockwright.ui.Listeners;
import org.flockwright.ui.document.LatestOnly;
import org.flockwright.ui.document.Progress;
import org.flockwright.ui.document.SceneDocument;

/** Keeps the layers of one document's roadmaps up to date in the background. Its plan and its view share it. */
public final class RoadmapStudy implements SceneDocument.Attachment {
    private final SceneDocument document;
    private final Survey survey = new Survey();
    private final LatestOnly background = new LatestOnly("Flockwright roadmap layers");
    private final Progress progress = new Progress();
    private final Listeners changes = new Listeners();
    private final Set<RoadmapLayer> shown = Stream.of(RoadmapLayer.values())
            .filter(layer -> layer.usual)
            .collect(Collectors.toCollection(HashSet::new));
    /** All that the last survey depended on, since most changes of selection change none of it. */
    private List<Object> surveyed = List.of();

    private volatile Survey.Findings findings = Survey.Findings.NONE;

    private RoadmapStudy(SceneDocument document) {
        this.document = document;
    }

    public static RoadmapStudy of(SceneDocument document) {
        return document.attachment(RoadmapStudy.class, RoadmapStudy::new);
    }

    Optional<Roadmap> current() {
        return RoadmapEdits.current(document.model(), document.selection().elements());
    }

    boolean shows(RoadmapLayer layer) {
        return shown.contains(layer);
    }

    void toggle(RoadmapLayer layer) {
        if (!shown.remove(layer)) {
            shown.add(layer);
        }
        refresh();
    }

    Survey.Findings findings() {
        return findings;
    }

    /** What the marks on the plan say. */
    public List<String> warnings() {
        return findings.marks().stream().map(Survey.Mark::text).toList();
    }

    Progress progress() {
        return progress;
    }

    Listeners changes() {
        return changes;
    }

    void refresh() {
        Optional<String> current = current().map(Roadmap::getId);
        Set<String> hidden = document.hidden();
        Set<RoadmapLayer> layers = Set.copyOf(shown);
        document.build()
                .edition()
                .ifPresent(edition -> background.submit(progress.watching(
                        () -> {
                            List<Object> basis = List.of(edition, current, hidden, layers);
                            findings = basis.equals(surveyed)
                                    ? findings
                                    : survey.look(edition, current, hidden, layers, progress);
                            surveyed = basis;
                            document.showTracings(findings.tracings());
                            changes.fire();
                        },
                        changes::fire)));
    }

    @Override
    public void close() {
        progress.cancel();
        background.close();
    }
}
