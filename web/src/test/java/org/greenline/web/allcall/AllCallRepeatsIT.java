package org.greenline.web.allcall;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.List;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.harness.Network;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AllCallRepeatsIT extends BrowserTest {

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    @Test
    void anAllCallAndItsDialogsDoNothingTwiceAfterALostAnswer() {
        allowConsoleError(Network.LOST);
        long fire = Shift.open("VEG", "Glen Ellen");
        Page page = signIn("supervisor");
        Network network = new Network(page);
        page.navigate("/all-call/send.xhtml?incident=" + fire);
        page.getByLabel("Their name").fill("Sample IC");
        page.getByLabel("Region 7").check();
        page.getByLabel("Staging site").fill(AllCalls.SITE);
        network.loseAnswerTo("key=");
        page.locator("#send").click();
        assertThat(page.locator("#refusal")).containsText("did not confirm");
        List<String> sentOnce = Shift.log(fire);

        page.locator("#send").click();

        page.waitForURL("**/all-call.xhtml*");
        assertThat(Shift.log(fire)).isEqualTo(sentOnce);

        assertThat(page.locator("#live")).hasText("Live");
        page.locator("#staff").click();
        network.loseAnswerTo("key=");
        page.keyboard().type("Sample Manager\n");
        assertThat(page.locator("#ask-refusal")).containsText("did not confirm");
        List<String> namedOnce = Shift.log(fire);

        page.keyboard().type(" Two\n");

        assertThat(page.locator("#ask-refusal"))
                .containsText("It was sent with “Sample Manager”. What you changed since was not");
        assertThat(Shift.log(fire)).isEqualTo(namedOnce).isNotEqualTo(sentOnce);
    }
}
