package org.greenline.schema.database;

import jakarta.persistence.EntityManager;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.hibernate.engine.spi.SessionImplementor;
import org.jspecify.annotations.Nullable;

/** Statements that go to the database in one exchange, where Hibernate would make one for each row. */
public record Sql(String text, List<Parameter> parameters) {
    public static final Sql NONE = of("");

    /** Fills one question mark. */
    @FunctionalInterface
    public interface Parameter {
        void bind(PreparedStatement statement, int place) throws SQLException;
    }

    /** Reads the row at which the results stand. */
    @FunctionalInterface
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    public static Sql of(String text, @Nullable Object... values) {
        return new Sql(text, Arrays.stream(values).map(Sql::parameter).toList());
    }

    public Sql then(Sql next) {
        return new Sql(
                text + next.text,
                Stream.concat(parameters.stream(), next.parameters.stream()).toList());
    }

    /** On the session's connection. During a commit, the pool itself would hand out one that is outside the transaction. */
    public void run(EntityManager entities) {
        if (text.isEmpty()) {
            return;
        }
        entities.unwrap(Session.class).doWork(connection -> {
            try (PreparedStatement statement = connection.prepareStatement(text)) {
                bind(statement);
                statement.execute();
            }
        });
    }

    /** For many plain rows, which Hibernate is slow to read. Nothing is flushed first. */
    public <T> List<T> query(EntityManager entities, RowReader<T> reader) {
        SessionImplementor session = entities.unwrap(SessionImplementor.class);
        try {
            return session.doReturningWork(connection -> read(connection, reader));
        } finally {
            // Outside a transaction this gives the connection back, as Hibernate's own queries do.
            session.afterOperation(true);
        }
    }

    private <T> List<T> read(Connection connection, RowReader<T> reader) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(text)) {
            bind(statement);
            try (ResultSet results = statement.executeQuery()) {
                List<T> rows = new ArrayList<>();
                while (results.next()) {
                    rows.add(reader.read(results));
                }
                return rows;
            }
        }
    }

    private void bind(PreparedStatement statement) throws SQLException {
        int place = 0;
        for (Parameter parameter : parameters) {
            parameter.bind(statement, ++place);
        }
    }

    private static Parameter parameter(@Nullable Object value) {
        return (statement, place) -> statement.setObject(place, value);
    }
}
