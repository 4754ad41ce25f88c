package org.greenline.schema.database;

import jakarta.persistence.EntityManager;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.metamodel.mapping.ModelPart.JdbcValueConsumer;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.type.descriptor.ValueBinder;

/**
 * One statement that inserts many entities, with the columns and values that Hibernate's mapping gives. Hibernate itself
 * sends rows with identity columns one by one, and a pooled sequence would put the ids of several nodes out of order.
 */
public final class MultiRowInsert {

    private MultiRowInsert() {}

    /**
     * The rows get their ids in this order, but the entities do not learn them: each must be read again to be changed.
     *
     * @param rows of one class, which has one table and no collection
     */
    public static <T extends NumberedRow> Sql of(List<T> rows, EntityManager entities) {
        if (rows.isEmpty()) {
            return Sql.NONE;
        }
        SessionImplementor session = entities.unwrap(SessionImplementor.class);
        EntityPersister mapping = session.getEntityPersister(null, rows.get(0));
        List<Map<String, Sql.Parameter>> values =
                rows.stream().map(row -> byColumn(row, mapping, session)).toList();
        Set<String> columns = values.get(0).keySet();
        return new Sql(
                "insert into " + mapping.getMappedTableDetails().getTableName()
                        + " (" + String.join(", ", columns) + ") values "
                        + repeated("(" + repeated("?", columns.size()) + ")", rows.size()) + ";",
                values.stream().flatMap(row -> row.values().stream()).toList());
    }

    @SuppressWarnings("unchecked") // Hibernate declares a column's binder as a raw type.
    private static Map<String, Sql.Parameter> byColumn(
            Object row, EntityPersister mapping, SessionImplementor session) {
        Map<String, Sql.Parameter> values = new LinkedHashMap<>();
        JdbcValueConsumer collect = (index, value, column) -> {
            if (column.isInsertable()) {
                ValueBinder<Object> binder = column.getJdbcMapping().getJdbcValueBinder();
                values.put(
                        column.getSelectionExpression(),
                        (statement, place) -> binder.bind(statement, value, place, session));
            }
        };
        mapping.forEachAttributeMapping(attribute -> attribute.decompose(attribute.getValue(row), collect, session));
        return values;
    }

    private static String repeated(String part, int times) {
        return String.join(", ", Collections.nCopies(times, part));
    }
}
