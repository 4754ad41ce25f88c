package org.greenline.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.harness.Centre;
import org.greenline.web.harness.Reply;
import org.junit.jupiter.api.Test;

class RequestSecurityIT extends ApiTest {

    /** A browser would refuse to follow a form's redirect to plain http. */
    @Test
    void behindAProxyWithTlsARedirectStaysOnHttps() {
        Reply home = Console.signedIn("dispatcher", Centre.PASSWORD).get("/", "X-Forwarded-Proto", "https");

        assertThat(home.header("Location")).startsWith("https://").endsWith("/incidents/call.xhtml");
    }

    private static final String SIGN_IN = "/sign-in.xhtml";
    private static final String[] AJAX = {"Faces-Request", "partial/ajax"};

    @Test
    void aStrangerIsSentToSignInAndAScriptIsToldSo() {
        Console stranger = new Console();
        assertThat(stranger.get("/access/tokens.xhtml?a=b").header("Location"))
                .isEqualTo(SIGN_IN + "?next=%2Faccess%2Ftokens.xhtml%3Fa%3Db");
        stranger.post("/access/tokens.xhtml", Map.of(), AJAX).expect(401);
        stranger.get("/live/board").expect(401);
    }

    @Test
    void noSpellingOfAnOpenPathLeadsToAClosedPage() {
        for (String path : List.of(
                "/health/%2e%2e/access/accounts.xhtml",
                "/sign-in.xhtml/..;/access/accounts.xhtml",
                "/jakarta.faces.resource/units.xhtml",
                "/jakarta.faces.resource/units.xhtml.xhtml",
                "/WEB-INF/web.xml")) {
            assertThat(new Console().get(path).status()).as(path).isIn(303, 400, 404);
        }
    }

    @Test
    void signingInNeverLeadsToAnotherSite() {
        Reply reply = new Console().submit(SIGN_IN + "?next=//other.invalid", typed());
        assertThat(reply.header("Location")).isEqualTo("/");
        assertThat(reply.response().headers().allValues("Set-Cookie"))
                .hasSize(2)
                .allSatisfy(cookie -> assertThat(cookie).contains("HttpOnly", "SameSite=Lax"));
    }

    @Test
    void aFormFromAnotherOriginIsRefusedEvenWithTheToken() {
        Console console = new Console();
        assertThat(console.submit(SIGN_IN, typed(), "Origin", "http://other.invalid")
                        .status())
                .isEqualTo(403);
        assertThat(console.submit(SIGN_IN, typed(), "Sec-Fetch-Site", "same-site")
                        .status())
                .isEqualTo(403);
        assertThat(console.isSignedIn()).isFalse();
    }

    @Test
    void signingOutNeedsTheTokenAndEndsTheSessionOnTheServer() {
        Console console = Console.signedIn("liaison", Centre.PASSWORD);
        Console copy = new Console();
        copy.cookies.putAll(console.cookies);

        assertThat(console.post("/sign-out", Map.of()).status()).isEqualTo(403);
        assertThat(console.post("/sign-out", Map.of("csrf", "x".repeat(43))).status())
                .isEqualTo(403);
        assertThat(console.get("/access/password.xhtml?jakarta.faces.ViewState=stateless")
                        .status())
                .isEqualTo(403);
        assertThat(copy.isSignedIn()).isTrue();

        console.post("/sign-out", Map.of("csrf", console.cookies.get("greenline_csrf")));
        assertThat(copy.isSignedIn()).isFalse();
    }

    @Test
    void theCookieReadsTheApiButChangesNothingAndOpensNoSocketFromElsewhere() {
        Console admin = Console.signedIn("admin", Centre.PASSWORD);
        admin.get("/api/v1/accounts").ok();
        admin.post("/api/v1/accounts/liaison/password-resets", Map.of()).expect(401);
        admin.get("/live/board", "Origin", "http://other.invalid").expect(403);
    }

    @Test
    void aPageHasOnePolicyThatAllowsOnlyItsOwnScripts() {
        Reply page = new Console().get(SIGN_IN);
        assertThat(page.response().headers().allValues("Content-Security-Policy"))
                .singleElement()
                .asString()
                .contains("default-src 'self';", "frame-ancestors 'none'")
                .containsPattern("script-src 'self' 'nonce-[^']+';");
        assertThat(page.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(page.header("Cache-Control")).isEqualTo("no-store");
    }

    @Test
    void anErrorPageGivesNothingAway() {
        Console console = Console.signedIn("liaison", Centre.PASSWORD);
        Map.of("/missing.xhtml", 404, "/missing", 404, "/access/accounts.xhtml", 403, "/sign-out", 405)
                .forEach((path, status) -> {
                    Reply page = console.get(path);
                    assertThat(page.status()).as(path).isEqualTo(status);
                    assertThat(page.body()).contains("Back to the console").doesNotContain("Exception", "Payara");
                    assertThat(page.header("Content-Security-Policy")).isNotEmpty();
                });
    }

    @Test
    void aFormThatTheServerHasForgottenSaysSo() {
        Console admin = Console.signedIn("admin", Centre.PASSWORD);
        Map<String, String> stale = Map.of("jakarta.faces.ViewState", "1:2");
        assertThat(admin.submit("/access/accounts.xhtml", stale).body()).contains("This screen has expired");
        admin.submit("/access/accounts.xhtml", stale, AJAX).expect(410);
    }

    private static Map<String, String> typed() {
        return Map.of("username", "liaison", "password", Centre.PASSWORD, "submit-sign-in", "");
    }
}
