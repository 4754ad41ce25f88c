package org.greenline.eventtypes.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.eventtypes.rules.EventTypeRuleKinds;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.archive.StarterManual;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A small sound guideline that shares nothing with the starter manual, with one fault at a time put into it. */
class PlantedFaultsTest {
    private static final Edition FRAME = StarterManual.editions(ZoneOffset.UTC).get(1);
    private static final RuleCatalogue RULES = new RuleCatalogue(List.of(new EventTypeRuleKinds()));

    private static final String LOW = "A fall of up to 20 feet.";
    private static final String HIGH = "A fall of more than 20 feet.";
    private static final String AT_THE_LIMIT =
            "criterion {type: 'LOW', weight: 50, all: ['a fall', 'level'], reason: 'Low'}";

    @Test
    void theSoundGuidelineHasNoFinding() {
        assertThat(check(LOW, HIGH, AT_THE_LIMIT)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Under 20 feet., Over 20 feet., Exactly 20 feet fits the wording of neither clause",
        "20 feet or less., At least 20 feet., Exactly 20 feet fits the wording of both clauses",
        "Up to 20 feet., Over 10 yards., An amount between 20 and 30 feet fits the wording of neither clause",
        "No more than 25 feet., Over 20 feet., An amount between 20 and 25 feet fits the wording of both clauses",
        "Up to 30 feet., Over 30 feet., 'The wording says “up to 30 feet”, but the rule’s limit is 20 feet.'"
    })
    void wordingThatPartsFromItsLimitIsFound(String low, String high, String message) {
        assertThat(check(low, high, AT_THE_LIMIT)).anyMatch(it -> it.startsWith(message));
    }

    @Test
    void anAmountThatNoCriterionTakesIsAGap() {
        assertThat(check(LOW, HIGH)).containsExactly("Exactly 20 feet is a gap: no criterion firmly fits it.");
    }

    @Test
    void anAnswerThatLeadsNowhereIsAGap() {
        assertThat(
                        planted(
                                "question {id: 'who', text: 'Who fell?', opening: true, choices: ["
                                        + "{id: 'a', label: 'A person', facts: ['a fall']}, {id: 'b', label: 'A cow', facts: ['a cow']}]}"))
                .singleElement()
                .asString()
                .startsWith("The answer “A cow” to “Who fell?” is a gap");
    }

    @Test
    void factsThatDependOnEachOtherAreFound() {
        assertThat(planted(
                        "inference {fact: 'wet', all: ['a fall'], unless: ['dry']}",
                        "inference {fact: 'dry', all: ['a fall'], unless: ['wet']}"))
                .hasSize(2)
                .allMatch(it -> it.contains("depends on itself"));
    }

    @Test
    void aSignThatNoCallCanShowIsFound() {
        assertThat(planted("signs {type: 'LOW', points: 2, words: ['step', '!!!']}"))
                .containsExactly("“!!!” is skipped in every call, so it is never a sign of LOW.");
    }

    @Test
    void twoTypesThatFitOneCallEquallyOverlap() {
        assertThat(planted("criterion {type: 'HIGH', weight: 50, all: ['a fall', 'level'], reason: 'High'}"))
                .singleElement()
                .asString()
                .startsWith("LOW and HIGH overlap");
    }

    @Test
    void aTypeWhoseOnlyCriterionIsAlwaysOutweighedIsUnreached() {
        assertThat(planted(
                        "event-type {code: 'CLIFF', name: 'Cliff'}",
                        "criterion {type: 'CLIFF', weight: 40, all: ['a fall', 'far'], reason: 'Far'}"))
                .singleElement()
                .asString()
                .startsWith("Nothing reaches CLIFF");
    }

