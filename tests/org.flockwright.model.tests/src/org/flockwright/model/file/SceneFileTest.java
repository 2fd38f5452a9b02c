package org.flockwright.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.ENamedElement;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Links;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.Samples;
import org.flockwright.model.SceneModel;
import org.flockwright.model.validation.Problem;
import org.flockwright.model.validation.Validation;
import org.flockwright.model.value.ValueText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SceneFileTest {
    @TempDir
    Path folder;

    @Test
    void theSampleUsesEveryClassOfTheModel() throws Exception {
        Set<EClass> used = new HashSet<>(Set.of(ModelPackage.Literals.SCENE_MODEL));
        SceneFile.parse(Samples.FILE, Samples.everything())
                .eAllContents()
                .forEachRemaining(object -> used.add(object.eClass()));
        List<String> missing = ModelPackage.eINSTANCE.getEClassifiers().stream()
                .filter(type -> type instanceof EClass kind && !kind.isAbstract() && !used.contains(kind))
                .map(ENamedElement::getName)
                .toList();
        assertEquals(List.of(), missing);
    }

    @ParameterizedTest
    @ValueSource(strings = {"en-US", "de-DE", "tr-TR", "ko-KR", "ar-EG"})
    void openThenSaveChangesNoByteInAnyLocale(String locale) throws Exception {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(locale));
        try {
            Path file = Files.writeString(folder.resolve("a.flock"), Samples.everything());
            SceneFile.save(SceneFile.load(file), file);
            assertEquals(Samples.everything(), Files.readString(file));
        } finally {
            Locale.setDefault(usual);
        }
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-32LE,true"})
    void readsOtherEncodingsAndLineEndings(String charset, boolean marked) throws Exception {
        Path file = Files.writeString(
                folder.resolve("a.flock"),
                (marked ? "\uFEFF" : "") + Samples.everything().replace("\n", "\r\n"),
                Charset.forName(charset));
        assertEquals(Samples.everything(), SceneFile.toText(SceneFile.load(file), file));
    }

    @Test
    void aLegacyCodePageIsReadOnlyWhereItIsDeclared() throws Exception {
        String body = "<scene formatVersion='1'><world/>\n<marker name='비둘기'/></scene>";
        Path file = Files.writeString(
                folder.resolve("a.flock"), "<?xml version='1.0' encoding='EUC-KR'?>" + body, Charset.forName("EUC-KR"));
        assertEquals("비둘기", SceneFile.load(file).getMarkers().get(0).getName());
        Files.writeString(file, body, Charset.forName("EUC-KR"));
        assertEquals(
                file + ":2: this is not UTF-8 text; save the file as UTF-8",
                assertThrows(BadInputException.class, () -> SceneFile.load(file))
                        .getMessage());
    }

    @Test
    void namesStayText() throws Exception {
        String name = " \"a\" <b> & 'c'\n\t../비둘기 🕊 ]]> --> ";
        SceneModel scene = Samples.with("<marker/>");
        scene.getMarkers().get(0).setName(name);
        assertEquals(name, reopened(scene).getMarkers().get(0).getName());
    }

    @Test
    void anInvalidSceneSavesAndReopens() throws Exception {
        SceneModel scene = Samples.with(
                "<flock id='a' radius='-1' speed='NaN'><avoidFlock/></flock><obstacle id='a'/><zone><polygon outline=''/></zone>");
        assertEquals(SceneFile.toText(scene, Samples.FILE), SceneFile.toText(reopened(scene), Samples.FILE));
        assertEquals(
                6,
                Validation.problemsOf(reopened(scene)).stream()
                        .filter(Problem::isError)
                        .count());
    }

    @Test
    void theLinkToTheLevelFollowsASaveIntoAnotherFolder() throws Exception {
        SceneModel scene = SceneFile.parse(
                folder.resolve("a.flock"),
                "<scene formatVersion='1'><world><level path='maps/town.tmx'/></world></scene>");
        assertTrue(SceneFile.toText(scene, folder.resolve("old/b.flock")).contains("path=\"../maps/town.tmx\""));
    }

    @Test
    void everyDoubleReadsBackTheSame() {
        new Random(1)
                .longs(2000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(value ->
                        assertEquals(value, ValueText.parse(ModelPackage.Literals.WORLD__X, ValueText.format(value))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "<flock raduis='1'/> | 3: <flock>: there is no attribute \"raduis\"; did you mean \"radius\"?",
                "<flok/> | 3: <flok>: this does not belong in <scene>; did you mean \"flock\"?",
                "<flock radius='0,5'/> | 3: <flock>: radius: \"0,5\" is not a number; write it with a decimal point and no commas",
                "<flock count='1.5'/> | 3: <flock>: count: \"1.5\" is not a whole number",
                "<flock space='planer'/> | 3: <flock>: space: \"planer\" is not a choice; did you mean \"planar\"?",
                "<flock spawnZone='Nset'/><zone name='Nest'/> | 3: <flock>: spawnZone: there is no zone \"Nset\"; did you mean \"Nest\"?",
                "<flock>fast</flock> | 3: <flock>: the text \"fast\" does not belong here",
                "<world/> | 3: <world>: <scene> already has a world; remove one of the two",
                "<zone><wall points='1,2 3'/></zone> | 3: <wall>: points: point 2 is \"3\"",
                "<flock> | 4: broken XML"
            })
    void aMistakeGetsItsLineAndASuggestion(String elements, String expected) {
        String message = assertThrows(BadInputException.class, () -> Samples.with(elements))
                .getMessage();
        assertTrue(message.startsWith(Samples.FILE + ":" + expected), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "<scene formatVersion='2'><mood/></scene> | a newer Flockwright saved this scene",
                "<scene><world/></scene> | the scene needs a formatVersion",
                "<map/> | this is not a Flockwright scene",
                "<!DOCTYPE scene [<!ENTITY a SYSTEM 'other.txt'>]><scene/> | entity declarations are not allowed",
                "<<<<<<< HEAD | the file has a merge conflict"
            })
    void aFileThatIsNotOursIsRefused(String text, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("a.flock"), text);
        String message = assertThrows(BadInputException.class, () -> SceneFile.load(file))
                .getMessage();
        assertTrue(message.startsWith(file + ":1: ") && message.contains(cause), message);
    }

    private SceneModel reopened(SceneModel scene) throws BadInputException {
        SceneFile.save(scene, folder.resolve("saved.flock"));
        return SceneFile.load(folder.resolve("saved.flock"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"//server/share/town.png", "\\\\server\\share\\town.png"})
    void aPathOnAServerIsKeptButNotFollowed(String link) throws BadInputException {
        SceneModel scene =
                SceneFile.parse(Samples.FILE, "<scene formatVersion='1'><world background='" + link + "'/></scene>");
        assertTrue(SceneFile.toText(scene, Samples.FILE).contains("background=\"" + link + "\""));
        assertTrue(assertThrows(
                        BadInputException.class,
                        () -> Links.require(Samples.FILE, scene.getWorld().getBackground()))
                .getMessage()
                .contains("on a server is not fetched"));
    }
}
