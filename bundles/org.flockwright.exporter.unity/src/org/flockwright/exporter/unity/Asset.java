package org.flockwright.exporter.unity;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.UUID;

/**
 * A file or folder that Unity keeps track of.
 *
 * @param path from the project's folder
 */
record Asset(String path) {
    /** It depends on the path alone, so references hold from one export to the next, and from one project to another. */
    String guid() {
        return UUID.nameUUIDFromBytes(("flockwright:" + path).getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "");
    }

    String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** The ending of its name, with no dot. */
    String ending() {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    /** The folder that it is in, unless that is Assets or the root of a package, which have no .meta file. */
    Optional<Asset> folder() {
        String parent = path.substring(0, path.lastIndexOf('/'));
        return parent.matches("Assets|Packages/[^/]*") ? Optional.empty() : Optional.of(new Asset(parent));
    }

    /** How other files refer to an object in it. Materials are of type 2, which Unity reads as they are; all else is imported. */
    String reference(long fileId) {
        return "{fileID: " + fileId + ", guid: " + guid() + ", type: " + (ending().equals("mat") ? 2 : 3) + "}";
    }
}
