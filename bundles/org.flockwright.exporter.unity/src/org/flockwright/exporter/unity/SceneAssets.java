package org.flockwright.exporter.unity;

/**
 * Where one scene's files go. They share a folder with those of other scenes, because a folder named after a scene
 * could be one that Unity treats specially, such as Editor or Resources.
 *
 * @param stem the scene's name as part of a file name; it has no dot, so no two scenes have a file in common
 */
record SceneAssets(String stem) {
    /** Unity's file id for the object that an importer adds as {@code <root>}: the xxHash64 of its type and that identifier. */
    private static final long IMPORTED_ROOT = -944628639613478452L;

    /** The same for a mesh that is added as {@code Level}. */
    private static final long IMPORTED_LEVEL = -6799506435792138701L;

    Asset scene() {
        return named("flockscene");
    }

    Asset meshes() {
        return named("flockmeshes");
    }

    Asset recording() {
        return named("flockbake");
    }

    Asset livePrefab() {
        return named("prefab");
    }

    Asset bakedPrefab() {
        return named("baked.prefab");
    }

    Asset preview() {
        return named("unity");
    }

    String sceneReference() {
        return scene().reference(IMPORTED_ROOT);
    }

    String meshesReference() {
        return meshes().reference(IMPORTED_ROOT);
    }

    String recordingReference() {
        return recording().reference(IMPORTED_ROOT);
    }

    String levelReference() {
        return meshes().reference(IMPORTED_LEVEL);
    }

    private Asset named(String ending) {
        return new Asset("Assets/Flockwright/" + stem + "." + ending);
    }
}
