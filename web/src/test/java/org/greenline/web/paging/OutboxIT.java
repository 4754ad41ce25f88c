package org.greenline.web.paging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.kernel.Roles.ADMIN;
import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.LIAISON;

import com.sun.net.httpserver.HttpServer;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.UserTransaction;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.greenline.access.audit.AuditTrail;
import org.greenline.incidents.Call;
import org.greenline.incidents.CallDesk;
import org.greenline.incidents.IncidentDesk;
import org.greenline.incidents.Turnout;
import org.greenline.incidents.Whereabouts;
import org.greenline.kernel.Position;
import org.greenline.paging.Inbox;
import org.greenline.paging.Page;
import org.greenline.paging.PageView;
import org.greenline.paging.channels.Secret;
import org.greenline.paging.outbox.Outbox;
import org.greenline.paging.setup.Recipients;
import org.greenline.paging.setup.Switchboard;
import org.greenline.resources.Location;
import org.greenline.schema.paging.Audience;
import org.greenline.schema.paging.Hookup;
import org.greenline.schema.paging.MailSecurity;
import org.greenline.schema.paging.Medium;
import org.greenline.schema.paging.PageKind;
import org.greenline.web.harness.ContainerTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class OutboxIT extends ContainerTest {

    private static final String KEY = "sample-signing-key-in-the-container";

    @Inject
    CallDesk calls;

    @Inject
    IncidentDesk incidents;

    @Inject
    Outbox outbox;

    @Inject
    Inbox inbox;

    @Inject
    Switchboard channels;

    @Inject
    AuditTrail trail;

    @Inject
    UserTransaction transaction;

    @PersistenceContext
    EntityManager em;

    private final BlockingQueue<String> received = new LinkedBlockingQueue<>();
    private final String reference = UUID.randomUUID().toString();
    private long incident;
    private long channel;

    @Test
    void aPageIsSentOnlyIfItsCommandCommits() throws Throwable {
        withACapReceiver(() -> {
            transaction.begin();
            post(PageKind.ALL_CALL, "Refused");
            transaction.rollback();
            committed(() -> post(PageKind.ALL_CALL, "Committed"));

            assertThat(next()).contains("Committed", ">Alert<");
            assertThat(as("dispatcher", DISPATCHER, () -> inbox.on(incident)))
                    .extracting(PageView::headline)
                    .containsExactly("Committed");
        });
    }

    @Test
    void aPageLeftByADeadNodeGoesLateAndItsExpansionDoesNotOvertakeIt() throws Throwable {
        withACapReceiver(() -> {
            committed(() -> {
                long allCall = post(PageKind.ALL_CALL, "Regions 7 and 8");
                em.createNativeQuery("update posted_page set posted_at = ?1 where id = ?2")
                        .setParameter(1, Instant.now().minusSeconds(600))
                        .setParameter(2, allCall)
                        .executeUpdate();
                em.createNativeQuery("update page_delivery set state = 'SENDING', due_at = ?1 where page_id = ?2")
                        .setParameter(1, Instant.now().plusSeconds(1))
                        .setParameter(2, allCall)
                        .executeUpdate();
                post(PageKind.ALL_CALL, "Region 9");
            });

            assertThat(next()).contains("<headline>LATE Regions 7 and 8");
            assertThat(next()).contains("<headline>Region 9", ">Update<", "<references>");
            assertThat(as("dispatcher", DISPATCHER, () -> inbox.on(incident))
                            .get(1)
                            .outcome())
                    .isEqualTo("Sent late to 1 of 1");
        });
    }

    @Test
    void aLiaisonReadsTheAllCallButNoneOfTheCallersWords() throws Throwable {
        withACapReceiver(() -> {
            committed(() -> {
                outbox.post(new Page(
                        PageKind.DISPATCH,
                        incident,
                        "",
                        "An ordinary dispatch",
                        "",
                        Location.unlocated("The ridge"),
                        List.of()));
                post(PageKind.ALL_CALL, "For every agency");
            });

            assertThat(next()).contains("For every agency").doesNotContain("Ann Caller");
            assertThat(as("liaison", LIAISON, inbox::broadcasts).toString())
                    .contains("For every agency")
                    .doesNotContain("An ordinary dispatch", "Ann Caller");
        });
    }

    @Test
    void aSecretIsInNeitherTheDatabaseNorTheAuditTrail() throws Throwable {
        withACapReceiver(() -> committed(() -> {
            for (String table : List.of("paging_channel", "paging_channel_aud")) {
                List<?> rows = em.createNativeQuery("select * from " + table + " where id = " + channel)
                        .getResultList();
                assertThat(Arrays.deepToString(rows.toArray()))
                        .contains("Receiver")
                        .doesNotContain(KEY);
            }
        }));

        assertThat(as("admin", ADMIN, () -> trail.page("Paging", "", Long.MAX_VALUE))
                        .toString())
                .contains("Paging channel Receiver", "Recipient All-call", "Secret set at")
                .doesNotContain(KEY);
    }

    @Test
    void aTextThatIsNeverReportedOnEndsAsUnconfirmed() throws Throwable {
        withACapReceiver(() -> {
            committed(() -> {
                long page = post(PageKind.ALL_CALL, "Regions 7 and 8");
                em.createNativeQuery("""
                        update page_delivery set state = 'SENT', receipt = 'AWAITED', receipt_id = 'SM1', settled_at = ?1
                        where page_id = ?2""")
                        .setParameter(1, Instant.now().minusSeconds(601))
                        .setParameter(2, page)
                        .executeUpdate();
            });

            for (int i = 0; i < 600 && label().startsWith("Queued"); i++) {
                Thread.sleep(50);
            }

            assertThat(label()).isEqualTo("Sent, unconfirmed");
        });
    }

    private void withACapReceiver(Executable test) throws Throwable {
        HttpServer receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        receiver.createContext("/", exchange -> {
            received.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        });
        receiver.start();
        String url = "http://127.0.0.1:" + receiver.getAddress().getPort();
        Hookup hookup = new Hookup(Medium.CAP, url, MailSecurity.NONE, "", "cad@example.test", "", "", 30);
        Call call = Call.of(
                "Ann Caller sees smoke",
                new Whereabouts("The ridge", new Position(38.6, -123.05), false),
                Map.of(),
                "INV-S");
        incident = as("dispatcher", DISPATCHER, () -> calls.take(call, Turnout.of(List.of()), null));
        channel = as(
                "admin",
                ADMIN,
                () -> channels.add(new Switchboard.Entry("Receiver", true, hookup, new Secret(KEY)))
                        .id());
        try {
            as(
                    "admin",
                    ADMIN,
                    () -> channels.addRecipient(
                            channel, new Recipients.Entry(Audience.ALL_CALL, "", "", "county", true)));
            test.execute();
            awaitAllRecorded();
        } finally {
            runAs("admin", ADMIN, () -> channels.remove(channel));
            runAs("dispatcher", DISPATCHER, () -> incidents.close(incident, ""));
            receiver.stop(0);
        }
    }

    /** Otherwise stopping the receiver could cut an answer off, and leave an alert on the next test's console. */
    private void awaitAllRecorded() throws InterruptedException {
        for (int i = 0; i < 600 && as("dispatcher", DISPATCHER, inbox::status).underWay(); i++) {
            Thread.sleep(50);
        }
    }

    private String label() {
        return as("dispatcher", DISPATCHER, () -> inbox.on(incident))
                .get(0)
                .deliveries()
                .get(0)
                .label();
    }

    private long post(PageKind kind, String headline) {
        return outbox.post(new Page(kind, incident, reference, headline, "", Location.unlocated("Staging"), List.of()));
    }

    private void committed(Runnable command) throws Exception {
        transaction.begin();
        command.run();
        transaction.commit();
    }

    private String next() throws InterruptedException {
        return received.poll(60, SECONDS);
    }
}
