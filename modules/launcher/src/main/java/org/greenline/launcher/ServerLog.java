package org.greenline.launcher;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.logging.LogManager;
import java.util.logging.Logger;

/** Sends all that the server says to rotating files, and the operator's notices to the terminal alone. */
final class ServerLog {

    /** Held here because the logging system keeps only a weak reference. */
    private static final Logger NOTICES = Logger.getLogger("greenline.operator");

    private final FirstFailure failure = new FirstFailure();
    private final Path folder;

    ServerLog(Path folder) {
        this.folder = folder;
    }

    Path current() {
        return folder.resolve("server-0.log");
    }

    /** For a failed start of which the application said nothing itself. */
    String failedStart() {
        return "Greenline could not start"
                + failure.cause().map(cause -> " (" + cause + ")").orElse("") + ". See " + current();
    }

    /** Payara reads the logging settings again as it boots, so they must be in a file. */
    void open(Path scratch, Terminal terminal) throws IOException {
        Path file = scratch.resolve("logging.properties");
        try (var out = Files.newOutputStream(file)) {
            settings().store(out, null);
        }
        System.setProperty("java.util.logging.config.file", file.toString());
        LogManager.getLogManager().readConfiguration();
        Runnable listen = () -> {
            NOTICES.setUseParentHandlers(false);
            NOTICES.removeHandler(terminal);
            NOTICES.addHandler(terminal);
            Logger.getLogger("").addHandler(failure);
        };
        listen.run();
        LogManager.getLogManager().addConfigurationListener(listen);
        System.setOut(into(Logger.getLogger("stdout")));
        System.setErr(into(Logger.getLogger("stderr")));
    }

    private Properties settings() {
        String file = "java.util.logging.FileHandler";
        Properties settings = new Properties();
        settings.setProperty("handlers", file);
        settings.setProperty(".level", "INFO");
        settings.setProperty(file + ".pattern", folder.toString().replace("%", "%%") + "/server-%g.log");
        settings.setProperty(file + ".filter", RefusalLogFilter.class.getName());
        settings.setProperty(file + ".limit", "10000000");
        settings.setProperty(file + ".count", "5");
        settings.setProperty(file + ".append", "true");
        settings.setProperty(file + ".encoding", "UTF-8");
        settings.setProperty(file + ".formatter", "java.util.logging.SimpleFormatter");
        settings.setProperty(
                "java.util.logging.SimpleFormatter.format", "%1$tFT%1$tT.%1$tL%1$tz %4$s %3$s: %5$s%6$s%n");
        settings.setProperty("javax.enterprise.system.tools.deployment.dol.level", "WARNING");
        settings.setProperty("fish.payara.boot.runtime.BootCommand.level", "WARNING");
        // Prints each expired certificate of the bundled trust store in full.
        settings.setProperty("javax.enterprise.system.security.ssl.level", "SEVERE");
        settings.setProperty("javax.enterprise.system.tools.deployment.common.level", "SEVERE");
        return settings;
    }

    private static PrintStream into(Logger logger) {
        ByteArrayOutputStream lines = new ByteArrayOutputStream() {
            @Override
            public synchronized void flush() {
                String text = toString(StandardCharsets.UTF_8).strip();
                reset();
                if (!text.isEmpty()) {
                    logger.info(text);
                }
            }
        };
        return new PrintStream(lines, true, StandardCharsets.UTF_8);
    }
}
