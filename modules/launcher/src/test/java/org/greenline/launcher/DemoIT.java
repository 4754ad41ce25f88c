package org.greenline.launcher;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.greenline.harness.BrowserConsole;
import org.greenline.harness.Client;
import org.greenline.harness.Launch;
import org.greenline.web.guidelines.Drafting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What needs a database of its own, or a start without the demo. One story, because each start of the server is slow. */
class DemoIT {
    private static final String START = "Start a sample shift";

    @Test
    void theSampleShiftWaitsToBeAskedForAndIsRefusedOutsideTheDemo(@TempDir Path folder) throws Exception {
        Map<String, String> samePort = Map.of("GREENLINE_PORT", String.valueOf(Launch.freePort()));
        Page board;
        try (Launch demo = Launch.demo(folder, samePort)) {
            demo.awaitHealth();
            Client dispatcher = demo.as("dispatcher");
            board = BrowserConsole.at(demo, "supervisor");
            assertThat(board.getByText(START)).isVisible();
            assertThat(dispatcher.get("/incidents").ok()).isEmpty();
            assertThat(dispatcher.get("/units").ok().findValuesAsString("status"))
                    .hasSize(238)
                    .containsOnly("AVAILABLE");

            Page chair = BrowserConsole.at(demo, "chair");
            Drafting.press(chair, START);
            Drafting.expect(chair, "G-3, revision 3, awaits approval");
            assertThat(chair.locator(".documents .badge")).hasText(new String[] {"In review", "Sample"});
            assertSigningChangesTheAdvice(chair, BrowserConsole.at(demo, "director"), dispatcher);

            dispatcher.closeEverything();
            Drafting.press(board, START);
            Drafting.expect(board, "Its draft was left out. G-3 no longer says what the draft would change.");
            dispatcher.closeEverything();
            assertThat(board.getByText(START)).isVisible();
            demo.stop();
        }

        try (Launch live = new Launch(folder, samePort)) {
            live.awaitHealth();
            Drafting.press(board, START);
            Drafting.expect(board, "only when Greenline runs with --demo");
            assertThat(live.as("dispatcher").get("/incidents").ok()).isEmpty();
            for (String path : List.of("/incidents/board.xhtml", "/guidelines/manual.xhtml")) {
                board.navigate(path);
                assertThat(board.locator("#live")).hasText("Live");
                assertThat(board.getByText(START)).hasCount(0);
            }
            board.context().close();
        }
    }

    private static void assertSigningChangesTheAdvice(Page chair, Page director, Client dispatcher) {
        String review = chair.locator(".documents a").getAttribute("href");
        Drafting.sign(chair, review);
        assertThat(adviceOnASpill(dispatcher)).isEqualTo("HAZMAT");
        Drafting.sign(director, review);
        assertThat(adviceOnASpill(dispatcher)).isEqualTo("HC");
        chair.context().close();
        director.context().close();
    }

    private static String adviceOnASpill(Client client) {
        return client.post("/advice", Map.of("text", "8 gallons of diesel spilled"))
                .ok()
                .at("/candidates/0/code")
                .asString();
    }
}
