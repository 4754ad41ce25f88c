package org.greenline.web.incidents;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.harness.Network;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MaydayJourneyIT extends BrowserTest {
    private DispatcherConsole seat;
    private long fire;

    @BeforeEach
    void workAFire() {
        fire = Shift.open("STRUC", "Coffey Park", "E1", "E2");
        seat = DispatcherConsole.at(signIn("dispatcher"));
    }

    @AfterEach
    void leaveTheCentreAsItWas() {
        Shift.closeEverything();
    }

    @Test
    void oneThatIsTypedOverANewCallIsRaisedWithOneKey() {
        seat.leaveBy("Alt+n", "call.xhtml");
        seat.type("E2 mayday trapped upstairs");
        assertThat(seat.find("#stray-mayday")).isVisible();

        seat.press("Shift+F9");

        assertThat(seat.find("#maydays")).containsText(Pattern.compile("MAYDAY E2.*#" + fire + ".*trapped upstairs"));
        assertThat(seat.find("#stray-mayday")).isHidden();
    }

    @Test
    void itWaitsBehindNoSlowLineAndIsSentAgainByItself() {
        allowConsoleError(Network.LOST);
        seat.network().delayRequest("hydrant");
        seat.command("#" + fire + " note hydrant is dry");
        seat.network().loseRequest("trapped");

        seat.command("E1 mayday trapped");

        assertThat(seat.find("#maydays")).containsText("MAYDAY E1");
        assertThat(seat.undone().first()).containsText("hydrant");
    }

    @Test
    void releasingItsUnitAsksFirst() {
        seat.say("Portable 1A mayday");

        Assertions.assertThat(seat.say("E1 clear"))
                .contains("A MAYDAY stands from Portable 1A. Would take it off #" + fire);
    }
}
