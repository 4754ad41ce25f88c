package org.greenline.web.startup;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.annotation.Resource;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.greenline.web.harness.ContainerTest;
import org.junit.jupiter.api.Test;

class DatabaseIT extends ContainerTest {

    @Resource(lookup = DatabaseAnswers.POOL)
    DataSource pool;

    @Test
    void thePoolUsesTheH2InTheWarAndNotTheServersOwn() throws SQLException {
        try (Connection connection = pool.getConnection()) {
            assertThat(connection.getMetaData().getDatabaseProductVersion()).doesNotStartWith("2.2.");
        }
    }
}
