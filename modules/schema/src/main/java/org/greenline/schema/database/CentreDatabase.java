package org.greenline.schema.database;

import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;

/**
 * What the server's pool draws connections from: whichever database the settings name. Tells the operator once when
 * that database stops answering, and once when it is back.
 */
public class CentreDatabase implements DataSource {

    public static final String POOL = "java:app/jdbc/greenline";

    private static final Logger OPERATOR = Logger.getLogger("greenline.operator");

    private static final AtomicBoolean ANSWERING = new AtomicBoolean(true);

    private final DataSource chosen;

    public CentreDatabase() {
        Config config = ConfigProvider.getConfig();
        try {
            chosen = Databases.chosenBy(name -> config.getOptionalValue(name, String.class));
        } catch (IllegalArgumentException e) {
            OPERATOR.severe(e.getMessage());
            throw e;
        }
    }

    /** Whether other nodes may be using the database too. */
    public static boolean isShared() {
        return ConfigProvider.getConfig()
                .getOptionalValue(Databases.URL, String.class)
                .isPresent();
    }

    @Override
    public Connection getConnection() throws SQLException {
        try {
            Connection connection = chosen.getConnection();
            if (!ANSWERING.getAndSet(true)) {
                OPERATOR.info("The database answers again.");
            }
            return connection;
        } catch (SQLException e) {
            if (ANSWERING.getAndSet(false)) {
                OPERATOR.severe("Cannot open the database: " + e.getMessage());
            }
            throw e;
        }
    }

    /** The account comes from the settings, never from the pool. */
    @Override
    public Connection getConnection(String user, String password) throws SQLException {
        return getConnection();
    }

    @Override
    public PrintWriter getLogWriter() throws SQLException {
        return chosen.getLogWriter();
    }

    @Override
    public void setLogWriter(PrintWriter out) throws SQLException {
        chosen.setLogWriter(out);
    }

    @Override
    public int getLoginTimeout() throws SQLException {
        return chosen.getLoginTimeout();
    }

    @Override
    public void setLoginTimeout(int seconds) throws SQLException {
        chosen.setLoginTimeout(seconds);
    }

    @Override
    public Logger getParentLogger() throws SQLFeatureNotSupportedException {
        return chosen.getParentLogger();
    }

    @Override
    public <T> T unwrap(Class<T> type) throws SQLException {
        return chosen.unwrap(type);
    }

    @Override
    public boolean isWrapperFor(Class<?> type) throws SQLException {
        return chosen.isWrapperFor(type);
    }
}
