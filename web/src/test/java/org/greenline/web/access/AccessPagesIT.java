package org.greenline.web.access;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.harness.Centre;
import org.greenline.web.harness.Widgets;
import org.junit.jupiter.api.Test;

class AccessPagesIT extends BrowserTest {

    @Test
    void aNewDispatcherGetsAnAccountAndChoosesAPassword() {
        String username = Staff.freshName();
        Page admin = adminAt("/access/accounts.xhtml");
        field(admin, "User name").fill(username);
        field(admin, "Name").fill("<b>Night</b> Shift");
        button(admin, "Add account").click();
        assertThat(admin.locator("#account")).containsText("Choose one or more");
        assertAccessible(admin);
        field(admin, "dispatcher").check();
        button(admin, "Add account").click();
        String oneTime = admin.locator(".secret").innerText();
        Widgets.find(admin, username);
        assertThat(admin.locator("#list")).containsText("<b>Night</b> Shift");
        screenshot(admin, "accounts");

        Page night = visitor();
        night.navigate("/sign-in.xhtml?next=/access/password.xhtml");
        signInAs(night, username, "a slip");
        assertThat(night.getByText("user name or password is wrong")).isVisible();
        assertThat(field(night, "Password")).isFocused();
        assertAccessible(night);
        screenshot(night, "sign-in");
        signInAs(night, username, oneTime);
        choose(night, oneTime, "short");
        assertThat(night.locator("#newPasswordMessage")).containsText("at least 12");
        assertAccessible(night);
        screenshot(night, "password");
        choose(night, oneTime, Staff.PASSWORD);
        assertThat(night.getByText("one-time password")).hasCount(0);

        button(admin, "Edit " + username).click();
        assertThat(field(admin, "dispatcher")).isChecked();
        // Their console finds out at once.
        allowConsoleError("401");
        allowConsoleError("WebSocket");
        field(admin, "Enabled").uncheck();
        button(admin, "Save").click();
        assertThat(admin.locator("#messages")).containsText("Saved " + username);
        night.reload();
        assertThat(button(night, "Sign in")).isVisible();
    }

    @Test
    void anAdminResetsAForgottenPassword() {
        Staff staff = Staff.opened("liaison");
        Page admin = adminAt("/access/accounts.xhtml");
        Widgets.find(admin, staff.username());
        button(admin, "Edit " + staff.username()).click();
        screenshot(admin, "account-edit");
        button(admin, "Reset password").click();
        Widgets.confirm(admin, "Reset the password of " + staff.username());
        staff.askForToken(admin.locator(".secret").innerText()).expect(403);
    }

    @Test
    void aTokenIsShownOnceAndWorksUntilRevoked() {
        String name = "Pager " + Staff.freshName();
        Page admin = adminAt("/access/tokens.xhtml");
        admin.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        field(admin, "Name").fill(name);
        Widgets.pick(admin, "Acts as", "admin");
        button(admin, "Issue token").click();
        Api api = Api.withToken(admin.locator(".secret").innerText());
        api.get("/accounts").ok();
        assertAccessible(admin);
        screenshot(admin, "tokens");

        admin.reload();
        assertThat(admin.locator(".secret")).hasCount(0);
        assertThat(admin.getByRole(AriaRole.ROW).filter(new Locator.FilterOptions().setHasText(name)))
                .not()
                .containsText("Never");
        button(admin, "Revoke " + name).click();
        Widgets.confirm(admin, "Revoke " + name + "?");
        assertThat(admin.locator("#messages")).containsText("Revoked");
        api.get("/accounts").expect(401);
    }

    @Test
    void whatWasTypedStaysWhileItsUserIsSignedOutAndIsTakenOnceTheyAreBack() {
        allowConsoleError("401");
        // The first tab's feed tries to connect again while its user is signed out.
        allowConsoleError("WebSocket");
        Page admin = adminAt("/access/accounts.xhtml");
        field(admin, "Name").fill("Half typed");
        Page tab = admin.context().newPage();
        tab.navigate("/access/password.xhtml");
        button(tab, "Sign out").click();
        assertThat(button(tab, "Sign in")).isVisible();

        button(admin, "Add account").click();
        assertThat(admin.locator("#unsent")).containsText("signed out");

        tab.navigate("/access/password.xhtml");
        signInAs(tab, "admin", Centre.PASSWORD);
        assertThat(button(tab, "Sign out")).isVisible();
        button(admin, "Add account").click();
        assertThat(admin.locator("#account")).containsText("A user name has");
        assertThat(admin.locator("#unsent")).isHidden();
        assertThat(field(admin, "Name")).hasValue("Half typed");
    }

    @Test
    void aPageForAnotherRoleSaysSo() {
        allowConsoleError("403");
        Page page = visitor();
        page.navigate("/access/accounts.xhtml");
        signInAs(page, "dispatcher", Centre.PASSWORD);
        assertThat(page.locator("h1")).hasText("Not allowed");
        assertAccessible(page);
    }

    private Page adminAt(String path) {
        Page page = visitor();
        page.navigate(path);
        signInAs(page, "admin", Centre.PASSWORD);
        page.waitForURL(Centre.at(path).toString());
        return page;
    }

    private static void signInAs(Page page, String username, String password) {
        field(page, "User name").fill(username);
        field(page, "Password").fill(password);
        button(page, "Sign in").click();
    }

    private static void choose(Page page, String current, String chosen) {
        field(page, "Current password").fill(current);
        field(page, "New password").fill(chosen);
        field(page, "New password again").fill(chosen);
        button(page, "Change password").click();
    }

    private static Locator field(Page page, String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    private static Locator button(Page page, String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }
}
