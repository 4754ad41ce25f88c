package org.greenline.web.sample;

import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;
import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.greenline.web.incidents.Shift.dispatcher;

import com.github.tomakehurst.wiremock.junit5.WireMockExtension;
import com.microsoft.playwright.Page;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.web.guidelines.Drafting;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.incidents.Shift;
import org.greenline.web.paging.SampleChannel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

/** A draft of G-3 is kept open here, so the shift leaves the shared manual alone. DemoIT signs the shift's own. */
class SampleShiftIT extends BrowserTest {
    private static final String START = "Start a sample shift";

    @RegisterExtension
    static final WireMockExtension TONES = WireMockExtension.newInstance()
            .options(options().bindAddress("127.0.0.1").dynamicPort())
            .build();

    private Page admin;
    private String draft;

    @BeforeEach
    void startADraft() {
        admin = signIn("admin");
        Drafting.start(admin, "G-3", 2);
        draft = admin.url();
        admin.navigate("/");
    }

    @AfterEach
    void clear() {
        Shift.closeEverything();
        Drafting.discard(admin, draft);
    }

    @Test
    void twoPeopleAtOnceStartOneShiftBesideACallOfTheirOwn() {
        long own = Shift.open("MED", "Healdsburg Plaza", "MEDIC680");
        Page board = signIn("supervisor");
        assertThat(board.getByText(START)).isVisible();
        assertAccessible(board);
        assertAccessible(admin);

        Drafting.press(admin, START);
        Drafting.press(board, START);

        Drafting.expect(admin, "ample shift");
        Drafting.expect(board, "ample shift");
        assertThat(Stream.of(admin, board).map(it -> it.locator("#messages").innerText()))
                .satisfiesExactlyInAnyOrder(
                        first -> assertThat(first)
                                .contains("started: 6 incidents", "draft was left out. G-3 has a draft already."),
                        second -> assertThat(second).contains("already on the board, so nothing was added"));
        assertThat(board.locator("#incidents tr")).hasCount(7);
        assertThat(board.locator("#incidents .sample")).hasCount(6);
        assertThat(board.getByText(START)).isHidden();
        assertThat(Shift.read(own).get("sample").asBoolean()).isFalse();
        assertThat(Shift.unitsOn(own)).containsExactly("MEDIC680");

        Shift.closeEverything();
        assertThat(board.getByText(START)).isVisible();
    }

    @Test
    void itShowsEachKindOfWorkMarkedAsASample() {
        Page liaison = signIn("liaison");
        liaison.navigate("/guidelines/manual.xhtml");
        assertThat(liaison.locator(".documents")).isVisible();
        assertThat(liaison.getByText(START)).hasCount(0);

        start();

        JsonNode incidents = dispatcher().get("/incidents").ok();
        assertThat(incidents.findValuesAsString("status"))
                .contains("DISPATCHED", "EN_ROUTE", "ON_SCENE", "TRANSPORTING", "REQUESTED", "CONFIRMED");
        JsonNode fire = incidents
                .valueStream()
                .filter(it -> it.get("eventType").asString().equals("STRUW"))
                .findFirst()
                .orElseThrow();
        assertThat(fire.get("alarmLevel").asInt()).isEqualTo(2);
        assertThat(fire.get("radio").toString()).contains("Control 3", "Tac 5");
        assertThat(Shift.logged(fire.get("id").asLong(), "fire showing")).isNotEmpty();
        assertThat(admin.locator("#all-calls .badge")).hasText("Sample");
        assertAccessible(admin);
        admin.locator("#all-calls a").click();
        assertThat(admin.locator("#summary h2")).containsText("4 confirmed");
        assertThat(admin.locator("#summary .badge.warning")).hasText("Sample");
        admin.locator("#summary h2 a").click();
        assertThat(admin.locator(".summary h2")).containsText("Sample: nobody is paged");
        liaison.navigate("/");
        assertThat(liaison.locator(".called").first().locator(".badge.warning")).hasText("Sample");
        assertThat(liaison.locator(".called .REQUESTED").first()).isVisible();
    }

    @Test
    void nobodyIsPagedForItThenOrLaterButACallOfOnesOwnStillPages() {
        TONES.stubFor(post("/tones").willReturn(ok()));
        try (SampleChannel channel = SampleChannel.webhook("http://127.0.0.1:" + TONES.getPort() + "/tones")) {
            channel.list("EVERY_PAGE", "Sample tones", "tones");
            start();
            String allCall = "/all-calls/" + dispatcher().get("/all-calls").ok().at("/0/id");
            Api.as("supervisor")
                    .post(allCall + "/staging-event", Map.of("channel", "Control 9"))
                    .ok();
            Shift.command("#" + dispatcher().get(allCall).ok().at("/stagingEvent/id") + " send E5260");
            Shift.closeEverything();
            long own = Shift.open("MED", "Graton", "E8480");

            List<JsonNode> pages = dispatcher()
                    .get("/pages")
                    .ok()
                    .valueStream()
                    .filter(it -> it.get("incident").asLong() >= own - 7)
                    .toList();
            assertThat(pages)
                    .filteredOn(it -> it.get("incident").asLong() != own)
                    .hasSizeGreaterThan(8)
                    .allSatisfy(it -> {
                        assertThat(it.get("headline").asString()).startsWith("Sample: ");
                        assertThat(it.get("deliveries")).isEmpty();
                    });
            await().atMost(Duration.ofSeconds(30))
                    .untilAsserted(() -> assertThat(TONES.getAllServeEvents())
                            .singleElement()
                            .satisfies(it -> assertThat(it.getRequest().getBodyAsString())
                                    .contains("E8480")));
        }
    }

    @Test
    void aStepThatIsRefusedLeavesNothingBehindAndSaysWhy() {
        List<String> ambulances = dispatcher()
                .get("/units")
                .ok()
                .valueStream()
                .filter(it -> it.get("kind").asString().equals("AMBULANCE")
                        && it.get("status").asString().equals("AVAILABLE"))
                .map(it -> it.get("designator").asString())
                .toList();
        report(ambulances, "OUT_OF_SERVICE");
        try {
            Drafting.press(admin, START);

            Drafting.expect(admin, "nothing was changed. Its call at Healdsburg Plaza was refused: Too few units");
            assertThat(dispatcher().get("/incidents").ok()).isEmpty();
            assertThat(dispatcher().get("/units").ok().findValuesAsString("status"))
                    .doesNotContain("DISPATCHED", "EN_ROUTE", "ON_SCENE");
        } finally {
            report(ambulances, "AVAILABLE");
        }
    }

    private void start() {
        Drafting.press(admin, START);
        Drafting.expect(admin, "Sample shift started");
    }

    private static void report(List<String> units, String status) {
        dispatcher()
                .post("/radio/statuses", Map.of("units", units, "status", status))
                .ok();
    }
}
