package org.flockwright.exporter;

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

        public boolean bakes() {
            return Boolean.parseBoolean(contribution.getAttribute("bakes"));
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
}
