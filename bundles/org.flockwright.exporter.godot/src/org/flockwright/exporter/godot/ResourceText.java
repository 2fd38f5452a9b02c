package org.flockwright.exporter.godot;

/** Builds a .tscn or a .tres file. Each {@link #set} goes to the section that was started last. */
final class ResourceText {
    private final StringBuilder externals = new StringBuilder();
    private final StringBuilder sections = new StringBuilder();
    private final String heading;
    private int ids;

    private ResourceText(String heading) {
        this.heading = heading;
    }

    static ResourceText scene() {
        return new ResourceText("[gd_scene format=3]\n");
    }

    /** Format 4 is format 3 with bytes in Base64. */
    static ResourceText resource(String type) {
        return new ResourceText("[gd_resource type=\"" + type + "\" format=4]\n");
    }

    /** Returns what refers to another file of the project. */
    String external(String type, String path) {
        externals.append(
                "\n[ext_resource type=\"" + type + "\" path=" + Literals.path(path) + " id=\"" + ++ids + "\"]");
        return "ExtResource(\"" + ids + "\")";
    }

    String script(String inAddOn) {
        return external("Script", Layout.inAddOn(inAddOn));
    }

    /** Starts a resource within the file, and returns what refers to it. They all come before the first node. */
    String internal(String type) {
        section("sub_resource type=\"" + type + "\" id=\"" + type + "_" + ++ids + "\"");
        return "SubResource(\"" + type + "_" + ids + "\")";
    }

    ResourceText main() {
        return section("resource");
    }

    ResourceText root(String name, String type) {
        return section("node name=" + Literals.text(name) + " type=\"" + type + "\"");
    }

    ResourceText node(String parent, String name, String type) {
        return section("node name=" + Literals.text(name) + " type=\"" + type + "\" parent=" + Literals.text(parent));
    }

    /** Puts another scene under the root. */
    ResourceText instance(String name, String path) {
        return section("node name=" + Literals.text(name) + " parent=\".\" instance=" + external("PackedScene", path));
    }

    ResourceText set(String property, Object literal) {
        sections.append(property).append(" = ").append(literal).append('\n');
        return this;
    }

    String text() {
        return heading + externals + (externals.isEmpty() ? "" : "\n") + sections;
    }

    private ResourceText section(String tag) {
        sections.append("\n[").append(tag).append("]\n");
        return this;
    }
}
