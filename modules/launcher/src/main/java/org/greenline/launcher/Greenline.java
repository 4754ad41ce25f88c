package org.greenline.launcher;

import java.nio.file.Path;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.Logger;

/** {@code java -jar greenline.jar [--demo]}: runs the server in the foreground until it is told to stop. */
public final class Greenline {

    private Greenline() {}

    public static void main(String[] args) {
        // Payara sets this as it boots, which is too late once the port has been tried.
        System.setProperty("java.net.preferIPv4Stack", "true");
        Terminal terminal = new Terminal(System.out, System.err);
        List<String> flags = List.of(args);
        if (flags.contains("--help") || flags.contains("-h")) {
            terminal.tell(Settings.USAGE);
            return;
        }
        try {
            if (!flags.isEmpty() && Backups.COMMANDS.contains(flags.get(0))) {
                // The libraries' own chatter would bury the one line that matters.
                LogManager.getLogManager().reset();
                Path data = Settings.read(List.of(), System.getenv()).data();
                terminal.tell(new Backups(data, System.getenv()).run(flags));
                return;
            }
            run(Settings.read(flags, System.getenv()), terminal);
        } catch (CannotStart e) {
            terminal.tellLast(String.valueOf(e.getMessage()));
            System.exit(1);
        } catch (Exception e) {
            terminal.tellLast("Greenline failed: " + e);
            System.exit(1);
        }
    }

    private static void run(Settings settings, Terminal terminal) throws Exception {
        Server server = new Server(settings);
        server.checkPort();
        try (DataFolder data = DataFolder.claim(settings.data())) {
            terminal.tell("Starting Greenline, with its data in " + settings.data() + " ...");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> terminal.tellLast("Stopping Greenline.")));
            Path scratch = data.freshScratch();
            ServerLog log = new ServerLog(data.logs());
            log.open(scratch, terminal);
            if (!boots(server, scratch)) {
                throw new CannotStart(terminal.refusal().orElseGet(log::failedStart));
            }
            terminal.tell("Greenline is ready at " + settings.address());
            terminal.releaseNotices();
            terminal.tell("Ctrl-C stops it. The log is " + log.current());
            // The folder stays locked until the process ends.
            Thread.currentThread().join();
        }
    }

    private static boolean boots(Server server, Path scratch) {
        try {
            server.boot(scratch);
            return server.ready();
        } catch (Exception e) {
            Logger.getLogger(Greenline.class.getName()).log(Level.SEVERE, "The server did not boot", e);
            return false;
        }
    }
}
