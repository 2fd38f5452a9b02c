package org.flockwright.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Starts the product in this process. The scripts name the folder for its cache in {@code FLOCKWRIGHT_CACHE}. */
public final class Launcher {
    private Launcher() {}

    public static void main(String[] arguments) throws InterruptedException {
        start(Equinox.escape(arguments));
    }

    static void start(List<String> escapedArguments) throws InterruptedException {
        try {
            Product product = Product.running();
            if (!Equinox.canUse(product.folder())) {
                throw new IOException("move " + product.folder() + ", since " + Equinox.UNUSABLE_PATH);
            }
            Path configuration = Cache.configurationFor(product, Dropins.of(product));
            Equinox.start(product, configuration, true, escapedArguments);
        } catch (IOException e) {
            System.err.println("error: Flockwright cannot start: " + e.getMessage());
            System.exit(1);
        }
    }
}
