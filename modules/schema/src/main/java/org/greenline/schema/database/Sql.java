package org.greenline.schema.database;

import jakarta.persistence.EntityManager;
import java.sql.PreparedStatement;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** Statements that go to the database in one exchange, where Hibernate would make one for each row. */
public record Sql(String text, List<@Nullable Object> values) {
    public static final Sql NONE = new Sql("", List.of());

    /** The rows get their ids in this order. */
    public static Sql insert(String table, List<String> columns, List<List<@Nullable Object>> rows) {
        if (rows.isEmpty()) {
            return NONE;
        }
        List<@Nullable Object> values = new ArrayList<>();
        rows.forEach(values::addAll);
        String row = "(" + repeated("?", columns.size()) + ")";
        return new Sql(
                "insert into " + table + " (" + String.join(", ", columns) + ") values " + repeated(row, rows.size())
                        + ";",
                values);
    }

    public Sql then(Sql next) {
        List<@Nullable Object> both = new ArrayList<>(values);
        both.addAll(next.values);
        return new Sql(text + next.text, both);
    }

    /** On the session's connection. During a commit, the pool itself would hand out one that is outside the transaction. */
    public void run(EntityManager entities) {
        if (text.isEmpty()) {
            return;
        }
        entities.unwrap(Session.class).doWork(connection -> {
            try (PreparedStatement statement = connection.prepareStatement(text)) {
                int place = 0;
                for (Object value : values) {
                    statement.setObject(++place, value instanceof Instant at ? at.atOffset(ZoneOffset.UTC) : value);
                }
                statement.execute();
            }
        });
    }

    private static String repeated(String part, int times) {
        return String.join(", ", Collections.nCopies(times, part));
    }
}
