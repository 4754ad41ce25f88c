package org.greenline.schema.database;

import java.net.URL;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.postgresql.ds.PGSimpleDataSource;

/** The two kinds of database that Greenline runs on. */
public final class Databases {

    static final String URL = "greenline.db.url";

    /**
     * H2 delays writes unless told not to, and so loses commits when the process is killed. Its lock timeout of two
     * seconds is too short for a queue of dispatchers after one unit. The server closes it, after the last request. Just
     * after a commit, a result that it reuses can be older than a fresh one, so an incident's new version would be cached
     * with its old units.
     */
    private static final String H2_OPTIONS =
            ";WRITE_DELAY=0;LOCK_TIMEOUT=30000;DB_CLOSE_ON_EXIT=FALSE;OPTIMIZE_REUSE_RESULTS=0";

    /** A node that loses power says no goodbye. PostgreSQL then frees its locks in ten seconds, and not in two hours. */
    private static final String POSTGRES_OPTIONS =
            "-c tcp_keepalives_idle=5 -c tcp_keepalives_interval=1 -c tcp_keepalives_count=5";

    private static final int LOGIN_SECONDS = 5;

    private Databases() {}

    /** PostgreSQL when {@code greenline.db.url} is set, otherwise H2 in the data folder. */
    public static DataSource chosenBy(Function<String, Optional<String>> settings) {
        Optional<String> url = settings.apply(URL);
        if (url.isEmpty()) {
            return embedded(Path.of(settings.apply("greenline.data").orElse("data")));
        }
        PGSimpleDataSource postgres = new PGSimpleDataSource();
        postgres.setApplicationName("Greenline");
        postgres.setOptions(POSTGRES_OPTIONS);
        postgres.setTcpKeepAlive(true);
        postgres.setLoginTimeout(LOGIN_SECONDS);
        // The detail of an error repeats the row, and would put a caller's words in the log.
        postgres.setLogServerErrorDetail(false);
        try {
            postgres.setUrl(url.get());
        } catch (IllegalArgumentException e) {
            // The driver's message repeats the URL, which may hold a password.
            throw new IllegalArgumentException("GREENLINE_DB_URL must look like jdbc:postgresql://host:5432/database.");
        }
        settings.apply("greenline.db.user").ifPresent(postgres::setUser);
        settings.apply("greenline.db.password").ifPresent(postgres::setPassword);
        return postgres;
    }

    public static DataSource embedded(Path folder) {
        JdbcDataSource h2 = new JdbcDataSource();
        h2.setURL("jdbc:h2:file:" + folder.toAbsolutePath().resolve("greenline") + H2_OPTIONS);
        h2.setUser("greenline");
        return h2;
    }
}