    @Test
    void aTypeThatLeadsOnlyThroughAnothersExceptionIsReached() {
        assertThat(planted(
                        "event-type {code: 'CLIFF', name: 'Cliff'}",
                        "call-words {fact: 'a beach', phrases: ['beach']}",
                        "criterion {type: 'CLIFF', weight: 40, all: ['a beach'], reason: 'Beach'}",
                        "criterion {type: 'HIGH', weight: 45, all: ['a beach'], unless: ['a fall'], reason: 'Beach'}"))
                .isEmpty();
    }

    @Test
    void aCriterionThatExcludesWhatItNeedsIsFound() {
        assertThat(planted("criterion {type: 'LOW', weight: 9, all: ['far'], unless: ['far'], reason: 'Odd'}"))
                .containsExactly("A criterion for LOW both needs and excludes “far”, so it never fits.");
    }

    @Test
    void anAliasThatMeansAnotherTypeCollides() {
        assertThat(planted("event-type {code: 'ROPE', name: 'Rope', upgradeOnly: true, aliases: ['low', 'DROP']}"))
                .containsExactly(
                        "low is listed as an alias of ROPE, but is also a type of its own. Entering it gives LOW.",
                        "DROP is listed as an alias of ROPE, but is also a name of HIGH. Entering it gives HIGH.");
    }

    @Test
    void aliasesThatOnlyTheWordingListsAreCheckedToo() {
        assertThat(check(LOW, HIGH + " Also entered as DROP, LOW or PLUNGE.", AT_THE_LIMIT))
                .satisfiesExactly(
                        it -> assertThat(it).startsWith("LOW is listed as an alias of HIGH"),
                        it -> assertThat(it).startsWith("The wording lists PLUNGE"));
    }

    @Test
    void aTypeThatARuleNamesOrTheCentreAddedIsMissingFromTheGuideline() {
        assertThat(planted(
                        "notification {types: ['ROPE', 'ZIP'], task: 'Tell the park'}",
                        "event-type {code: 'ROPE', name: 'Rope', upgradeOnly: true, local: true}"))
                .satisfiesExactly(
                        it -> assertThat(it).startsWith("ROPE is missing from G-3 as issued"),
                        it -> assertThat(it).startsWith("A rule names ZIP"));
    }

    private static List<String> planted(String... rules) {
        return check(
                LOW,
                HIGH,
                Stream.concat(Stream.of(AT_THE_LIMIT), Stream.of(rules)).toArray(String[]::new));
    }

    private static List<String> check(String low, String high, String... more) {
        Edition edition = FRAME.with(List.of(
                clause(
                        "LOW",
                        low,
                        "event-type {code: 'LOW', name: 'Low fall'}",
                        "call-words {fact: 'a fall', phrases: ['fell']}",
                        "unit-of-measure {words: ['foot', 'feet'], size: 1, measure: 'feet'}",
                        "unit-of-measure {words: ['yard'], size: 3, measure: 'feet'}",
                        "amount-limit {id: 'height', amount: 20, measure: 'feet', below: 'near', exactly: 'level',"
                                + " above: 'far', question: 'How far?', all: ['a fall']}",
                        "criterion {type: 'LOW', weight: 50, all: ['a fall', 'near'], reason: 'Low'}"),
                clause(
                        "HIGH",
                        high,
                        "event-type {code: 'HIGH', name: 'High fall', aliases: ['DROP']}",
                        "criterion {type: 'HIGH', weight: 60, all: ['a fall', 'far'], reason: 'High'}"),
                clause("MORE", "", more)));
        return EventTypeCheck.of(new Manual(List.of(edition)), RULES).stream()
                .map(Finding::message)
                .toList();
    }

    /** Each rule is its kind, then its JSON with bare names and single quotes. */
    private static ClauseText clause(String key, String wording, String... rules) {
        List<RuleText> texts = Stream.of(rules)
                .map(rule ->
                        rule.replaceAll("(\\w+):", "'$1':").replace('\'', '"').split(" ", 2))
                .map(parts -> new RuleText(parts[0], parts[1]))
                .toList();
        return new ClauseText(key, key, 0, "", wording, "", texts);
    }
}
