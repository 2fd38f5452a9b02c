package org.flockwright.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.zip.CRC32;

/**
 * What Equinox and Java work out at the first start. Later starts only read it, so they are quick and any number can run at
 * once. Each part is made under a lock, and appears by a rename, so a start that is killed leaves no half of one.
 */
final class Cache {
    /** The scripts give Java this file for the commands that they mark with {@code flockwright.quick}. */
    private static final String CLASSES = "classes.jsa";

    private final Product product;
    private final Dropins dropins;
    private final Path folder;
    private final String productSum;
    private final Path configuration;

    private Cache(Product product, Dropins dropins, Path folder) throws IOException {
        this.product = product;
        this.dropins = dropins;
        this.folder = folder;
        productSum = sum(product.identity());
        configuration = folder.resolve("configuration-" + productSum + "-" + sum(dropins.identity()));
    }

    /** A configuration that is ready for Equinox. Where the cache cannot be written, it lasts only for this run. */
    static Path configurationFor(Product product, Dropins dropins) throws IOException, InterruptedException {
        String named = System.getenv().getOrDefault("FLOCKWRIGHT_CACHE", "");
        Cache cache = new Cache(product, dropins, Path.of(named).toAbsolutePath());
        if (named.isEmpty() || !Equinox.canUse(cache.folder) || !cache.complete()) {
            Path temporary = Files.createTempDirectory("flockwright");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(temporary.toFile())));
            cache = new Cache(product, dropins, temporary);
            cache.makeConfiguration();
        }
        return cache.configuration;
    }

    /** Makes what is missing, and returns whether there is a configuration. */
    private boolean complete() throws IOException, InterruptedException {
        if (Files.isDirectory(configuration) && !lacksClasses()) {
            return true;
        }
        FileChannel lock;
        try {
            Files.createDirectories(folder);
            lock = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            lock.lock();
        } catch (IOException notWritable) {
            return Files.isDirectory(configuration);
        }
        try (lock) {
            if (!Files.isDirectory(configuration)) {
                makeConfiguration();
            }
            if (lacksClasses()) {
                archiveClasses();
            }
        }
        return true;
    }

    private void makeConfiguration() throws IOException, InterruptedException {
        Path draft = Files.createDirectory(folder.resolve("draft-" + UUID.randomUUID()));
        Files.write(
                draft.resolve("config.ini"),
                Files.readAllBytes(product.configuration().resolve("config.ini")));
        List<String> bundles = new ArrayList<>(product.bundles());
        bundles.addAll(dropins.bundles());
        Path list = draft.resolve(Product.BUNDLE_LIST);
        Files.createDirectories(list.getParent());
        Files.write(list, bundles);
        Rehearsal.fill(product, draft);
        Files.move(draft, configuration, StandardCopyOption.ATOMIC_MOVE);
    }

    private boolean lacksClasses() throws IOException {
        Path owner = ownerOfClasses();
        return Boolean.getBoolean("flockwright.quick")
                && !(Files.exists(owner) && Files.readString(owner).equals(productSum));
    }

    private Path ownerOfClasses() {
        return folder.resolve("classes.owner");
    }

    private void archiveClasses() throws IOException, InterruptedException {
        Path draft = configuration.resolve(ProcessHandle.current().pid() + ".jsa");
        if (Rehearsal.archiveClasses(product, configuration, draft.getFileName().toString())) {
            // Java may not have written one, and Windows keeps one that is in use. Either costs only speed.
            draft.toFile().renameTo(folder.resolve(CLASSES).toFile());
        }
        draft.toFile().delete();
        Files.writeString(ownerOfClasses(), productSum);
    }

    private static String sum(String text) {
        CRC32 sum = new CRC32();
        sum.update(text.getBytes(StandardCharsets.UTF_8));
        return Long.toHexString(sum.getValue());
    }

    private static void delete(File file) {
        File[] children = file.listFiles();
        for (File child : children == null ? new File[0] : children) {
            delete(child);
        }
        file.delete();
    }
}
