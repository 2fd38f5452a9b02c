package org.flockwright.exporter.unity;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.flockwright.exporter.targets.ExportContext;
import org.flockwright.files.BadInputException;
import org.flockwright.files.StagedFiles;

/** Writes assets with their .meta files and those of their folders. Unity adds to those, so none is ever replaced. */
final class AssetWriter {
    private static final Map<String, String> IMPORTER_OF_ENDING = Map.of(
            "flockscene",
            "FlockSceneImporter",
            "flockmeshes",
            "FlockMeshesImporter",
            "flockbake",
            "FlockRecordingImporter");

    private final ExportContext context;
    private final Set<Asset> folders = new HashSet<>();

    AssetWriter(ExportContext context) {
        this.context = context;
    }

    void write(Asset asset, StagedFiles.Content content) throws BadInputException {
        context.write(asset.path(), content);
        describe(asset);
    }

    /** For one that is the designer's to change, or that Unity saves in its own way. */
    void writeOnce(Asset asset, String text) throws BadInputException {
        context.writeOnce(asset.path(), text);
        describe(asset);
    }

    /** Writes the .meta files for a file that has been written. */
    void describe(Asset asset) throws BadInputException {
        String importer = IMPORTER_OF_ENDING.get(asset.ending());
        writeMeta(asset, importer == null ? "" : """
            ScriptedImporter:
              internalIDToNameTable: []
              externalObjects: {}
              serializedVersion: 2
              script: %s
            """.formatted(UnityPackage.script("Editor/" + importer)));
    }

    private void writeMeta(Asset asset, String settings) throws BadInputException {
        context.writeOnce(asset.path() + ".meta", "fileFormatVersion: 2\nguid: " + asset.guid() + "\n" + settings);
        Optional<Asset> folder = asset.folder();
        if (folder.isPresent() && folders.add(folder.get())) {
            writeMeta(folder.get(), "folderAsset: yes\nDefaultImporter:\n  externalObjects: {}\n");
        }
    }
}
