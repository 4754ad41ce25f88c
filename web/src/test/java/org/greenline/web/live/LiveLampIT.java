package org.greenline.web.live;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.WebSocketRoute;
import java.time.Duration;
import java.time.Instant;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.harness.Network;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.Test;

/** The page's clock is stopped, and its timers run once a minute, as a hidden tab's may. */
class LiveLampIT extends BrowserTest {
    private static final long MINUTE = Duration.ofMinutes(1).toMillis();

    private Page page;
    private int connections;
    private boolean echoing = true;

    private void openAConsole() {
        page = signIn("supervisor");
        page.clock().install();
        page.clock().pauseAt(Instant.now().plusSeconds(3600).toEpochMilli());
        page.routeWebSocket("**/live", route -> {
            connections++;
            WebSocketRoute server = route.connectToServer();
            server.onMessage(frame -> {
                if (echoing) {
                    route.send(frame.text());
                }
            });
        });
        page.navigate("/incidents/keys.xhtml");
        assertThat(page.locator("#live")).hasText("Live");
    }

    @Test
    void aSilentConnectionIsNotLiveAtTheFirstTimer() {
        openAConsole();
        echoing = false;

        page.clock().fastForward(MINUTE);

        assertThat(page.locator("#live")).hasText("Not live");
        assertThat(page.locator("#stale")).containsText("This screen is stale");
    }

    @Test
    void aPageWhoseRedrawHangsIsNotLive() {
        long id = Shift.open("SER-PA", "Graton");
        page = signIn("supervisor");
        page.navigate("/incidents/incident.xhtml?id=" + id);
        assertThat(page.locator("#live")).hasText("Live");
        Network.HeldAnswer redraw = new Network(page).holdAnswerTo("requestIncident");

        Shift.closeEverything();

        assertThat(page.locator("#live")).hasText("Not live");
        redraw.release();
        assertThat(page.locator("#live")).hasText("Live");
    }

    @Test
    void aSilentConnectionIsReplaced() {
        openAConsole();
        echoing = false;
        page.clock().fastForward(MINUTE);
        page.clock().fastForward(MINUTE);
        assertThat(page.locator("#live")).hasText("Not live");

        echoing = true;
        page.clock().resume();
        assertThat(page.locator("#live")).hasText("Live");
        assertTrue(connections > 1, "The console connected again");
    }

    @Test
    void aConnectionThatAnswersIsKeptHoweverLateTheTimersRun() {
        openAConsole();
        for (int minute = 0; minute < 6; minute++) {
            page.clock().fastForward(MINUTE);
            assertThat(page.locator("#live")).hasText("Live");
        }
        assertEquals(1, connections);
    }
}
