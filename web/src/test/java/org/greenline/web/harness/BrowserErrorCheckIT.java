package org.greenline.web.harness;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;

/** A clean browser test means something only if the watchers can fail. */
class BrowserErrorCheckIT extends BrowserTest {

    @Test
    void aScriptThatThePolicyBlocksIsAFault() {
        Page page = signIn("admin");
        page.navigate("/access/accounts.xhtml");
        page.waitForConsoleMessage(() ->
                page.evaluate("() => { document.body.setAttribute('onclick', 'void 0'); document.body.click(); }"));

        assertThatThrownBy(this::assertNoFaults).hasMessageContaining("script-src");
        allowConsoleError("script-src");
        allowConsoleError("404");
    }

    @Test
    void aFieldWithNoLabelIsNotAccessible() {
        Page page = visitor();
        page.navigate("/sign-in.xhtml");
        assertAccessible(page);

        page.evaluate("() => document.body.append(document.createElement('input'))");
        assertThatThrownBy(() -> assertAccessible(page)).hasMessageContaining("must have labels");
    }
}
