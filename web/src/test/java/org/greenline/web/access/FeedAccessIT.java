package org.greenline.web.access;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The live feed carries callers' words, so it must follow the sign-in that it was opened with. */
class FeedAccessIT extends BrowserTest {
    /** Resolves to the first answer. Playwright sets no time limit on a script. */
    private static final String ASK = """
            word => new Promise((answer, fail) => {
              setTimeout(() => fail(new Error(`No answer to ${word}`)), 30_000);
              const socket = new WebSocket(location.origin.replace("http", "ws") + "/live");
              socket.onclose = () => fail(new Error(`Closed before an answer to ${word}`));
              socket.onmessage = ({ data }) => (data === "ready" ? socket.send(word) : (answer(data), socket.close()));
            })""";

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    @Test
    void onlyStaffAreSentAPanel() {
        Shift.open("MED", "12 Quillfeather Lane");
        Page dispatcher = signIn("dispatcher");
        Page liaison = signIn("liaison");
        Page approver = signIn("chair");

        Assertions.assertThat((String) dispatcher.evaluate(ASK, "board")).contains("Quillfeather");
        for (String panel : List.of("board", "outstanding", "all-calls", "marks", "paging")) {
            Assertions.assertThat((String) dispatcher.evaluate(ASK, panel)).contains(panel, "\"whole\"");
            Assertions.assertThat(liaison.evaluate(ASK, panel)).isEqualTo("bye");
            Assertions.assertThat(approver.evaluate(ASK, panel)).isEqualTo("bye");
        }
    }

    @Test
    void anOpenBoardGetsNothingMoreOnceItsAccountLosesTheRole() {
        Staff mover = Staff.hired("dispatcher");
        Page board = boardOf(mover);
        allowConsoleError("403");

        mover.amend("approver", true).ok();

        assertCutOff(board, "This account may no longer see this screen");
    }

    @Test
    void signingOutInOneTabEndsTheFeedOfAnother() {
        Page board = boardOf(Staff.hired("dispatcher"));
        allowConsoleError("401");
        allowConsoleError("WebSocket");
        Page other = board.context().newPage();
        other.navigate("/guidelines/manual.xhtml");

        other.getByText("Sign out").click();

        assertCutOff(board, "You are signed out");
    }

    private Page boardOf(Staff staff) {
        Page board = signIn(staff.username(), Staff.PASSWORD);
        board.navigate("/incidents/board.xhtml");
        assertThat(board.locator("#no-incidents")).isVisible();
        return board;
    }

    private void assertCutOff(Page board, String why) {
        assertThat(board.locator("#stale")).containsText(why);
        Page colleague = signIn("supervisor");
        String row = "[data-incident='" + Shift.open("MED", "Graton") + "']";
        assertThat(colleague.locator(row)).isVisible();
        assertThat(board.locator(row)).hasCount(0);
    }
}
