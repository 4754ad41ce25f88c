package org.greenline.schema.database;

import java.util.Optional;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** The scripts in {@code db/migration}, one set for H2 and PostgreSQL. */
public final class Migrations {

    public static final String HISTORY_TABLE = "flyway_schema_history";

    private final DataSource database;

    public Migrations(DataSource database) {
        this.database = database;
    }

    /** Applies the scripts that have not run yet. Flyway alone would only warn about a newer database. */
    public void apply() {
        Flyway flyway = flyway().load();
        for (MigrationInfo applied : flyway.info().applied()) {
            if (applied.getState() == MigrationState.FUTURE_SUCCESS
                    || applied.getState() == MigrationState.FUTURE_FAILED) {
                throw new NewerDatabase(applied);
            }
        }
        flyway.migrate();
    }

    /** The last migration that the database has had. */
    public Optional<String> version() {
        return Optional.ofNullable(flyway().load().info().current())
                .map(it -> it.getVersion().getVersion());
    }

    public boolean knows(String version) {
        return Stream.of(flyway().load().info().all())
                .anyMatch(it -> it.getState().isResolved()
                        && it.getVersion().getVersion().equals(version));
    }

    /** Drops every table, then makes them, empty, as they were at that version. */
    public void startOverAt(String version) {
        Flyway flyway = flyway().cleanDisabled(false).target(version).load();
        flyway.clean();
        flyway.migrate();
    }

    private FluentConfiguration flyway() {
        return Flyway.configure(Migrations.class.getClassLoader())
                .dataSource(database)
                .locations("classpath:db/migration")
                .table(HISTORY_TABLE)
                .placeholderReplacement(false)
                .validateMigrationNaming(true);
    }

    static final class NewerDatabase extends IllegalStateException {
        private static final long serialVersionUID = 1L;

        NewerDatabase(MigrationInfo unknown) {
            super("The database was upgraded by a newer Greenline (migration " + unknown.getVersion()
                    + "). Run that version, or restore a backup.");
        }
    }
}
