package org.greenline.eventtypes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.eventtypes.Calls.first;
import static org.greenline.eventtypes.Calls.gravity;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** What must hold of any call. The calls are drawn from the labelled sets, and reworded. */
class AdvicePropertiesTest {
    private static final List<LabelledCall> CALLS = Stream.of("model-labelled.tsv", "cad-style.tsv")
            .flatMap(file -> LabelledCall.in(file).stream())
            .toList();

    private static final Pattern BREAK = Pattern.compile("[,;.] | // ");
    private static final Pattern MARKS = Pattern.compile("[,;:!?]|\\.(?!\\d)| [-/] |--+|//+");

    @Property(tries = 3000, seed = "15")
    void aGraveFactIsNeverLedByALesserTypeAndLowersNothing(
            @ForAll("calls") LabelledCall call, @ForAll("graveFacts") String fact, @ForAll boolean before) {
        int stated = call.advice().candidates().stream()
                .limit(1)
                .filter(Candidate::stated)
                .mapToInt(it -> gravity(it.code().text()))
                .sum();

        assertThat(gravity(first(call.adviceOn(joined(call, fact, before)))))
                .isGreaterThanOrEqualTo(Math.max(stated, gravity(first(fact))));
    }

    @Property(tries = 1000, seed = "16")
    void letterCaseChangesNothing(@ForAll("calls") LabelledCall call) {
        assertThat(first(call.adviceOn(call.text().toUpperCase(Locale.ROOT))))
                .isEqualTo(first(call.adviceOn(call.text().toLowerCase(Locale.ROOT))))
                .isEqualTo(first(call.advice()));
    }

    @Property(tries = 2000, seed = "17")
    void theChoiceOfMarksChangesNothing(
            @ForAll("calls") LabelledCall call, @ForAll("breaks") String mark, @ForAll("edges") String edge) {
        String typed = edge + BREAK.matcher(call.text()).replaceAll(mark) + edge;

        assertThat(first(call.adviceOn(typed))).isEqualTo(first(call.advice()));
    }

    @Property(tries = 3000, seed = "18")
    void courtesyAndProtocolWordingChangeNothing(
            @ForAll("calls") LabelledCall call, @ForAll("boilerplate") String wording, @ForAll boolean before) {
        assertThat(first(call.adviceOn(joined(call, wording, before)))).isEqualTo(first(call.advice()));
    }

    /** A mark can carry the meaning, as in "kitchen fire, alarm sounding", so this one cannot hold of every call. */
    @Test
    void leavingOutEveryMarkSeldomChangesTheAdvice() {
        List<LabelledCall> changed = CALLS.stream()
                .filter(call -> !first(call.adviceOn(MARKS.matcher(call.text()).replaceAll(" ")))
                        .equals(first(call.advice())))
                .toList();

        System.out.printf("Without marks, %d of %d calls get another first type%n", changed.size(), CALLS.size());
        assertThat(changed).hasSizeLessThan(CALLS.size() / 100);
    }

    private static String joined(LabelledCall call, String more, boolean before) {
        return before ? more + ". " + call.text() : call.text() + ". " + more;
    }

    @Provide
    Arbitrary<LabelledCall> calls() {
        return Arbitraries.of(CALLS);
    }

    @Provide
    Arbitrary<String> graveFacts() {
        return Arbitraries.of(
                "the house is on fire",
                "flames are coming from the attic",
                "people are trapped by the fire",
                "he has been shot",
                "a man was stabbed",
                "12 people are injured",
                "the driver is pinned in the wreck",
                "a plane crashed",
                "a worker is buried in a trench",
                "chlorine is leaking");
    }

    @Provide
    Arbitrary<String> breaks() {
        return Arbitraries.of(", ", "; ", ". ", "... ", "!! ", " // ", "\n", " ** ");
    }

    @Provide
    Arbitrary<String> edges() {
        return Arbitraries.of("", "!!!", "...", "?", "\"", " *** ");
    }

    @Provide
    Arbitrary<String> boilerplate() {
        return Arbitraries.of(
                "please",
                "thank you so much",
                "sorry to bother you",
                "would like someone to check it out",
                "can you send someone",
                "please hurry",
                "ProQA case entry complete",
                "ProQA Fire",
                "Chief Complaint:",
                "Caller Statement:",
                "Weapons no hazards no",
                "Weapons: No. Hazards: No",
                "Class of service: RESD",
                "The caller is on scene (1st party)",
                "COVID screen negative");
    }
}
