package org.flockwright.exporter;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.flockwright.exporter.targets.ExportTarget;
import org.flockwright.files.BadInputException;

/** The export targets that plug-ins contribute. */
public final class ExportTargets {
    /** Whether a target records a run. */
    public enum Baking {
        NEVER,
        ON_REQUEST,
        ALWAYS
    }

    /** A contributed target, whose code is loaded only when it is used. */
    public record Entry(IConfigurationElement contribution) {
        public String id() {
            return contribution.getAttribute("id");
        }

        public String name() {
            return contribution.getAttribute("name");
        }

        public String description() {
            return contribution.getAttribute("description");
        }

        public Baking baking() {
            String bakes = contribution.getAttribute("bakes");
            return "optional".equals(bakes)
                    ? Baking.ON_REQUEST
                    : Boolean.parseBoolean(bakes) ? Baking.ALWAYS : Baking.NEVER;
        }

        /** Whether it makes and adds to projects, and not just files. */
        public boolean isEngine() {
            return contribution.getAttribute("landmark") != null;
        }

        /** Whether the folder is a project of this target's engine. */
        public boolean recognises(Path folder) {
            String landmarks = contribution.getAttribute("landmark");
            return landmarks != null
                    && Stream.of(landmarks.split(",")).anyMatch(file -> Files.exists(folder.resolve(file.strip())));
        }

        ExportTarget create() throws BadInputException {
            try {
                return (ExportTarget) contribution.createExecutableExtension("class");
            } catch (CoreException e) {
                throw new BadInputException("the export to " + name() + " cannot start: " + e.getMessage());
            }
        }
    }

    private ExportTargets() {}

    public static List<Entry> all() {
        return Stream.of(
                        Platform.getExtensionRegistry().getConfigurationElementsFor("org.flockwright.exporter.targets"))
                .map(Entry::new)
                .sorted(Comparator.comparing(Entry::id))
                .toList();
    }

    public static Optional<Entry> find(String id) {
        return all().stream().filter(entry -> entry.id().equalsIgnoreCase(id)).findFirst();
    }

    public static List<Entry> enginesFirst() {
        return all().stream()
                .sorted(Comparator.comparing(entry -> !entry.isEngine()))
                .toList();
    }

    /** The target whose engine a folder is a project of. */
    public static Optional<Entry> recognising(Path folder) {
        return all().stream().filter(entry -> entry.recognises(folder)).findFirst();
    }
}
