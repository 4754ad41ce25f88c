package org.greenline.commandline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.guidelines.drafting.DraftClauses;
import org.greenline.incidents.Assessment;
import org.greenline.incidents.Call;
import org.greenline.incidents.Turnout;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.DecisionResult;
import org.greenline.incidents.intake.CallAdvice;
import org.greenline.incidents.intake.TakeCall;
import org.greenline.schema.incidents.LogEntry;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An older manual may have a type that no card serves. The call still gets units. */
class FallbackDispatchTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "VEHF"   | "OTHER"  | VEHF has no run card.
            "ENGINE" | "Engine" | The run card for VEHF asks for “Engine”, which is no kind of unit.
            """)
    void theFormAndTheDispatchUseTheNextAdvisedTypesCardAndSaySo(String from, String to, String fault) {
        Manual starter = StarterManual.history().latest();
        Edition cards = starter.edition("RC").orElseThrow();
        ClauseText card = cards.clause("VEHF").orElseThrow();
        ClauseText spoiled = card.with(
                List.of(new RuleText("run-card", card.rules().get(0).json().replace(from, to))));
        InMemoryCentre centre = new InMemoryCentre(starter.with(
                cards.with(new DraftClauses(cards.clauses()).with(spoiled).clauses())));
        CallAdvice advice =
                CallAdvice.of(centre, Call.of("car on fire", new Whereabouts("9 Elm St", null, null), Map.of(), ""));
        String notice = fault + " The units are those of VEHFUL, the next advised type.";

        Assessment form = advice.assess(centre);
        Decision dispatch = DecisionResult.preview(
                        new TakeCall(advice, new Turnout(true, Set.of(), List.of()), null), centre)
                .decision();

        assertThat(form.advice().cautions().get(0).text()).isEqualTo(notice);
        assertThat(form.recommendation().units())
                .extracting(it -> it.unit().designator().text())
                .containsExactly("E9680");
        assertThat(dispatch.lines())
                .extracting(LogEntry::wording)
                .contains("Opened as VEHF at 9 Elm St (unlocated).", notice, "Dispatched E9680.");
    }
}
