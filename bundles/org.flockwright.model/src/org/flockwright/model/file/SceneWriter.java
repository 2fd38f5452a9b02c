package org.flockwright.model.file;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.flockwright.model.Element;
import org.flockwright.model.SceneModel;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.value.Meta;
import org.flockwright.model.value.ValueText;

/**
 * Writes the model as XML with one element a line, in the order of the Ecore model. Defaults are written too, so a
 * file keeps its meaning if a default changes.
 */
final class SceneWriter {
    private final Path file;
    private final StringBuilder text = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

    SceneWriter(Path file) {
        this.file = file;
    }

    /** Whether a feature is an XML attribute, and not child elements. */
    static boolean isAttribute(EStructuralFeature feature) {
        return !feature.isMany() && !(feature instanceof EReference reference && reference.isContainment());
    }

    String write(SceneModel scene) {
        object(scene, "");
        return text.toString();
    }

    private void object(EObject object, String indent) {
        SourceNotes notes = SourceNotes.of(object);
        String tag = Meta.tag(object.eClass());
        comments(notes.commentsBefore(), indent);
        text.append(indent).append('<').append(tag);
        attributes(object);
        int endOfStartTag = text.length();
        text.append(">\n");
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (!isAttribute(feature) && object.eIsSet(feature)) {
                List<Object> children =
                        feature.isMany() ? Elements.list(object, feature) : List.of(object.eGet(feature));
                children.forEach(child -> child(feature, child, indent + "  "));
            }
        }
        comments(notes.commentsAtEnd(), indent + "  ");
        if (text.length() == endOfStartTag + 2) {
            text.insert(endOfStartTag, '/');
        } else {
            text.append(indent).append("</").append(tag).append(">\n");
        }
    }

    private void attributes(EObject object) {
        if (object instanceof SceneModel) {
            attribute(SceneFile.VERSION_ATTRIBUTE, Integer.toString(SceneFile.FORMAT_VERSION));
        }
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            Object value = isAttribute(feature) ? object.eGet(feature) : null;
            if (value instanceof Element target) {
                // A reference to something that has left the scene would keep the file from opening.
                if (Elements.sceneOf(target).equals(Elements.sceneOf(object)) && Elements.isInScope(target, object)) {
                    attribute(feature.getName(), target.getId());
                }
            } else if (value != null && !Boolean.FALSE.equals(value)) {
                attribute(
                        feature.getName(),
                        Meta.isFile(feature) ? LinkedFiles.relativize(file, (String) value) : ValueText.format(value));
            }
        }
    }

    private void child(EStructuralFeature feature, Object child, String indent) {
        if (child instanceof EObject object) {
            object(object, indent);
        } else {
            text.append(indent).append('<').append(Meta.tag(feature)).append('>');
            escape(ValueText.format(child));
            text.append("</").append(Meta.tag(feature)).append(">\n");
        }
    }

    private void attribute(String name, String value) {
        text.append(' ').append(name).append("=\"");
        escape(value);
        text.append('"');
    }

    private void comments(List<String> comments, String indent) {
        comments.forEach(
                comment -> text.append(indent).append("<!--").append(comment).append("-->\n"));
    }

    private void escape(String value) {
        value.codePoints().forEach(letter -> {
            switch (letter) {
                case '&' -> text.append("&amp;");
                case '<' -> text.append("&lt;");
                case '>' -> text.append("&gt;");
                case '"' -> text.append("&quot;");
                case '\n', '\r', '\t' -> text.append("&#").append(letter).append(';');
                default -> text.appendCodePoint(fitsInXml(letter) ? letter : '\uFFFD');
            }
        });
    }

    private static boolean fitsInXml(int letter) {
        return letter >= ' '
                && letter != 0xFFFE
                && letter != 0xFFFF
                && Character.getType(letter) != Character.SURROGATE;
    }
}
