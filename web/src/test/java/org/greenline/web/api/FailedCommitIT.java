package org.greenline.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.LockTimeoutException;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.Map;
import org.greenline.access.ApiTokens;
import org.greenline.continuity.CommitBatch;
import org.greenline.incidents.Board;
import org.greenline.incidents.Call;
import org.greenline.incidents.CallDesk;
import org.greenline.incidents.IncidentChanged;
import org.greenline.incidents.IncidentDesk;
import org.greenline.incidents.Turnout;
import org.greenline.incidents.Whereabouts;
import org.greenline.kernel.Roles;
import org.greenline.web.harness.ContainerTest;
import org.junit.jupiter.api.Test;

/** A further call commits in a {@code @Transactional} bean, so its failure reaches {@link FailedCommits}. */
public class FailedCommitIT extends ContainerTest {

    private static final String TOKEN_NAME = "Failed commit";

    @Inject
    CallDesk calls;

    @Inject
    IncidentDesk desk;

    @Inject
    Board board;

    @Inject
    ApiTokens tokens;

    @Inject
    CommitFault fault;

    @Inject
    HttpServletRequest ownRequest;

    @Test
    void aRouteWhoseCommitFailsAnswersWithAProblemAndStoresNothing() throws Exception {
        Call call = Call.of("chest pain", Whereabouts.typed("Graton"), Map.of(), "MED");
        long incident = as("night", Roles.DISPATCHER, () -> calls.take(call, Turnout.of(List.of()), null));
        var logBefore = as("night", Roles.DISPATCHER, () -> board.log(incident));
        fault.strike(incident);
        try {
            HttpResponse<String> reply = post("/incidents/" + incident + "/calls", "{\"narrative\": \"he is awake\"}");

            assertThat(reply.statusCode()).isEqualTo(409);
            assertThat(reply.headers().firstValue("Content-Type").orElseThrow()).startsWith(Problem.MEDIA_TYPE);
            assertThat(reply.body()).contains("nothing was done");
            assertThat(as("night", Roles.DISPATCHER, () -> board.log(incident))).isEqualTo(logBefore);
        } finally {
            fault.clear();
            runAs("night", Roles.DISPATCHER, () -> desk.close(incident, ""));
            runAs(
                    "admin",
                    Roles.ADMIN,
                    () -> tokens.all().stream()
                            .filter(token -> token.name().equals(TOKEN_NAME))
                            .forEach(token -> tokens.revoke(token.id())));
        }
    }

    private HttpResponse<String> post(String route, String json) throws Exception {
        String token = as("admin", Roles.ADMIN, () -> tokens.issue("dispatcher", TOKEN_NAME));
        HttpRequest request = HttpRequest.newBuilder(
                        URI.create(ownRequest.getRequestURL().toString()).resolve(Api.ROOT + route))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString(json))
                .build();
        return HttpClient.newHttpClient().send(request, BodyHandlers.ofString());
    }

    /** Fails the commit of every change to one incident. */
    @ApplicationScoped
    public static class CommitFault {
        @Inject
        CommitBatch commitBatch;

        private volatile long incident;

        public void strike(long id) {
            incident = id;
        }

        public void clear() {
            incident = 0;
        }

        void onChange(@Observes IncidentChanged change) {
            if (change.equals(new IncidentChanged(incident))) {
                commitBatch.add(getClass(), () -> {
                    throw new LockTimeoutException();
                });
            }
        }
    }
}
