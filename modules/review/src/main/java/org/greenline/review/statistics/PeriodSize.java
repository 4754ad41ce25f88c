package org.greenline.review.statistics;

import static org.greenline.review.statistics.SqlText.time;

import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import org.greenline.kernel.BadInput;
import org.greenline.review.Period;

/** How many incidents opened in a period, of whatever kind, and between which times and ids. */
record PeriodSize(
        Period period, int incidents, Instant firstOpened, Instant lastOpened, long lowestId, long highestId) {
    private static final String SIZE = """
            select count(*), coalesce(min(opened_at), %3$s), coalesce(max(opened_at), %3$s), min(id), max(id)
            from (select id, opened_at from incident where %1$s order by opened_at limit %2$s) t""";

    /** Stops counting, and refuses the period, once it has more than the most. */
    static PeriodSize of(Period period, int most, ReportingConnection database) throws SQLException {
        PeriodSize size = database.list(
                        SIZE.formatted(opened(period), most + 1, time(period.from())),
                        row -> new PeriodSize(
                                period,
                                row.getInt(1),
                                row.getObject(2, OffsetDateTime.class).toInstant(),
                                row.getObject(3, OffsetDateTime.class).toInstant(),
                                row.getLong(4),
                                row.getLong(5)))
                .get(0);
        if (size.incidents > most) {
            throw new BadInput(
                    "from",
                    String.format(Locale.US, "Statistics cover up to %,d incidents. Choose a shorter period.", most));
        }
        return size;
    }

    /** The end of a condition that each one's id meets, which lets PostgreSQL read their rows in a table as one range. */
    String idRange() {
        return "between " + lowestId + " and " + highestId;
    }

    /** A condition on incidents. */
    static String opened(Period period) {
        return "opened_at >= " + time(period.from()) + " and opened_at < " + time(period.until());
    }

    List<String> types(ReportingConnection database) throws SQLException {
        return database.list(
                "select distinct event_type from incident where " + opened(period), row -> row.getString(1));
    }
}
