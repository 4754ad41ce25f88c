package org.greenline.launcher;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The commands that copy a database: {@code backup}, {@code restore} and {@code move-to-postgres}. */
final class Backups {

    static final List<String> COMMANDS = List.of("backup", "restore", "move-to-postgres");

    private final Path data;
    private final Map<String, String> settings = new HashMap<>();

    Backups(Path data, Map<String, String> environment) {
        this.data = data;
        for (String name : List.of("GREENLINE_DB_URL", "GREENLINE_DB_USER", "GREENLINE_DB_PASSWORD")) {
            if (!environment.getOrDefault(name, "").isEmpty()) {
                settings.put(name.toLowerCase(Locale.ROOT).replace('_', '.'), environment.get(name));
            }
        }
        settings.put("greenline.data", data.toString());
    }

    /** Returns what to tell the operator. */
    String run(List<String> words) throws IOException, InterruptedException {
        String command = words.get(0);
        if (command.equals("move-to-postgres")) {
            requireWords(words, 1, "move-to-postgres takes no file. GREENLINE_DB_URL names the database.");
            return moveToPostgres();
        }
        requireWords(words, 2, "Name one file, as in: " + command + " greenline-backup.zip");
        Path file = Path.of(words.get(1)).toAbsolutePath().normalize();
        return command.equals("backup") ? backup(file) : restore(file);
    }

    private String backup(Path file) throws IOException, InterruptedException {
        if (Files.exists(file)) {
            throw new CannotStart(file + " exists, and a backup overwrites nothing. Choose another name.");
        }
        if (file.getParent() == null || !Files.isDirectory(file.getParent())) {
            throw new CannotStart("There is no folder " + file.getParent() + ".");
        }
        String copied;
        if (onPostgres()) {
            copied = call("backup", file);
        } else if (DataFolder.isInUse(data)) {
            copied = new BackupRequest(data).into(file);
        } else {
            requireEmbedded();
            copied = holdingTheFolder("backup", file);
        }
        return "Backed up " + copied + ", to " + file;
    }

    private String restore(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new CannotStart("There is no file " + file + ".");
        }
        return "Restored and checked " + (onPostgres() ? call("restore", file) : holdingTheFolder("restore", file))
                + ".";
    }

    private String moveToPostgres() throws IOException {
        if (!onPostgres()) {
            throw new CannotStart(
                    "Set GREENLINE_DB_URL, GREENLINE_DB_USER and GREENLINE_DB_PASSWORD to the empty PostgreSQL database.");
        }
        requireEmbedded();
        if (DataFolder.isInUse(data)) {
            throw new CannotStart("Stop Greenline first, or the calls that it takes from now on would be left behind.");
        }
        return "Copied and checked " + holdingTheFolder("moveToPostgres", data)
                + ". Start Greenline with the same GREENLINE_DB_URL.";
    }

    private boolean onPostgres() {
        return settings.containsKey("greenline.db.url");
    }

    private void requireEmbedded() {
        if (Files.notExists(data.resolve("greenline.mv.db"))) {
            throw new CannotStart(
                    "There is no database in " + data + ". Set GREENLINE_DATA to the server's data folder.");
        }
    }

    private String holdingTheFolder(String method, Path path) throws IOException {
        DataFolder held = DataFolder.claim(data);
        try (held) {
            return call(method, path);
        }
    }

    private String call(String method, Path path) throws IOException {
        try (Libraries libraries = Libraries.unpack()) {
            Class<?> commands = libraries.load("org.greenline.continuity.backup.BackupCommands");
            return (String) commands.getMethod(method, Path.class)
                    .invoke(commands.getConstructor(Map.class).newInstance(settings), path);
        } catch (InvocationTargetException e) {
            throw new CannotStart(String.valueOf(e.getTargetException().getMessage()));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The jar lacks its backup commands", e);
        }
    }

    private static void requireWords(List<String> words, int count, String otherwise) {
        if (words.size() != count) {
            throw new CannotStart(otherwise);
        }
    }
}
