package org.flockwright.launcher;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Starts the product in a second process, and passes on its messages less Java's warning about the vector module. It is for
 * {@code flockwright.cmd}, since a batch file cannot filter standard error and keep the exit code.
 */
public final class Relay {
    private Relay() {}

    /** The second process. */
    public static final class Child {
        private Child() {}

        public static void main(String[] escapedArguments) throws InterruptedException {
            Launcher.start(List.of(escapedArguments));
        }
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> options = new ArrayList<>(List.of("--add-modules=jdk.incubator.vector"));
        options.addAll(Product.words(System.getenv().getOrDefault("JAVA_OPTS", "")));
        Process child = Product.running()
                .java(options, Child.class, Equinox.escape(arguments))
                .inheritIO()
                .redirectError(Redirect.PIPE)
                .start();
        InputStream messages = child.getErrorStream();
        passOnUntilTheWarning(messages);
        messages.transferTo(System.err);
        System.err.flush();
        System.exit(child.waitFor());
    }

    private static void passOnUntilTheWarning(InputStream messages) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = messages.read(); next >= 0; next = messages.read()) {
            line.write(next);
            if (next == '\n') {
                if (line.toString(StandardCharsets.US_ASCII).startsWith("WARNING: Using incubator modules")) {
                    return;
                }
                line.writeTo(System.err);
                line.reset();
            }
        }
        line.writeTo(System.err);
    }
}
