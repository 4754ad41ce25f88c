package org.greenline.web.incidents;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.UserTransaction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.greenline.incidents.Board;
import org.greenline.incidents.Call;
import org.greenline.incidents.CallDesk;
import org.greenline.incidents.IncidentDesk;
import org.greenline.incidents.Turnout;
import org.greenline.incidents.Whereabouts;
import org.greenline.kernel.Roles;
import org.greenline.web.harness.ContainerTest;
import org.hibernate.Session;
import org.hibernate.SessionEventListener;
import org.junit.jupiter.api.Test;

class BoardQueriesIT extends ContainerTest {

    @Inject
    CallDesk calls;

    @Inject
    IncidentDesk desk;

    @Inject
    Board board;

    @Inject
    UserTransaction transaction;

    @PersistenceContext
    EntityManager entities;

    private final List<Long> opened = new ArrayList<>();

    @Test
    void theBoardTakesNoMoreQueriesForTwelveNewIncidentsThanForTwoAndFewerOnceItHasThem() throws Exception {
        try {
            open(2);
            int forTwo = queriesForTheBoard();
            open(12);

            assertThat(queriesForTheBoard()).isEqualTo(forTwo);
            assertThat(queriesForTheBoard()).isPositive().isLessThan(forTwo);
        } finally {
            opened.forEach(id -> runAs("night", Roles.DISPATCHER, () -> desk.close(id, "")));
        }
    }

    private void open(int incidents) {
        for (int i = 0; i < incidents; i++) {
            Call call = Call.of("chest pain", Whereabouts.typed("Graton"), Map.of(), "MED");
            opened.add(as("night", Roles.DISPATCHER, () -> calls.take(call, Turnout.asRecommended(), null)));
        }
    }

    private int queriesForTheBoard() throws Exception {
        AtomicInteger queries = new AtomicInteger();
        transaction.begin();
        try {
            entities.unwrap(Session.class).addEventListeners(new SessionEventListener() {
                @Override
                public void jdbcExecuteStatementStart() {
                    queries.incrementAndGet();
                }
            });
            runAs("night", Roles.DISPATCHER, board::whole);
        } finally {
            transaction.rollback();
        }
        return queries.get();
    }
}
