package org.greenline.web.startup;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.annotation.Resource;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.greenline.schema.database.CentreDatabase;
import org.greenline.web.harness.ContainerTest;
import org.junit.jupiter.api.Test;

class DatabaseIT extends ContainerTest {

    @Resource(lookup = CentreDatabase.POOL)
    DataSource pool;

    @Test
    void thePoolUsesTheChosenDatabaseAndNeverTheServersOwnH2() throws SQLException {
        try (Connection connection = pool.getConnection()) {
            assertThat(connection.getMetaData().getDatabaseProductName())
                    .isEqualTo(CentreDatabase.isShared() ? "PostgreSQL" : "H2");
            assertThat(connection.getMetaData().getDatabaseProductVersion()).doesNotStartWith("2.2.");
        }
    }
}
