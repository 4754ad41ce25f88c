package org.greenline.drills;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.harness.BrowserConsole;
import org.greenline.harness.Client;
import org.greenline.harness.Launch;
import org.greenline.harness.Postgres;
import org.greenline.harness.Timings;
import org.greenline.harness.Workload;
import org.greenline.web.guidelines.Drafting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two nodes behind the TLS proxy, as people at consoles meet them. Needs nginx and openssl. */
class FailoverDrill {

    private static final String TYPED = "Smoke from the roof, the neighbour thinks that someone is home";
    private static final String SPILL = "about 7 gallons of diesel spilled in the parking lot";

    @TempDir
    Path folder;

    @Test
    void consolesCarryOn() throws Exception {
        try (Postgres postgres = new Postgres(folder);
                Launch north = Launch.demo(folder.resolve("north"), postgres.settings());
                Launch south = Launch.demo(folder.resolve("south"), postgres.settings())) {
            north.awaitLine("Ctrl-C");
            south.awaitLine("Ctrl-C");
            List<Client> nodes = List.of(north.as("dispatcher"), south.as("dispatcher"));
            try (TlsProxy proxy = new TlsProxy(folder, north, south)) {
                aRevisionTakesEffectOnBothAtItsTime(proxy, nodes);

                Page console = BrowserConsole.at(proxy.address(), "dispatcher");
                assertThat(console.locator("#live")).hasText("Live");
                assertTrue(console.context().cookies().stream()
                        .filter(it -> it.name.equals("greenline_session"))
                        .allMatch(it -> it.secure));
                console.keyboard().type(TYPED);
                aConsoleSaysThatTheDatabaseIsDownAndRecovers(console, postgres);

                await().until(() -> nodes.stream()
                                .mapToDouble(it -> it.metric("greenline_consoles"))
                                .sum()
                        == 1);
                boolean atNorth = nodes.get(0).metric("greenline_consoles") == 1;
                theDispatcherFinishesTheCallAtTheOtherNode(
                        console, atNorth ? north : south, nodes, nodes.get(atNorth ? 1 : 0));
                console.context().close();
            }
        }
    }

    private static void aRevisionTakesEffectOnBothAtItsTime(TlsProxy proxy, List<Client> nodes) {
        List<Page> seats = Stream.of("admin", "chair", "director")
                .map(account -> BrowserConsole.at(proxy.address(), account))
                .toList();
        Page admin = seats.get(0);
        BrowserConsole.draftASpillLimitOfTen(admin, BrowserConsole.revisionOfG3(nodes.get(0)));
        Drafting.follow(admin, "Edit details");
        Instant effective = Instant.now().plusSeconds(30).truncatedTo(ChronoUnit.SECONDS);
        Drafting.field(admin, "What changes, and why").fill("The spill limit rises to ten gallons.");
        Drafting.field(admin, "Takes effect")
                .fill(LocalDateTime.ofInstant(effective, ZoneId.of("America/Los_Angeles"))
                        .toString());
        Drafting.press(admin, "Save details");
        Drafting.expect(admin, "Details saved");
        String review = Drafting.submit(admin);
        seats.subList(1, 3).forEach(approver -> Drafting.sign(approver, review));
        seats.forEach(seat -> seat.context().close());

        await().atMost(Duration.ofMinutes(1))
                .until(() -> nodes.stream().anyMatch(node -> advised(node).equals("HC")));
        assertTrue(Instant.now().isAfter(effective), "The rule changed before its time");
        nodes.forEach(node -> assertEquals("HC", advised(node)));
    }

    private static void aConsoleSaysThatTheDatabaseIsDownAndRecovers(Page console, Postgres postgres) throws Exception {
        postgres.stop();
        assertThat(console.locator("#stale")).containsText("The database does not answer");
        console.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/screenshots/database-down.png")));
        postgres.start();
        long back = System.nanoTime();
        assertThat(console.locator("#live")).hasText("Live");
        Timings.report("Live again %.1f s after the database", (System.nanoTime() - back) / 1e9);
    }

    private static void theDispatcherFinishesTheCallAtTheOtherNode(
            Page console, Launch doomed, List<Client> nodes, Client survivor) throws Exception {
        console.locator("[id='call:location_input']").fill("Sebastopol");
        try (Workload load = new Workload(nodes, 3)) {
            load.awaitMore(200);
            long killed = System.nanoTime();
            doomed.kill();
            await().atMost(Duration.ofMinutes(1)).until(() -> survivor.metric("greenline_consoles") == 1);
            assertThat(console.locator("#live")).hasText("Live");
            long live = System.nanoTime();
            assertThat(console.locator("[id='call:narrative']")).hasValue(TYPED);
            console.locator("[id='call:narrative']").press("Control+Enter");
            assertThat(console.locator("#incident")).containsText(TYPED);
            Timings.report(
                    "After the kill: live in %.1f s, and the call dispatched and shown in %.1f s",
                    (live - killed) / 1e9, (System.nanoTime() - killed) / 1e9);
            load.stop();
            assertEquals(List.of(), load.faults());
            load.assertNothingIsLostOrDoubled(survivor);
        }
    }

    private static String advised(Client node) {
        return node.post("/advice", Map.of("text", SPILL))
                .ok()
                .at("/candidates/0/code")
                .asString();
    }
}
