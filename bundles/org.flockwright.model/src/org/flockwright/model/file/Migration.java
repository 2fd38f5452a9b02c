package org.flockwright.model.file;

import java.util.List;
import org.flockwright.files.XmlElement;

/** Rewrites the XML of a scene from one format version to the next. Each has a class of its own, and never changes once released. */
@FunctionalInterface
interface Migration {
    /** The first leads from format 1 to format 2. A change that an older release could not read needs a new one at the end. */
    List<Migration> ALL = List.of();

    XmlElement apply(XmlElement scene);

    /** Brings a scene of any older version up to the one after the last migration. */
    static XmlElement upgrade(XmlElement scene, int version, List<Migration> migrations) {
        XmlElement upgraded = scene;
        for (Migration migration : migrations.subList(version - 1, migrations.size())) {
            upgraded = migration.apply(upgraded);
        }
        return upgraded;
    }
}
