package org.greenline.continuity.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.DateTimeException;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.sql.DataSource;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.data.DataFormat;
import org.greenline.schema.database.Migrations;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** Loads a backup into a database that holds nothing, checks every table against it, and migrates the result. */
final class Restore {

    private Restore() {}

    static Manifest from(Path file, DataSource database) throws SQLException, IOException {
        try (ZipFile zip = new ZipFile(file.toFile());
                Connection connection = database.getConnection()) {
            Manifest manifest = manifestOf(zip, file);
            Migrations migrations = new Migrations(database);
            if (!migrations.knows(manifest.migration())) {
                throw tooNew(file);
            }
            requireUnused(connection);
            migrations.startOverAt(manifest.migration());
            load(zip, manifest, connection);
            migrations.apply();
            return manifest;
        } catch (ZipException | UncheckedIOException | JacksonException | BadInput e) {
            throw damaged(file, e);
        }
    }

    private static Manifest manifestOf(ZipFile zip, Path file) throws IOException {
        JsonNode manifest = DataFormat.JSON.readTree(open(zip, Manifest.ENTRY));
        if (manifest.path("format").asInt() > Manifest.FORMAT) {
            throw tooNew(file);
        }
        return DataFormat.bind(manifest, Manifest.class);
    }

    /** Greenline's own tables with no account in them are what a restore that failed leaves behind. */
    private static void requireUnused(Connection database) throws SQLException {
        List<String> tables = StoredTable.names(database).stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
        if (!tables.isEmpty()
                && (!tables.containsAll(List.of("account", "manual_document")) || hasAccounts(database))) {
            throw new BackupFault(
                    "That database is in use, and Greenline overwrites nothing. Give it an empty PostgreSQL database, or a new GREENLINE_DATA folder.");
        }
    }

    private static boolean hasAccounts(Connection database) throws SQLException {
        try (Statement sql = database.createStatement()) {
            return sql.executeQuery("select 1 from account").next();
        }
    }

    private static void load(ZipFile zip, Manifest manifest, Connection database) throws SQLException, IOException {
        List<StoredTable> tables = StoredTable.all(database);
        if (!tables.stream()
                .map(StoredTable::name)
                .collect(toSet())
                .equals(manifest.tables().keySet())) {
            throw new ZipException("its tables are not those of migration " + manifest.migration());
        }
        database.setAutoCommit(false);
        try {
            for (StoredTable table : tables) {
                load(zip, table, database);
                if (!table.scan(database, row -> {}).equals(manifest.tables().get(table.name()))) {
                    throw new ZipException("table " + table.name() + " does not match its checksum");
                }
            }
            // Last, since H2 commits before it alters a table.
            for (StoredTable table : tables) {
                table.advanceCounters(database);
            }
            database.commit();
        } finally {
            database.rollback();
        }
    }

    private static void load(ZipFile zip, StoredTable table, Connection database) throws SQLException, IOException {
        try (Statement sql = database.createStatement();
                BufferedReader lines =
                        new BufferedReader(new InputStreamReader(open(zip, Manifest.entryOf(table.name())), UTF_8))) {
            // A migration may have put rows there.
            sql.execute("delete from " + table.name());
            table.fill(
                    database,
                    lines.lines()
                            .map(line -> DataFormat.JSON.readValue(line, String[].class))
                            .iterator());
        } catch (IllegalArgumentException | DateTimeException | IndexOutOfBoundsException e) {
            throw new ZipException("table " + table.name() + " has a row that cannot be read");
        }
    }

    private static InputStream open(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException("it has no " + name);
        }
        return zip.getInputStream(entry);
    }

    private static BackupFault damaged(Path file, Exception cause) {
        String why = cause instanceof ZipException ? " (" + cause.getMessage() + ")" : "";
        return new BackupFault(
                file + " is damaged, or is not a Greenline backup" + why + ". Nothing was restored.", cause);
    }

    private static BackupFault tooNew(Path file) {
        return new BackupFault(file + " was made by a newer Greenline. Restore it with that version.");
    }
}
