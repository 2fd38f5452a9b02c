package org.flockwright.importer.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Decimals;
import org.flockwright.files.Links;
import org.flockwright.files.OneLine;
import org.flockwright.files.XmlElement;
import org.flockwright.importer.format.Level;

/** An element of a level file, in XML or JSON, with typed attributes whose faults name the file and the line. */
public record Node(Path file, XmlElement xml) {
    public String name() {
        return xml.name();
    }

    public boolean has(String attribute) {
        return xml.attributes().containsKey(attribute);
    }

    public String text(String attribute, String otherwise) {
        return xml.attributes().getOrDefault(attribute, otherwise);
    }

    /** The file that an attribute refers to, which lies relative to this one. */
    public Path linked(String attribute) throws BadInputException {
        return Links.follow(file, text(attribute, ""))
                .orElseThrow(() -> fault(attribute + " " + OneLine.quoted(text(attribute, ""))
                        + " is not there; it should lie relative to this file"));
    }

    public double number(String attribute, double otherwise) throws BadInputException {
        return has(attribute) ? finite(attribute, text(attribute, "")) : otherwise;
    }

    /** The numbers of a JSON array, which may be missing. */
    public double[] numbers(String attribute) throws BadInputException {
        DoubleStream.Builder numbers = DoubleStream.builder();
        String list = text(attribute, "");
        for (int start = 0, end; start < list.length(); start = end + 1) {
            end = list.indexOf(',', start) < 0 ? list.length() : list.indexOf(',', start);
            numbers.add(finite(attribute, list.substring(start, end)));
        }
        return numbers.build().toArray();
    }

    private double finite(String attribute, String text) throws BadInputException {
        try {
            double number = Decimals.parse(text);
            if (!Double.isFinite(number)) {
                throw fault(attribute + " is " + number);
            }
            return number;
        } catch (IllegalArgumentException e) {
            throw fault(attribute + ": " + e.getMessage());
        }
    }

    public long whole(String attribute, long least, long most) throws BadInputException {
        if (!has(attribute)) {
            throw fault(attribute + " is missing");
        }
        try {
            return Decimals.parseWhole(text(attribute, ""), least, most);
        } catch (IllegalArgumentException e) {
            throw fault(attribute + ": " + e.getMessage());
        }
    }

    public int size(String attribute) throws BadInputException {
        return (int) whole(attribute, 1, Level.MOST_CELLS);
    }

    /** A whole number that is not negative, and 0 if it is missing. */
    public int count(String attribute) throws BadInputException {
        return has(attribute) ? (int) whole(attribute, 0, Level.MOST_CELLS) : 0;
    }

    public boolean flag(String attribute, boolean otherwise) {
        return has(attribute) ? text(attribute, "").strip().matches("(?i)1|true") : otherwise;
    }

    public List<Node> children() {
        return xml.children().stream().map(child -> new Node(file, child)).toList();
    }

    public List<Node> children(String childName) {
        return xml.children(childName).stream()
                .map(child -> new Node(file, child))
                .toList();
    }

    public Optional<Node> child(String childName) {
        return xml.children().stream()
                .filter(child -> child.name().equals(childName))
                .findFirst()
                .map(child -> new Node(file, child));
    }

    public BadInputException fault(String cause) {
        return new BadInputException(
                file,
                xml.line(),
                name() + (text("name", "").isEmpty() ? "" : " " + OneLine.quoted(text("name", ""))) + ": " + cause);
    }
}
