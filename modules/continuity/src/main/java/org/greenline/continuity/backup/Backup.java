package org.greenline.continuity.backup;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.greenline.kernel.data.DataFormat;
import org.greenline.schema.database.Migrations;
import org.postgresql.PGConnection;

/** Writes the whole database to a file, as it stood at one instant. It takes no lock that dispatch would wait for. */
final class Backup {

    private Backup() {}

    /** The file appears whole or not at all, and only its owner can read it. */
    static Manifest take(DataSource database, Path file) throws SQLException, IOException {
        String migration = new Migrations(database)
                .version()
                .orElseThrow(() ->
                        new BackupFault("That database holds no Greenline data, so there is nothing to back up."));
        Path part = Files.createTempFile(file.toAbsolutePath().getParent(), "backup-", ".part");
        try {
            Manifest manifest;
            try (FileOutputStream out = new FileOutputStream(part.toFile());
                    ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out))) {
                manifest = write(database, migration, zip);
                zip.finish();
                zip.flush();
                out.getFD().sync();
            }
            Files.move(part, file);
            return manifest;
        } finally {
            Files.deleteIfExists(part);
        }
    }

    private static Manifest write(DataSource database, String migration, ZipOutputStream zip)
            throws SQLException, IOException {
        try (Connection connection = database.getConnection()) {
            List<StoredTable> tables = StoredTable.all(connection);
            connection.setAutoCommit(false);
            // H2's repeatable read would see each table as of the moment that it is first read.
            connection.setTransactionIsolation(
                    connection.isWrapperFor(PGConnection.class)
                            ? Connection.TRANSACTION_REPEATABLE_READ
                            : Connection.TRANSACTION_SERIALIZABLE);
            Instant takenAt = Instant.now();
            Map<String, TableSummary> contents = new TreeMap<>();
            OutputStream lines = new BufferedOutputStream(zip);
            for (StoredTable table : tables) {
                zip.putNextEntry(new ZipEntry(Manifest.entryOf(table.name())));
                contents.put(table.name(), table.scan(connection, row -> {
                    lines.write(DataFormat.JSON.writeValueAsBytes(row));
                    lines.write('\n');
                }));
                lines.flush();
            }
            connection.rollback();
            Manifest manifest = new Manifest(Manifest.FORMAT, migration, takenAt, contents);
            zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
            zip.write(DataFormat.JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
            return manifest;
        }
    }
}
