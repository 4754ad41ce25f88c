package org.greenline.schema.database;

import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;

/** The scripts in {@code db/migration}, one set for H2 and PostgreSQL. */
final class Migrations {

    private final Flyway flyway;

    Migrations(DataSource database) {
        flyway = Flyway.configure(Migrations.class.getClassLoader())
                .dataSource(database)
                .locations("classpath:db/migration")
                .placeholderReplacement(false)
                .validateMigrationNaming(true)
                .load();
    }

    /** Applies the scripts that have not run yet. Flyway alone would only warn about a newer database. */
    void apply() {
        for (MigrationInfo applied : flyway.info().applied()) {
            if (applied.getState() == MigrationState.FUTURE_SUCCESS
                    || applied.getState() == MigrationState.FUTURE_FAILED) {
                throw new NewerDatabase(applied);
            }
        }
        flyway.migrate();
    }

    static final class NewerDatabase extends IllegalStateException {
        private static final long serialVersionUID = 1L;

        NewerDatabase(MigrationInfo unknown) {
            super("The database was upgraded by a newer Greenline (migration " + unknown.getVersion()
                    + "). Run that version, or restore a backup.");
        }
    }
}
