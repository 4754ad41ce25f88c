package org.greenline.web.live;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import org.greenline.web.harness.BrowserTest;
import org.junit.jupiter.api.Test;

class SoundIT extends BrowserTest {

    @Test
    void aConsoleSaysThatSoundIsOffWheneverAudioIsNotRunning() {
        Page page = signIn("dispatcher");
        page.addInitScript(Path.of("src/test/resources/scripts/held-audio.js"));
        page.reload();
        Locator notice = page.locator("#sound-off");
        assertThat(notice).isVisible();
        assertThat(notice).containsText("Sound is off");
        assertAccessible(page);
        screenshot(page, "sound-off");

        page.keyboard().press("a");
        page.waitForFunction("() => heldAudio.asked");
        assertThat(notice).isVisible();

        page.evaluate("() => heldAudio.become('running')");
        assertThat(notice).isHidden();

        page.evaluate("() => heldAudio.become('suspended')");
        assertThat(notice).isVisible();
    }

    @Test
    void aClickTurnsTheBrowsersOwnAudioOn() {
        Page page = signIn("dispatcher");
        page.addInitScript(
                "window.AudioContext = class extends AudioContext { constructor() { super(); window.audio = this; } }");
        page.reload();
        page.locator("h1").click();
        page.waitForFunction("() => audio.state === 'running'");
        page.evaluate("() => void audio.suspend()");
        assertThat(page.locator("#sound-off")).isVisible();

        page.locator("h1").click();

        assertThat(page.locator("#sound-off")).isHidden();
    }
}
