package org.greenline.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.Reply;

/** An account of a test's own, so that the demo accounts stay as other tests expect them. */
public record Staff(String username, String role) {
    public static final String PASSWORD = "ladder kettle moon";

    static String freshName() {
        return "test-" + UUID.randomUUID().toString().substring(0, 8);
    }

    /** An account with no password yet. */
    static Staff opened(String role) {
        Staff staff = new Staff(freshName(), role);
        Api.as("admin")
                .post("/accounts", Map.of("username", staff.username, "displayName", "Test", "roles", List.of(role)))
                .expect(201);
        return staff;
    }

    /** An account whose owner has chosen {@link #PASSWORD}. */
    public static Staff hired(String role) {
        Staff staff = opened(role);
        staff.choosePassword();
        return staff;
    }

    /** Has the password reset, and then chooses {@link #PASSWORD}. */
    void choosePassword() {
        String oneTime = resetPassword();
        assertThat(choosePassword(Console.signedIn(username, oneTime), oneTime, PASSWORD)
                        .status())
                .isEqualTo(303);
    }

    static Reply choosePassword(Console console, String current, String chosen) {
        return console.submit(
                "/access/password.xhtml",
                Map.of("currentPassword", current, "newPassword", chosen, "repeatedPassword", chosen, "save", ""));
    }

    String route() {
        return "/accounts/" + URLEncoder.encode(username, UTF_8);
    }

    String resetPassword() {
        return Api.as("admin")
                .post(route() + "/password-resets", "")
                .ok()
                .required("password")
                .asString();
    }

    Reply askForToken(String password) {
        return Api.anonymous().post("/tokens", Map.of("username", username, "password", password));
    }

    Api api() {
        return Api.withToken(askForToken(PASSWORD).ok().required("token").asString());
    }

    Reply amend(String newRole, boolean enabled) {
        return Api.as("admin")
                .send("PUT", route(), Map.of("displayName", "Test", "roles", List.of(newRole), "enabled", enabled));
    }
}
