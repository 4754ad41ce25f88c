package org.greenline.launcher;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The flags and environment variables, checked before the slow part of a start. */
record Settings(InetSocketAddress listener, Path data, boolean demo) {

    static final String USAGE = """
            Usage: ./start [--demo]   or   java -jar greenline.jar [--demo]

              --demo                    also load the sample fleet and the demo accounts

            Instead of starting the server:
              backup FILE               write the whole database to a new file, also while the server runs
              restore FILE              load such a file into an empty database
              move-to-postgres          copy the embedded database to the empty one in GREENLINE_DB_URL

              GREENLINE_HOST            address to listen on (127.0.0.1)
              GREENLINE_PORT            port to listen on (8080)
              GREENLINE_DATA            folder of the embedded database and the logs (./data)
              GREENLINE_DB_URL          a PostgreSQL database instead, as jdbc:postgresql://host:5432/database
              GREENLINE_DB_USER         its user
              GREENLINE_DB_PASSWORD     its password
              GREENLINE_ZONE            the centre's time zone (America/Los_Angeles)
              GREENLINE_DEMO_PASSWORD   password of the demo accounts (generated and printed)

            docs/configuration.md has the other settings.""";

    static Settings read(List<String> flags, Map<String, String> environment) {
        for (String flag : flags) {
            if (!flag.equals("--demo")) {
                throw new CannotStart(
                        "Unknown option " + flag + ". The options are --demo and --help, and the commands are "
                                + String.join(", ", Backups.COMMANDS) + ".");
            }
        }
        value(environment, "GREENLINE_ZONE").ifPresent(Settings::checkZone);
        value(environment, "GREENLINE_DB_URL").ifPresent(Settings::checkDatabaseUrl);
        return new Settings(
                new InetSocketAddress(
                        host(value(environment, "GREENLINE_HOST").orElse("127.0.0.1")),
                        port(value(environment, "GREENLINE_PORT").orElse("8080"))),
                folder(value(environment, "GREENLINE_DATA").orElse("data")),
                flags.contains("--demo"));
    }

    /** Where a browser on this machine finds the server. */
    URI address() {
        String host = listener.getAddress().isAnyLocalAddress() ? "127.0.0.1" : listener.getHostString();
        return URI.create("http://" + host + ":" + listener.getPort() + "/");
    }

    private static Optional<String> value(Map<String, String> environment, String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
    }

    private static InetAddress host(String name) {
        if (name.contains(":")) {
            throw new CannotStart(
                    "GREENLINE_HOST must be a name or an IPv4 address with no port, not \"" + name + "\".");
        }
        try {
            return InetAddress.getAllByName(name)[0];
        } catch (UnknownHostException e) {
            throw new CannotStart("GREENLINE_HOST \"" + name + "\" is not a known address.");
        }
    }

    private static int port(String text) {
        int port = text.matches("\\d{1,5}") ? Integer.parseInt(text) : 0;
        if (port < 1 || port > 65535) {
            throw new CannotStart("GREENLINE_PORT must be a number from 1 to 65535, not \"" + text + "\".");
        }
        return port;
    }

    private static Path folder(String text) {
        try {
            Path folder = Path.of(text).toAbsolutePath().normalize();
            // H2 would read what follows a semicolon as its own options.
            if (folder.toString().contains(";")) {
                throw new CannotStart("GREENLINE_DATA cannot have a semicolon in its path: " + folder);
            }
            return folder;
        } catch (InvalidPathException e) {
            throw new CannotStart("GREENLINE_DATA is not a path: " + e.getMessage());
        }
    }

    private static ZoneId checkZone(String zone) {
        try {
            return ZoneId.of(zone);
        } catch (DateTimeException e) {
            throw new CannotStart("GREENLINE_ZONE must be a zone such as America/Los_Angeles, not \"" + zone + "\".");
        }
    }

    private static void checkDatabaseUrl(String url) {
        if (!url.startsWith("jdbc:postgresql:")) {
            throw new CannotStart("GREENLINE_DB_URL must look like jdbc:postgresql://host:5432/database.");
        }
    }
}
