package org.greenline.web.harness;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Holds back or loses chosen Ajax requests of a page. A request is chosen by words in its body, such as the id of its
 * remote command. A test that loses one must allow the console error {@link #LOST}.
 */
public final class Network {

    public static final String LOST = "ERR_FAILED";

    private record Trap(String words, Consumer<Route> action) {}

    private final Page page;
    private final List<Trap> traps = new ArrayList<>();

    public Network(Page page) {
        this.page = page;
        page.route("**/*.xhtml*", route -> {
            String body = String.valueOf(route.request().postData());
            Trap trap = traps.stream()
                    .filter(it -> body.contains(it.words()))
                    .findFirst()
                    .orElse(null);
            if (trap == null) {
                route.resume();
            } else {
                traps.remove(trap);
                trap.action().accept(route);
            }
        });
    }

    /** The server does the next such request, and its answer never comes. */
    public void loseAnswerTo(String words) {
        traps.add(new Trap(words, route -> {
            route.fetch();
            route.abort();
        }));
    }

    /** The next such request never reaches the server. */
    public void loseRequest(String words) {
        traps.add(new Trap(words, Route::abort));
    }

    /** The next such request reaches the server only when the result is run. */
    public Runnable delayRequest(String words) {
        List<Route> held = new ArrayList<>();
        traps.add(new Trap(words, held::add));
        return () -> {
            page.waitForCondition(() -> !held.isEmpty());
            held.get(0).resume();
        };
    }

    /** The server does the next such request, and its answer waits to be released. */
    public HeldAnswer holdAnswerTo(String words) {
        HeldAnswer held = new HeldAnswer();
        traps.add(new Trap(words, route -> {
            held.route = route;
            held.answer = route.fetch();
        }));
        return held;
    }

    public final class HeldAnswer {
        private Route route;
        private APIResponse answer;

        private HeldAnswer() {}

        public void awaitServer() {
            page.waitForCondition(() -> answer != null);
        }

        public void release() {
            awaitServer();
            route.fulfill(new Route.FulfillOptions().setResponse(answer));
        }
    }
}
