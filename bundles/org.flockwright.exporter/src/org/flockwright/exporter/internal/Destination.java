package org.flockwright.exporter.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.flockwright.exporter.Export;
import org.flockwright.files.BadInputException;
import org.flockwright.files.OneLine;
import org.flockwright.files.StagedFiles;

/** The folder that an export writes into. It tells our files from the designer's, and changes nothing before {@link #commit}. */
public final class Destination implements AutoCloseable {
    private final Path folder;
    private final Ledger ledger;
    private final StagedFiles staged = new StagedFiles();
    private final Set<String> written = new LinkedHashSet<>();
    private final List<String> ownFolders = new ArrayList<>();
    private final List<Path> inTheWay = new ArrayList<>();

    public Destination(Path folder) throws BadInputException {
        this.folder = folder;
        ledger = new Ledger(folder);
    }

    boolean has(String path) {
        return isInside(path) && Files.exists(folder.resolve(path));
    }

    void write(String path, StagedFiles.Content content) throws BadInputException {
        Path file = claim(path);
        String listed = ledger.checksums.get(path);
        staged.write(file, out -> {
            Ledger.Checksum checksum = new Ledger.Checksum(out);
            content.writeTo(checksum);
            ledger.checksums.put(path, checksum.finish());
        });
        if (Files.isRegularFile(file) && !staged.dropIfUnchanged(file)) {
            String found = Ledger.checksumOf(file);
            if (!found.equals(listed) && !found.equals(ledger.checksums.get(path))) {
                inTheWay.add(file);
            }
        }
    }

    void writeOnce(String path, StagedFiles.Content content) throws BadInputException {
        if (!has(path)) {
            staged.write(claim(path), content);
        }
    }

    /** Has what earlier exports wrote below a folder removed, unless this one writes it too. */
    void takeOver(String path) {
        ownFolders.add(path + "/");
    }

    /** Puts the files in place, and returns them. */
    public List<Path> commit(Export.Overwriting overwriting) throws BadInputException {
        for (String path : List.copyOf(ledger.checksums.keySet())) {
            if (!written.contains(path) && ownFolders.stream().anyMatch(path::startsWith)) {
                retire(path, ledger.checksums.remove(path));
            }
        }
        if (!inTheWay.isEmpty()) {
            overwriting.allow(List.copyOf(inTheWay));
        }
        staged.write(folder.resolve(Ledger.NAME), ledger::writeTo);
        staged.dropIfUnchanged(folder.resolve(Ledger.NAME));
        staged.commit();
        return written.stream().map(folder::resolve).toList();
    }

    private void retire(String path, String checksum) throws BadInputException {
        if (has(path) && Files.isRegularFile(folder.resolve(path))) {
            Path file = folder.resolve(path);
            if (!Ledger.checksumOf(file).equals(checksum)) {
                inTheWay.add(file);
            }
            staged.delete(file);
        }
    }

    private Path claim(String path) throws BadInputException {
        if (!isInside(path)) {
            throw new BadInputException(
                    folder, "cannot write " + OneLine.quoted(path) + ": this is outside the export folder");
        }
        if (!written.add(path)) {
            throw new BadInputException(folder.resolve(path), "cannot write: two parts of the export have this name");
        }
        return folder.resolve(path);
    }

    private static boolean isInside(String path) {
        return Stream.of(path.split("/", -1)).noneMatch(part -> part.matches("(?s)|\\.\\.?|.*[\\\\:\\p{Cntrl}].*"));
    }

    @Override
    public void close() {
        staged.close();
    }
}
