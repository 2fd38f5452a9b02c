package org.flockwright.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.flockwright.compiler.Compilation;
import org.flockwright.compiler.ModelGeometry;
import org.flockwright.files.BadInputException;
import org.flockwright.model.Samples;
import org.flockwright.model.SceneModel;
import org.flockwright.model.file.SceneFile;
import org.flockwright.model.value.Meta;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidationTest {
    @Test
    void theSampleHasNoProblems() throws Exception {
        assertEquals(
                List.of(),
                Compilation.of(SceneFile.parse(Samples.FILE, Samples.everything()))
                        .problems());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "<flock name='A' radius='-1'/> | ERROR | flock \"A\": radius is -1; use a value from 0.001 to 100 m",
                "<flock name='A'><cohesion weight='NaN'/></flock> | ERROR | cohesion of flock \"A\": weight is NaN; use a value from 0 to 1000",
                "<flock name='A' color='red'/> | ERROR | flock \"A\": color is \"red\"; write it like #2f8fdd",
                "<obstacle name='B'/> | ERROR | obstacle \"B\": it has no shape; give it one, or delete it",
                "<zone name='C'><polygon outline='0,0 1,1'/></zone> | ERROR | polygon of zone \"C\": its outline has 2 points; give it at least 3",
                "<zone name='C' bottom='20'><circle/></zone> | ERROR | zone \"C\": its top is below its bottom; raise the top to 20 m or more",
                "<marker id='m' name='D'/><marker id='m' name='E'/> | ERROR | marker \"E\": its id \"m\" is also that of marker \"D\"; give one of them another id",
                "<flock name='A' spawnZone='Z'/><zone name='Z'><circle x='-9'/></zone> | ERROR | flock \"A\": it has no room to spawn in zone \"Z\"; clear some ground",
                "<marker name='D'/><marker name='D'/> | WARNING | marker \"D\": another marker has the same name; rename one",
                "<flock name='A' radius='2'/> | WARNING | flock \"A\": its agents touch before they feel too close; raise the separation range above 4 m",
                "<flock name='A' count='90000'/> | WARNING | flock \"A\": its agents cannot all fit in the world; lower the count or the radius",
                "<obstacle name='B'><polygon outline='0,0 2,2 2,0 0,2'/></obstacle> | WARNING | obstacle \"B\": its outlines cross or overlap near 1,1; move"
            })
    void aProblemNamesTheElementAndTheMend(String elements, Problem.Severity severity, String expected)
            throws BadInputException {
        Compilation compilation = Compilation.of(Samples.with(elements));
        assertEquals(1, compilation.problems().size(), compilation.problems().toString());
        Problem problem = compilation.problems().get(0);
        assertTrue(problem.message().startsWith(expected), problem.message());
        assertEquals(severity, problem.severity());
        assertEquals(3, SceneFile.lineOf(problem.subject()));
        assertEquals(problem.isError(), compilation.scene().isEmpty());
    }

    @Test
    void everyValueAtTheEndOfItsRangeIsRefusedOrRuns() throws Exception {
        SceneModel scene = SceneFile.parse(Samples.FILE, Samples.everything());
        List<EObject> objects = new ArrayList<>();
        scene.eAllContents().forEachRemaining(objects::add);
        int runs = 0;
        int tried = 0;
        for (EObject object : objects) {
            for (EAttribute attribute : object.eClass().getEAllAttributes()) {
                if (object.eGet(attribute) instanceof Double usual) {
                    Meta.Range range = Meta.range(attribute).orElseThrow();
                    runs += runWith(scene, object, attribute, range.least())
                            + runWith(scene, object, attribute, range.most());
                    object.eSet(attribute, usual);
                    tried += 2;
                }
            }
        }
        assertTrue(runs > 0.8 * tried, runs + " of " + tried + " ran");
    }

    private static int runWith(SceneModel model, EObject object, EAttribute attribute, double value) {
        object.eSet(attribute, value);
        Optional<Scene> scene = Compilation.of(model).scene();
        scene.ifPresent(valid -> Trials.watch(valid, 10, (before, after) -> {})
                .flocks()
                .forEach(flock -> IntStream.range(0, flock.count())
                        .forEach(agent -> assertTrue(
                                Float.isFinite(flock.x(agent)
                                        + flock.y(agent)
                                        + flock.headingX(agent)
                                        + flock.velocityZ(agent)),
                                attribute.getName() + " = " + value))));
        return scene.isPresent() ? 1 : 0;
    }

    @Test
    void theObstacleAreaCountsOverlapsOnce() throws BadInputException {
        SceneModel scene = Samples.with("""
                <obstacle><polygon outline='0,0 4,0 4,4 0,4'><hole>1,1 2,1 2,2 1,2</hole></polygon></obstacle>
                <obstacle><polygon outline='3,3 5,3 5,5 3,5'/></obstacle>
                <obstacle><polygon outline='10,0 12,2 12,0 10,2'/></obstacle>
                <obstacle><circle x='20' z='20' radius='2'/></obstacle>
                <obstacle><circle x='20' z='20' radius='1'/></obstacle>
                <obstacle><wall points='30,30 40,40' thickness='0'/></obstacle>
                """);
        assertEquals(15 + 3 + 2 + 4 * Math.PI, ModelGeometry.obstacleArea(scene), 1e-9);
    }
}
