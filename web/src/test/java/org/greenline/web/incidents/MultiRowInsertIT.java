package org.greenline.web.incidents;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.UserTransaction;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.greenline.incidents.Call;
import org.greenline.incidents.CallDesk;
import org.greenline.incidents.Turnout;
import org.greenline.incidents.Whereabouts;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Roles;
import org.greenline.schema.database.MultiRowInsert;
import org.greenline.schema.database.NumberedRow;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.UnitStatus;
import org.greenline.web.harness.ContainerTest;
import org.junit.jupiter.api.Test;

class MultiRowInsertIT extends ContainerTest {

    private static final Instant AT = Instant.parse("2025-08-01T21:15:30.123456Z");

    @Inject
    CallDesk calls;

    @Inject
    UserTransaction transaction;

    @PersistenceContext
    EntityManager entities;

    @Test
    void linesOfTheLogAreReadBackWholeAndInOrder() throws Exception {
        assertReadBack(
                LogEntry.class,
                incident -> List.of(
                        new LogEntry(incident, AT, "night", LogKind.NOTE, "With no clause.", null),
                        new LogEntry(
                                incident,
                                AT,
                                "night",
                                LogKind.TASK,
                                "With one.",
                                new Citation("17", 2, "key", "17.1"))));
    }

    @Test
    void anAssignmentKeepsTheColumnsThatADispatchLeavesEmpty() throws Exception {
        assertReadBack(Assignment.class, incident -> {
            long unit =
                    entities.createQuery("select min(id) from Unit", Long.class).getSingleResult();
            Assignment assignment = new Assignment(incident, unit, "E1", null, AT);
            assignment.post("TF1", true);
            assignment.reach(UnitStatus.EN_ROUTE, AT.plusSeconds(60));
            assignment.dropOut();
            assignment.release(AT.plusSeconds(120));
            return List.of(assignment);
        });
    }

    private <T extends NumberedRow> void assertReadBack(Class<T> type, LongFunction<List<T>> rowsOn) throws Exception {
        Call call = Call.of("chest pain", Whereabouts.typed("Graton"), Map.of(), "MED");
        transaction.begin();
        try {
            long incident = as("night", Roles.DISPATCHER, () -> calls.take(call, Turnout.of(List.of()), null));
            List<T> rows = rowsOn.apply(incident);

            MultiRowInsert.of(rows, entities).run(entities);

            assertThat(entities.createQuery(
                                    "from " + type.getSimpleName() + " where incidentId = :id order by id", type)
                            .setParameter("id", incident)
                            .getResultList())
                    .usingRecursiveFieldByFieldElementComparatorIgnoringFields("id")
                    .containsExactlyElementsOf(rows);
        } finally {
            transaction.rollback();
        }
    }
}
