package org.flockwright.importer.internal.tiled;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Decimals;
import org.flockwright.files.OneLine;
import org.flockwright.files.TextFile;
import org.flockwright.files.XmlElement;
import org.flockwright.importer.format.Level;

/** An element of a Tiled file, with typed attributes whose faults name the file and the line. */
record Node(Path file, XmlElement xml) {
    /** Reads a map, tileset or template, in XML or JSON. */
    static Node load(Path file) throws BadInputException {
        String text = TextFile.read(file);
        char first = text.stripLeading().charAt(0);
        if (first != '{' && first != '<') {
            throw new BadInputException(file, 1, "this is not a Tiled file, which starts with < or {");
        }
        return new Node(file, first == '{' ? JsonAsTmx.parse(file, text) : XmlElement.parse(file, text));
    }

    /** Reads the file that an attribute refers to, which lies relative to this one. */
    Node loadLinked(String attribute) throws BadInputException {
        String link = text(attribute, "").replace('\\', '/');
        try {
            // Only plain files: a path that starts with two slashes would reach into the network on Windows.
            if (!link.startsWith("//") && Files.isRegularFile(file.resolveSibling(link))) {
                return load(file.resolveSibling(link).normalize());
            }
        } catch (InvalidPathException e) {
            throw fault(attribute + " " + OneLine.quoted(link) + " is not a path");
        }
        throw fault(attribute + " " + OneLine.quoted(link) + " is not there; it should lie relative to this file");
    }

    String name() {
        return xml.name();
    }

    boolean has(String attribute) {
        return xml.attributes().containsKey(attribute);
    }

    String text(String attribute, String otherwise) {
        return xml.attributes().getOrDefault(attribute, otherwise);
    }

    double number(String attribute, double otherwise) throws BadInputException {
        return has(attribute) ? finite(attribute) : otherwise;
    }

    private double finite(String attribute) throws BadInputException {
        try {
            double number = Decimals.parse(text(attribute, ""));
            if (!Double.isFinite(number)) {
                throw fault(attribute + " is " + number);
            }
            return number;
        } catch (IllegalArgumentException e) {
            throw fault(attribute + ": " + e.getMessage());
        }
    }

    long whole(String attribute, long least, long most) throws BadInputException {
        if (!has(attribute)) {
            throw fault(attribute + " is missing");
        }
        try {
            return Decimals.parseWhole(text(attribute, ""), least, most);
        } catch (IllegalArgumentException e) {
            throw fault(attribute + ": " + e.getMessage());
        }
    }

    int size(String attribute) throws BadInputException {
        return (int) whole(attribute, 1, Level.MOST_CELLS);
    }

    boolean flag(String attribute, boolean otherwise) {
        return has(attribute) ? text(attribute, "").strip().matches("(?i)1|true") : otherwise;
    }

    List<Node> children() {
        return xml.children().stream().map(child -> new Node(file, child)).toList();
    }

    List<Node> children(String childName) {
        return xml.children(childName).stream()
                .map(child -> new Node(file, child))
                .toList();
    }

    Optional<Node> child(String childName) {
        return children(childName).stream().findFirst();
    }

    BadInputException fault(String cause) {
        return new BadInputException(
                file,
                xml.line(),
                name() + (text("name", "").isEmpty() ? "" : " " + OneLine.quoted(text("name", ""))) + ": " + cause);
    }
}
