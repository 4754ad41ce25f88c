package org.greenline.schema.database;

import jakarta.persistence.EntityManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hibernate.Session;

/** Statements that go to the database in one exchange, where Hibernate would make one for each row. */
public record Sql(String text, List<Parameter> parameters) {
    public static final Sql NONE = of("");

    /** Fills one question mark. */
    @FunctionalInterface
    public interface Parameter {
        void bind(PreparedStatement statement, int place) throws SQLException;
    }

    public static Sql of(String text, Object... values) {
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
                int place = 0;
                for (Parameter parameter : parameters) {
                    parameter.bind(statement, ++place);
                }
                statement.execute();
            }
        });
    }

    private static Parameter parameter(Object value) {
        return (statement, place) -> statement.setObject(place, value);
    }
}
