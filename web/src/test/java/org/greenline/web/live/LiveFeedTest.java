package org.greenline.web.live;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.concurrent.ManagedScheduledExecutorService;
import jakarta.websocket.RemoteEndpoint;
import jakarta.websocket.Session;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.security.Principal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.BiFunction;
import org.greenline.access.Identity;
import org.greenline.access.Profile;
import org.greenline.access.SignIn;
import org.greenline.guidelines.ManualHistory;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.archive.StarterManual;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An echo tells a console that it is live, so it must get none while news may not reach it. */
@SuppressWarnings("UnnecessaryAssignment") // No container injects here.
class LiveFeedTest {
    private final Queue<Runnable> tasks = new ArrayDeque<>();
    private final PanelPublisher panelPublisher = new PanelPublisher();
    private final ManualWatch manual = new ManualWatch();
    private Duration now = Duration.ZERO;
    private boolean listingFails;

    private final ConnectedConsoles consoles = new ConnectedConsoles() {
        @Override
        boolean receivesEveryChange() {
            return true;
        }

        @Override
        List<ConsoleConnection> following(String name) {
            if (listingFails) {
                throw new OutOfMemoryError("A sample failure");
            }
            return super.following(name);
        }
    };

    @BeforeEach
    void wire() {
        consoles.timer = stub(ManagedScheduledExecutorService.class, this::enqueue);
        consoles.signIn = new SignIn() {
            @Override
            public Optional<Identity> bySession(String secret) {
                return Optional.of(new Identity(new Profile("pat", "Pat", List.of("dispatcher"), "", "", true), false));
            }
        };
        panelPublisher.threads = stub(ManagedExecutorService.class, this::enqueue);
        panelPublisher.consoles = consoles;
        panelPublisher.clock = Clock.systemUTC();
        panelPublisher.nanoTime = () -> now.toNanos();
        panelPublisher.panels = new PanelReader() {
            @Override
            Object whole(Panel panel) {
                return panel == Panel.MANUAL ? LiveFeedTest.this.manual.read() : "a reading";
            }
        };
    }

    /** The socket's stub also refuses an idle limit: see {@link IdleLimit}. */
    @Test
    void nothingIsSentDuringTheHandshake() {
        Connection console = new Connection();
        assertThat(console.heard).isEmpty();

        runTasks();
        assertThat(console.heard).containsExactly("ready");
    }

    @Test
    void afterAnErrorAConsoleIsHungUpOnAndGetsNoEcho() throws IOException {
        Connection console = new Connection();
        console.say("beat");

        console.feed.fail(new IOException("A sample failure"));
        console.say("beat");

        assertThat(console.heard).containsExactly("ready", "beat", "bye", "(closed)");
        assertThat(consoles.count()).isZero();
    }

    @Test
    void aWorkerThatFailsSendsConsolesAwayAndAnotherServesThemWhenTheyReturn() throws IOException {
        Connection console = new Connection();
        console.say("paging");
        listingFails = true;
        runTasks();
        assertThat(console.heard).containsExactly("ready", "bye");

        listingFails = false;
        now = now.plusMinutes(1);
        Connection returned = new Connection();
        returned.say("paging");
        runTasks();
        returned.say("beat");

        assertThat(returned.heard).hasSize(3).endsWith("beat");
        assertThat(returned.heard.get(1)).contains("a reading");
    }

    @Test
    void thereIsNoEchoWhileAReadingWaitsForAWorker() throws IOException {
        Connection console = new Connection();
        console.say("paging");
        tasks.clear();
        now = now.plusMinutes(1);

        console.say("beat");
        assertThat(console.heard).containsExactly("ready");

        runTasks();
        console.say("beat");
        assertThat(console.heard).hasSize(3).endsWith("beat");
    }

    @Test
    void aRevisionApprovedForLaterIsSentOnceAtTheFirstHeartbeatAfterItsTime() throws IOException {
        ManualHistory history = StarterManual.history();
        Instant due = history.edition("G-3", 2).orElseThrow().effectiveAt();
        manual.shelf = new ManualShelf() {
            @Override
            public ManualHistory history() {
                return history;
            }
        };
        manual.clock = Clock.fixed(due.minusMillis(1), ZoneOffset.UTC);
        Connection console = new Connection();
        console.say("manual");
        runTasks();
        console.say("beat");
        runTasks();
        assertThat(console.heard).hasSize(3).noneMatch(message -> message.contains("\"revision\":2"));

        manual.clock = Clock.fixed(due, ZoneOffset.UTC);
        for (int beat = 0; beat < 2; beat++) {
            console.say("beat");
            runTasks();
        }
        assertThat(console.heard)
                .filteredOn(message -> message.contains("\"revision\":2"))
                .hasSize(1);
    }

    private Object enqueue(String method, Object[] arguments) {
        tasks.add((Runnable) arguments[0]);
        return null;
    }

    private void runTasks() {
        while (!tasks.isEmpty()) {
            tasks.remove().run();
        }
    }

    private static <T> T stub(Class<T> type, BiFunction<String, Object[], Object> answer) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> answer.apply(method.getName(), arguments)));
    }

    private final class Connection {
        final List<String> heard = new ArrayList<>();
        final LiveFeed feed = new LiveFeed();
        final Session socket = stub(Session.class, (method, arguments) -> switch (method) {
            case "getUserPrincipal" -> (Principal) () -> "pat";
            case "getUserProperties" -> Map.of();
            case "getAsyncRemote" -> stub(RemoteEndpoint.Async.class, (send, sent) -> heard.add((String) sent[0]));
            case "close" -> heard.add("(closed)");
            default -> throw new UnsupportedOperationException(method);
        });

        Connection() {
            feed.consoles = consoles;
            feed.panelPublisher = panelPublisher;
            feed.manual = manual;
            feed.open(socket);
        }

        void say(String word) throws IOException {
            feed.hear(word, socket);
        }
    }
}
