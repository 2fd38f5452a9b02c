package org.flockwright.model.file;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.flockwright.files.BadInputException;
import org.flockwright.files.StagedFiles;
import org.flockwright.files.TextFile;
import org.flockwright.files.XmlElement;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.SceneModel;
import org.flockwright.model.value.Meta;

/** Reads and writes .flock files. A scene need not be valid to be saved and opened again. */
public final class SceneFile {
    public static final String EXTENSION = "flock";
    /** The version that is written. Files of a newer one are refused. */
    public static final int FORMAT_VERSION = 1 + Migration.ALL.size();

    static final String VERSION_ATTRIBUTE = "formatVersion";

    private SceneFile() {}

    public static SceneModel load(Path file) throws BadInputException {
        return parse(file, TextFile.read(file));
    }

    /** Reads a scene from text, as if it were in the given file. */
    public static SceneModel parse(Path file, String text) throws BadInputException {
        String advice = "this is not a Flockwright scene; a level has to be imported first";
        if (!text.stripLeading().startsWith("<")) {
            throw new BadInputException(file, 1, advice);
        }
        XmlElement root = XmlElement.parse(file, text);
        if (!root.name().equals(Meta.tag(ModelPackage.Literals.SCENE_MODEL))) {
            throw new BadInputException(file, root.line(), advice);
        }
        return new SceneReader(file).read(Migration.upgrade(root, versionOf(file, root), Migration.ALL));
    }

    /** Replaces the file in one move, so that it is never half written, and returns its text. */
    public static String save(SceneModel scene, Path file) throws BadInputException {
        String text = toText(scene, file);
        StagedFiles.replace(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        return text;
    }

    /** The text that {@link #save} would write to the given file. */
    public static String toText(SceneModel scene, Path file) {
        return new SceneWriter(file).write(scene);
    }

    /** Moves all that one scene holds into another, in place of what that held. */
    public static void moveContents(SceneModel from, SceneModel into) {
        for (EStructuralFeature feature : into.eClass().getEAllStructuralFeatures()) {
            into.eSet(feature, from.eGet(feature) instanceof List<?> items ? List.copyOf(items) : from.eGet(feature));
        }
        into.eAdapters().removeIf(SourceNotes.class::isInstance);
        SourceNotes notes = SourceNotes.of(from);
        from.eAdapters().remove(notes);
        into.eAdapters().add(notes);
    }

    /** The line that an object was read from, or 0 if it was not read from a file. */
    public static int lineOf(EObject object) {
        return SourceNotes.of(object).line();
    }

    private static int versionOf(Path file, XmlElement root) throws BadInputException {
        String version = root.attributes().getOrDefault(VERSION_ATTRIBUTE, "").strip();
        if (!version.matches("[1-9][0-9]{0,8}")) {
            throw new BadInputException(
                    file,
                    root.line(),
                    "the scene needs a " + VERSION_ATTRIBUTE + ", such as " + VERSION_ATTRIBUTE + "=\"" + FORMAT_VERSION
                            + "\"");
        }
        if (Integer.parseInt(version) > FORMAT_VERSION) {
            throw new BadInputException(
                    file,
                    root.line(),
                    "a newer Flockwright saved this scene in format " + version + ", and this one reads up to format "
                            + FORMAT_VERSION + "; update Flockwright to open it");
        }
        return Integer.parseInt(version);
    }
}
