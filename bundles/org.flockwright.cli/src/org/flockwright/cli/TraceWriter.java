package org.flockwright.cli;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.flockwright.files.Decimals;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.Frame;

/** Writes frames as CSV. Each number has the fewest digits that give back the simulation's float. */
final class TraceWriter {
    private final Writer out;
    private final StringBuilder row = new StringBuilder();

    TraceWriter(OutputStream stream) throws IOException {
        out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        out.write("step,time,flock,agent,x,y,z,vx,vy,vz,state\n");
    }

    void write(Frame frame) throws IOException {
        for (FlockFrame flock : frame.flocks()) {
            String start = frame.step() + "," + Decimals.format(Decimals.round(frame.time(), 6)) + ","
                    + cell(flock.flock().name()) + ",";
            List<String> states = flock.machine().stream()
                    .flatMap(machine -> machine.states().stream())
                    .map(state -> cell(state.name()))
                    .toList();
            for (int agent = 0; agent < flock.count(); agent++) {
                row.setLength(0);
                row.append(start).append(agent);
                append(flock.x(agent), flock.y(agent), flock.z(agent));
                append(flock.velocityX(agent), flock.velocityY(agent), flock.velocityZ(agent));
                out.append(row.append(',')
                        .append(states.isEmpty() ? "" : states.get(flock.stateIndex(agent)))
                        .append('\n'));
            }
        }
        out.flush();
    }

    private void append(float... values) {
        for (float value : values) {
            row.append(',').append(NumberOutput.toString(value + 0f, true));
        }
    }

    /** Quotes text, and puts an apostrophe before what a spreadsheet would run as a formula. */
    private static String cell(String text) {
        String inert = text.matches("(?s)\\s*[-=+@].*") ? "'" + text : text;
        return inert.matches("[^\",;\\r\\n\\t]*") ? inert : '"' + inert.replace("\"", "\"\"") + '"';
    }
}
