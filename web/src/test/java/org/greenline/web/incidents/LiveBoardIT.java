package org.greenline.web.incidents;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.WebSocketRoute;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.assertj.core.api.Assertions;
import org.greenline.web.harness.BrowserTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LiveBoardIT extends BrowserTest {

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    private static void command(Page page, String line) {
        page.keyboard().press("Alt+c");
        page.keyboard().insertText(line);
        page.keyboard().press("Enter");
    }

    private static Locator button(Page page, String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    @Test
    void whatOneConsoleDoesTheOtherShows() {
        Page board = signIn("supervisor");
        assertThat(board.locator("#no-incidents")).isVisible();
        Map<String, Object> call = Shift.incident("INV-S", "<img src=x> Sebastopol", "E8380");
        long id = Shift.dispatcher().post("/incidents", call).ok().get("id").asLong();
        Locator row = board.locator("[data-incident='" + id + "']");
        assertThat(row).containsText("<img src=x> Sebastopol");

        Page incident = signIn("dispatcher");
        command(incident, "#" + id);
        button(incident, "En route").click();
        assertThat(row).containsText("E8380 En route");

        incident.getByLabel("Note").fill("half a thought");
        command(board, "E8380 onscene");
        assertThat(incident.locator(".assigned .status")).hasText("On scene");
        assertThat(incident.getByLabel("Note")).hasValue("half a thought");

        incident.keyboard().press("Alt+t");
        incident.keyboard().insertText("veg");
        incident.keyboard().press("Enter");
        assertThat(row).containsText("Run card not filled");
        incident.locator("#balance").click();
        assertThat(row.locator(".unit")).hasCount(5);
        assertThat(row).not().containsText("Run card not filled");
        assertAccessible(board);
        board.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        assertAccessible(board);

        button(incident, "Add note").click();
        button(incident, "Strike").click();
        button(incident, "Strike through").click();
        assertThat(incident.locator(".log del")).hasText("half a thought");

        incident.getByText("Close the incident").click();
        button(incident, "Close and release every unit").click();
        incident.locator("#undone-acts").getByText("Do it").click();
        assertThat(row).hasCount(0);
        assertThat(board.locator("#units")).not().containsText("Not available");
        board.getByText("Past incidents").click();
        assertThat(board.locator("tbody tr").first()).containsText("#" + id);
    }

    @Test
    void aBoardIsSentOnlyWhatChangedAndAsksForNothing() {
        Shift.open("MED", "Healdsburg");
        long id = Shift.open("MED", "Graton", "E8380");
        Page board = signIn("supervisor");
        List<String> frames = new ArrayList<>();
        board.onWebSocket(socket -> socket.onFrameReceived(frame -> frames.add(frame.text())));
        board.reload();
        assertThat(board.locator(".canvas .pin.incident")).hasCount(2);
        assertThat(board.locator("#live")).hasText("Live");
        frames.clear();
        List<String> requests = new ArrayList<>();
        board.onRequest(request -> requests.add(request.url()));

        Shift.dispatcher()
                .post("/radio/commands", Map.of("command", "E8380 enroute"))
                .ok();

        assertThat(board.locator("[data-incident='" + id + "']")).containsText("E8380 En route");
        Assertions.assertThat(frames)
                .filteredOn(frame -> frame.contains("\"panel\":\"board\""))
                .singleElement()
                .asString()
                .contains("E8380")
                .doesNotContain("Healdsburg");
        Assertions.assertThat(requests).isEmpty();
    }

    @Test
    void aRefusedCommandSaysWhyAndComesBackToBeCorrected() {
        Page board = signIn("supervisor");

        command(board, "E8380 onscene");

        assertThat(board.locator("[id='commandLine:answer']")).containsText("E8380 is not on an incident");
        assertThat(board.locator("[id='commandLine:command']")).hasValue("E8380 onscene");
    }

    @Test
    void aBoardThatLosesItsFeedSaysSoAndCatchesUpByItself() {
        Page board = signIn("supervisor");
        AtomicBoolean down = new AtomicBoolean();
        List<WebSocketRoute> sockets = new ArrayList<>();
        board.routeWebSocket("**/live", socket -> {
            sockets.add(socket);
            if (!down.get()) {
                socket.connectToServer();
            }
        });
        board.reload();
        assertThat(board.locator("#live")).hasText("Live");

        down.set(true);
        sockets.forEach(WebSocketRoute::close);
        assertThat(board.locator("#stale")).containsText("This screen is stale");
        long missed = Shift.open("MED", "Graton");
        down.set(false);

        assertThat(board.locator("[data-incident='" + missed + "']")).isVisible();
        assertThat(board.locator("#stale")).isHidden();
    }
}
