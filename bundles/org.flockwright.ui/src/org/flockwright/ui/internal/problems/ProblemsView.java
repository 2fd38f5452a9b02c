package org.flockwright.ui.internal.problems;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.flockwright.model.Element;
import org.flockwright.model.validation.Problem;
import org.flockwright.ui.Icons;
import org.flockwright.ui.Messages;
import org.flockwright.ui.document.DocumentView;
import org.flockwright.ui.document.SceneDocument;

/** Lists what is wrong with the scene as it is edited. A click goes to the object. */
public final class ProblemsView extends DocumentView {
    private static final int MOST_LISTED = 200;

    public ProblemsView() {
        super("Open a scene, and anything wrong with it is listed here.");
    }

    @Override
    protected void build(Composite parent, SceneDocument document) {
        GridLayoutFactory.fillDefaults().applyTo(parent);
        TableViewer viewer = new TableViewer(parent, SWT.SINGLE | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getTable());
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        viewer.setLabelProvider(LabelProvider.createTextImageProvider(
                row -> ((Problem) row).message(),
                row -> Icons.image(Icons.class, ((Problem) row).isError() ? "error" : "warning")));
        // The list is often narrower than a message, so the chosen one is spelled out under it.
        Label detail = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(6, 0)
                .hint(100, SWT.DEFAULT)
                .applyTo(detail);
        viewer.getTable().addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof Problem problem) {
                goTo(document, problem.subject());
                explain(detail, problem.message());
            }
        });
        Runnable refresh = () -> {
            List<Problem> problems = document.problems();
            List<Problem> listed = problems.stream().limit(MOST_LISTED).toList();
            if (!listed.equals(viewer.getInput())) {
                viewer.setInput(listed);
                explain(detail, problems.isEmpty() ? "No problems." : "Click a problem to go to it.");
            }
            setPartName(problems.isEmpty() ? "Problems" : "Problems (" + problems.size() + ")");
        };
        document.build().results().follow(parent, refresh);
        document.background().results().follow(parent, refresh);
        document.changes().follow(parent, refresh);
        parent.addListener(SWT.Dispose, event -> setPartName("Problems"));
        refresh.run();
    }

    private static void explain(Label detail, String text) {
        detail.setText(Messages.plain(text));
        detail.getParent().layout();
    }

    private static void goTo(SceneDocument document, EObject subject) {
        document.selection()
                .set(Stream.iterate(subject, Objects::nonNull, EObject::eContainer)
                        .filter(Element.class::isInstance)
                        .map(Element.class::cast)
                        .filter(element -> EcoreUtil.isAncestor(document.model(), element))
                        .limit(1)
                        .toList());
        document.selection().reveal();
    }
}
