package org.flockwright.conformance;

import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.exporter.internal.json.SceneEncoder;
import org.junit.jupiter.api.DynamicTest;

/**
 * Holds a port of the runtime to the Java one.
 *
 * <p>A port's runner reads the JSON that {@link #writeTo} writes: {@code cases}, each with {@code name}, {@code scene} (as text),
 * {@code steps}, {@code every}, {@code cues} and, in lockstep only, Java's {@code samples} from step 0 on. For each case it spawns
 * the scene and prints a sample. Before each step it applies that step's cues, and in lockstep gives its agents the positions,
 * velocities and headings of Java's last sample. Its lines, with the case counted from 0, are {@code sample CASE STEP BASE64} and
 * {@code change CASE STEP FLOCK AGENT STATE}. Other lines are passed over.
 */
public final class Suite {
    private final List<Case> cases;
    private final List<Run> expected;

    public Suite(List<Case> cases) {
        this.cases = cases;
        expected = cases.stream().map(Case::play).toList();
    }

    /** Every behaviour, operator and setting, a step at a time. */
    public static List<Case> steps() {
        return Stream.of(SteeringCases.all(), CrowdCases.all(), MachineCases.all(), RouteCases.all())
                .flatMap(List::stream)
                .toList();
    }

    /** Every example, running freely. */
    public static List<Case> examples() {
        return ExampleCases.all();
    }

    public void writeTo(Path file) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(file.toFile(), JsonEncoding.UTF8)) {
            json.writeStartObject();
            json.writeArrayFieldStart("cases");
            for (int index = 0; index < cases.size(); index++) {
                write(json, cases.get(index), expected.get(index));
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    /** One test for each case, of what a runner printed. */
    public Stream<DynamicTest> judge(String printed) {
        List<Run> runs = Stream.generate(() -> new Run(new TreeMap<>(), new ArrayList<>()))
                .limit(cases.size())
                .toList();
        printed.lines().map(line -> line.split(" ", -1)).forEach(words -> {
            if (words[0].equals("sample")) {
                runs.get(Integer.parseInt(words[1])).samples().put(Integer.valueOf(words[2]), Sample.decode(words[3]));
            } else if (words[0].equals("change")) {
                int[] numbers =
                        Stream.of(words).skip(1).mapToInt(Integer::parseInt).toArray();
                runs.get(numbers[0]).changes().add(new Run.Change(numbers[1], numbers[2], numbers[3], numbers[4]));
            }
        });
        return IntStream.range(0, cases.size())
                .mapToObj(index -> DynamicTest.dynamicTest(
                        cases.get(index).name(),
                        new Judge(cases.get(index), expected.get(index), runs.get(index))::assertAgreement));
    }

    private static void write(JsonGenerator json, Case played, Run run) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", played.name());
        json.writeStringField("scene", SceneEncoder.textOf(played.scene()));
        json.writeNumberField("steps", played.steps());
        json.writeNumberField("every", played.every());
        json.writeArrayFieldStart("cues");
        for (Cue cue : played.cues()) {
            json.writeStartObject();
            json.writeNumberField("step", cue.step());
            json.writeStringField("call", cue.call());
            json.writeStringField("flock", cue.flock());
            json.writeStringField("subject", cue.subject());
            json.writeFieldName("numbers");
            json.writeArray(
                    IntStream.range(0, cue.numbers().length)
                            .mapToDouble(index -> cue.numbers()[index])
                            .toArray(),
                    0,
                    cue.numbers().length);
            json.writeEndObject();
        }
        json.writeEndArray();
        if (played.lockstep()) {
            json.writeFieldName("samples");
            json.writeArray(
                    run.samples().values().stream().map(Sample::encode).toArray(String[]::new),
                    0,
                    run.samples().size());
        }
        json.writeEndObject();
    }
}
