package org.greenline.continuity.backup;

import java.math.BigDecimal;
import java.math.MathContext;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Base64;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The kinds of column that the migrations use, and how each is written as text. */
enum ColumnKind {
    TEXT(Types.VARCHAR, String.class, text -> text),
    WHOLE(Types.BIGINT, Long.class, Long::valueOf),
    FRACTION(Types.DOUBLE, Double.class, Double::valueOf),
    TRUTH(Types.BOOLEAN, Boolean.class, Boolean::valueOf),
    DAY(Types.DATE, LocalDate.class, LocalDate::parse),
    INSTANT(Types.TIMESTAMP_WITH_TIMEZONE, OffsetDateTime.class, OffsetDateTime::parse),
    BYTES(Types.VARBINARY, byte[].class, text -> Base64.getDecoder().decode(text)),
    IDENTIFIER(Types.OTHER, UUID.class, UUID::fromString);

    private final int sqlType;
    private final Class<?> javaType;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a pure function.
    private final Function<String, Object> parser;

    ColumnKind(int sqlType, Class<?> javaType, Function<String, Object> parser) {
        this.sqlType = sqlType;
        this.javaType = javaType;
        this.parser = parser;
    }

    /** By the name that H2 or PostgreSQL gives the type. */
    static ColumnKind named(String type) {
        return switch (type.toLowerCase(Locale.ROOT)) {
            case "character varying", "varchar" -> TEXT;
            case "bigint", "integer", "smallint", "int8", "int4", "int2", "bigserial" -> WHOLE;
            case "double precision", "float8" -> FRACTION;
            case "boolean", "bool" -> TRUTH;
            case "date" -> DAY;
            case "timestamp with time zone", "timestamptz" -> INSTANT;
            case "binary varying", "bytea" -> BYTES;
            case "uuid" -> IDENTIFIER;
            default -> throw new BackupFault("A backup cannot hold a column of type " + type + ".");
        };
    }

    @Nullable
    String read(ResultSet row, int column) throws SQLException {
        Object value = switch (this) {
            case WHOLE -> row.getLong(column);
            case BYTES -> row.getBytes(column);
            default -> row.getObject(column, javaType);
        };
        if (row.wasNull()) {
            return null;
        } else if (value instanceof byte[] bytes) {
            return Base64.getEncoder().encodeToString(bytes);
        } else if (value instanceof Double fraction) {
            // Not toString, whose digits differ from one Java to the next.
            return new BigDecimal(fraction).round(new MathContext(17)).toString();
        }
        return (value instanceof OffsetDateTime at ? at.toInstant() : value).toString();
    }

    void write(PreparedStatement insert, int column, @Nullable String text) throws SQLException {
        if (text == null) {
            insert.setNull(column, sqlType);
        } else {
            insert.setObject(column, parser.apply(text));
        }
    }
}
