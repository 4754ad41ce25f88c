package org.greenline.schema.database;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.postgresql.ds.PGSimpleDataSource;

/** The two kinds of database that Greenline runs on. */
final class Databases {

    /**
     * H2 delays writes unless told not to, and so loses commits when the process is killed. Its lock timeout of two
     * seconds is too short for a queue of dispatchers after one unit. The server closes it, after the last request.
     */
    private static final String H2_OPTIONS = ";WRITE_DELAY=0;LOCK_TIMEOUT=30000;DB_CLOSE_ON_EXIT=FALSE";

    private Databases() {}

    /** PostgreSQL when {@code greenline.db.url} is set, otherwise H2 in the data folder. */
    static DataSource chosenBy(Function<String, Optional<String>> settings) {
        Optional<String> url = settings.apply("greenline.db.url");
        if (url.isEmpty()) {
            return embedded(Path.of(settings.apply("greenline.data").orElse("data")));
        }
        PGSimpleDataSource postgres = new PGSimpleDataSource();
        postgres.setApplicationName("Greenline");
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

    private static DataSource embedded(Path folder) {
        JdbcDataSource h2 = new JdbcDataSource();
        h2.setURL("jdbc:h2:file:" + folder.toAbsolutePath().resolve("greenline") + H2_OPTIONS);
        h2.setUser("greenline");
        return h2;
    }
}
