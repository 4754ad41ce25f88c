package org.greenline.web.incidents;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.greenline.web.harness.Network;

/** A dispatcher at a console, with the network between it and the server. */
record DispatcherConsole(Page page, Network network) {

    static final Pattern INCIDENT_PAGE = Pattern.compile("incident\\.xhtml\\?id=\\d+");

    static DispatcherConsole at(Page page) {
        return new DispatcherConsole(page, new Network(page)).live();
    }

    DispatcherConsole live() {
        assertThat(page.locator("#live")).hasText("Live");
        return this;
    }

    DispatcherConsole open(long incident) {
        page.navigate("/incidents/incident.xhtml?id=" + incident);
        return live();
    }

    /** Presses a key that leads to another page, and waits for that page. */
    void leaveBy(String key, String toPage) {
        press(key);
        page.waitForURL("**/" + toPage + "*");
        live();
    }

    long awaitIncident() {
        page.waitForURL(INCIDENT_PAGE);
        live();
        return Long.parseLong(page.locator("#incident").getAttribute("data-id"));
    }

    void press(String key) {
        page.keyboard().press(key);
    }

    /** Key by key; a line break is Enter, and a tab is Tab. */
    void type(String keys) {
        String[] fields = keys.split("\t", -1);
        for (int i = 0; i < fields.length; i++) {
            if (i > 0) {
                press("Tab");
            }
            page.keyboard().type(fields[i]);
        }
    }

    void command(String line) {
        press("Alt+c");
        type(line + "\n");
    }

    /** Types a line, confirms it if asked, and fails with the answer unless it is done. Returns what was asked, if anything. */
    String say(String line) {
        String asked = "";
        lastAnswer().evaluate("it => it.className = 'last-answer'");
        enter(commandLine(), line);
        assertThat(lastAnswer()).hasClass(Pattern.compile("last-answer (DONE|REFUSED|PREVIEWED|NO_ANSWER)"));
        if (lastAnswer().getAttribute("class").endsWith("PREVIEWED")) {
            asked = undone().first().textContent();
            awaitEffect();
            press("Enter");
            assertThat(lastAnswer()).hasClass(Pattern.compile("last-answer (DONE|REFUSED)"));
        }
        Assertions.assertThat(lastAnswer().getAttribute("class"))
                .as("%s: %s", line, lastAnswer().textContent())
                .endsWith("DONE");
        return asked;
    }

    /** Sends the call on the form, once it is advised as this type. */
    long dispatch(String type) {
        assertThat(find("[id='call:advice']")).containsText(type);
        find("#dispatch").click();
        return awaitIncident();
    }

    static void enter(Locator field, String words) {
        field.fill(words);
        field.press("Enter");
    }

    /** Waits until the effect of the last line has been shown long enough to be confirmed. */
    void awaitEffect() {
        assertThat(button("Do it").first()).isEnabled();
    }

    Locator find(String selector) {
        return page.locator(selector);
    }

    Locator field(String label) {
        return page.getByLabel(label);
    }

    Locator note() {
        return find("[id='noting:note']");
    }

    Locator button(String name) {
        return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name));
    }

    Locator commandLine() {
        return find("[id='commandLine:command']");
    }

    Locator lastAnswer() {
        return find("[id='commandLine:answer']");
    }

    /** Newest first. */
    Locator undone() {
        return find("#undone-acts li");
    }

    Locator parked() {
        return find("#parked-calls li");
    }
}
