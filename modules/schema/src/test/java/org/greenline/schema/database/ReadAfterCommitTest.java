package org.greenline.schema.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.FutureTask;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The caches read a version and then its rows, and rely on the rows being no older. */
class ReadAfterCommitTest {
    private static final int COMMITS = 3000;

    @TempDir
    Path folder;

    @Test
    void whoeverSeesACommitInOneTableSeesItInEveryOther() throws Exception {
        DataSource database = Databases.embedded(folder);
        try (Connection writer = database.getConnection();
                Connection reader = database.getConnection();
                Statement sql = writer.createStatement()) {
            sql.execute("create table version as select 0 n; create table detail as select 0 n");
            writer.setAutoCommit(false);
            FutureTask<Void> commits = new FutureTask<>(() -> {
                for (int n = 1; n <= COMMITS; n++) {
                    sql.execute("update detail set n = n + 1; update version set n = n + 1");
                    writer.commit();
                }
                return null;
            });
            new Thread(commits).start();

            int behind = 0;
            while (!commits.isDone()) {
                behind += read(reader, "version") > read(reader, "detail") ? 1 : 0;
            }

            commits.get();
            assertThat(behind).isZero();
            assertThat(read(reader, "detail")).isEqualTo(COMMITS);
        }
    }

    private static int read(Connection connection, String table) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement("select n from " + table);
                ResultSet row = query.executeQuery()) {
            row.next();
            return row.getInt(1);
        }
    }
}
