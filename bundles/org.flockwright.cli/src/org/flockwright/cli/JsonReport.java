package org.flockwright.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import org.flockwright.files.Decimals;

/** A command's result, as one JSON object. */
@FunctionalInterface
interface JsonReport {
    void writeMembers(JsonGenerator json) throws IOException;

    static void print(Terminal terminal, JsonReport report) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator("")));
            json.writeStartObject();
            report.writeMembers(json);
            json.writeEndObject();
        }
        terminal.results().println(text);
    }

    /** Writes a number in plain digits, rounded to a number of places. */
    static void number(JsonGenerator json, String name, double value, int places) throws IOException {
        json.writeFieldName(name);
        json.writeNumber(Decimals.format(Decimals.round(value, places)));
    }
}
