package org.flockwright.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * An element of an XML document, with the line that its start tag ends on.
 *
 * @param attributes in the order of the file
 * @param text the characters directly inside it
 * @param commentsBefore the comments between the tag before it and its start tag
 * @param commentsAtEnd the comments just before its end tag, and for the root those after it too
 */
public record XmlElement(
        String name,
        int line,
        Map<String, String> attributes,
        List<XmlElement> children,
        String text,
        List<String> commentsBefore,
        List<String> commentsAtEnd) {

    /** The most elements and attributes, together, that a file may have. Their tree fits a small heap. */
    public static final int MOST_ITEMS = 1_500_000;

    /** Parses a document without fetching anything that it refers to. The path names it in messages. */
    public static XmlElement parse(Path file, String text) throws BadInputException {
        return XmlTreeBuilder.parse(file, text);
    }

    public List<XmlElement> children(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }
}
