package org.greenline.paging.channels;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.greenline.kernel.Position;
import org.greenline.resources.Addressing;
import org.greenline.resources.Location;
import org.greenline.schema.paging.PageKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageTextTest {
    private final Samples sample = new Samples();

    @Test
    void cadpageHasALineForEachField() {
        sample.narrative = "Smoke from the roof,\nall out at 12:02";

        assertThat(Cadpage.of(sample.message(), "Sonoma County", "")).isEqualTo("""
                CALL: STRUC Structure fire
                ADDR: 12 Oak St, Graton
                CITY: Graton
                ID: 12
                DATE: 07/04/2026
                TIME: 12:05:09
                UNIT: E8181, BC8
                INFO: Radio - command on Control 3. Paged 2026-07-04 12:05:09 PDT. \
                Caller - Smoke from the roof, all out at 12:02""");
    }

    @Test
    void aPointWithNoAddressGoesInPlaceOfOneAndNeverAsAMapPage() {
        sample.place = Samples.AT_A_SITE;
        sample.addressing = Addressing.UNKNOWN;

        assertThat(Cadpage.of(sample.message(), "Sonoma County", "CA").lines())
                .contains("PLACE: Ragle Ranch Park", "ADDR: 38.40000,-122.85000", "CITY: Sonoma County", "ST: CA")
                .noneMatch(line -> line.startsWith("MAP"));
    }

    @Test
    void anExactAddressKeepsItsWordsAndItsOwnTown() {
        sample.place =
                new Location("12 Oak St", new Position(38.43, -122.87), "12 Oak St, Graton", "GTN", false, false);

        assertThat(Cadpage.of(sample.message(), "Sonoma County", "").lines())
                .contains("ADDR: 12 Oak St", "CITY: Graton", "GPS: 38.43000,-122.87000")
                .noneMatch(line -> line.matches("(MAP|PLACE|ST):.*"));
    }

    @Test
    void aChangeIsSaidFirst() {
        sample.kind = PageKind.MOVE;
        sample.headline = "MOVED: STRUC Structure fire";
        sample.text = "Now at 12 Oak St, not at 21 Oak St.";

        assertThat(PageText.plain(sample.message()).lines()).startsWith(sample.headline, sample.text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "2 × engine|2 x engine",
                "“gun” – Ann’s|\"gun\" - Ann's",
                "niño en el ático, café|niño en el atico, café",
                "Пожар 🔥|Pozar ?",
                "cafe\u0301 $5 [rear]…|café $5 [rear]..."
            })
    void aTextIsFoldedToTheGsmAlphabet(String typed, String sent) {
        sample.narrative = typed;

        assertThat(PageText.sms(sample.message())).endsWith("Caller: " + sent);
    }

    @Property(tries = 200, seed = "13")
    void noTextHasACharacterOutsideTheGsmAlphabet(@ForAll String typed) {
        Samples any = new Samples();
        any.narrative = typed;
        String gsm = "@£$¥èéùìòÇ\nØøÅåΔ_ΦΓΛΩΠΨΣΘΞÆæßÉ !\"#¤%&'()*+,-./0123456789:;<=>?¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿"
                + "abcdefghijklmnopqrstuvwxyzäöñüà^{}\\[~]|€";

        assertThat(PageText.sms(any.message()).chars()).allMatch(it -> gsm.indexOf(it) >= 0);
    }

    @Property(tries = 200, seed = "18")
    void typedTextAddsNoLineAndNoName(@ForAll("typed") String typed) {
        Samples forged = new Samples();
        forged.narrative = "x" + typed;
        forged.text = "x" + typed;
        forged.place = Location.unlocated("x" + typed);

        String cadpage = Cadpage.of(forged.message(), "Sonoma County", "");
        assertThat(List.of(cadpage.split("\\R", -1)))
                .map(line -> line.substring(0, line.indexOf(':')))
                .containsExactly("CALL", "ADDR", "CITY", "ID", "DATE", "TIME", "UNIT", "INFO");
        assertThat(cadpage.replaceAll("(?m)^[A-Z]+:", "")).doesNotContainPattern("\\p{L}\\s*:");
        assertThat(PageText.plain(forged.message()).split("\\R", -1)).hasSize(7);
        assertThat(PageText.subject(forged.message())).doesNotContainPattern("\\R|=\\?");
    }

    @Provide
    Arbitrary<String> typed() {
        return Arbitraries.of(
                        "\n", "\r", "\u0085", "\u2028", "\u2029", "\f", "\0", " ", ":", "ADDR", "Bcc:", "=", "?", "é")
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }

    @ParameterizedTest
    @CsvSource({
        "2026-03-08T09:59:59Z, 01:59:59, PST",
        "2026-03-08T10:00:00Z, 03:00:00, PDT",
        "2026-11-01T08:30:00Z, 01:30:00, PDT",
        "2026-11-01T09:30:00Z, 01:30:00, PST"
    })
    void timesAreLocalAndNameTheirZoneAcrossDaylightSaving(Instant postedAt, String wallClock, String zone) {
        sample.postedAt = postedAt;

        assertThat(PageText.plain(sample.message())).contains(wallClock + " " + zone);
        assertThat(Cadpage.of(sample.message(), "Here", "")).contains("TIME: " + wallClock, wallClock + " " + zone);
    }

    @Test
    void aPageOverTwoMinutesOldIsMarkedLateAndKeepsItsOwnTime() {
        sample.age = Duration.ofMinutes(2);
        assertThat(PageText.plain(sample.message())).doesNotContainIgnoringCase("late");

        sample.age = Duration.ofSeconds(121);
        sample.closed = true;
        Message late = sample.message();
        assertThat(PageText.subject(late)).startsWith("LATE STRUC");
        assertThat(PageText.sms(late))
                .startsWith("LATE STRUC")
                .contains("dates from 2026-07-04 12:05:09 PDT", "since been closed");
        assertThat(Cadpage.of(late, "Here", "")).startsWith("CALL: LATE STRUC").contains("TIME: 12:05:09");
        assertThat(Webhook.json("tone 3", late)).contains("\"late\":true", "2026-07-04T12:05:09-07:00");
    }

    @Test
    void aLongTextMessageLosesTheEndOfTheNarrative() {
        sample.narrative = "x".repeat(2000);

        assertThat(PageText.sms(sample.message()))
                .hasSize(1600)
                .contains("12 Oak St", "E8181, BC8")
                .endsWith("x...");
    }

    @Test
    void aLongSubjectLosesNoHalfOfACharacter() {
        for (String start : List.of("", "x")) {
            sample.place = Location.unlocated(start + "🔥".repeat(200));

            assertThat(PageText.subject(sample.message())).endsWith("🔥...");
        }
    }
}
