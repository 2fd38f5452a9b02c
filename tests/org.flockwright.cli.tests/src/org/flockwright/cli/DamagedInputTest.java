package org.flockwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flockwright.compiler.Compilation;
import org.flockwright.model.SceneModel;
import org.flockwright.model.file.SceneFile;
import org.flockwright.runtime.paths.Position;
import org.flockwright.testkit.Checkout;
import org.flockwright.testkit.Mutations;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The timeout only turns a hang into a failure. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedInputTest {
    private static final int MUTANTS = Integer.getInteger("mutants", 200);

    @TempDir
    Path folder;

    @Test
    void aDamagedSceneRunsOrIsRefusedInWords() throws Exception {
        Path file = Files.copy(
                Checkout.path("tests/org.flockwright.model.tests/samples/format-1.flock"),
                folder.resolve("sample.flock"));
        Mutations.assertSurvives(file, MUTANTS, damaged -> {
            SceneModel model = SceneFile.load(damaged);
            String saved = SceneFile.toText(model, damaged);
            assertEquals(saved, SceneFile.toText(SceneFile.parse(damaged, saved), damaged));
            Trials.after(Compilation.of(model).sceneOrFault(damaged), 3);
        });
    }

    @Test
    void aDamagedQueryFileIsReadOrRefusedInWords() throws Exception {
        Mutations.assertSurvives(
                Files.writeString(folder.resolve("q.csv"), "name,sx,sy,gx,gy\n\"a, b\",1,2.5,3,4\nc,5,6,7,8\n"),
                MUTANTS,
                QueryFile::read);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x-windows-949", "windows-1252", "Shift_JIS", "UTF-16LE"})
    void theCodePageOfAQueryFileDoesNotMatter(String charset) throws Exception {
        Path file = Files.write(folder.resolve("q.csv"), "이름 é 表;sx;sy;gx;gy\r\n문 é 表;1,5;2;3;4\r\n".getBytes(charset));
        assertEquals(List.of(new QueryFile.Query(2, new Position(1.5, 2), new Position(3, 4))), QueryFile.read(file));
    }
}
