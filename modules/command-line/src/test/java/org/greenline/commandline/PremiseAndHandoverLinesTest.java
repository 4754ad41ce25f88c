package org.greenline.commandline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.greenline.handover.commands.AcknowledgeHandover;
import org.greenline.handover.commands.AddCentreEntry;
import org.greenline.handover.commands.StrikeCentreEntry;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.commands.ParsedLine;
import org.greenline.incidents.commands.ParsedLine.Certainty;
import org.greenline.premises.commands.AddPremiseNote;
import org.greenline.premises.commands.NoteTerms;
import org.greenline.premises.commands.WithdrawPremiseNote;
import org.greenline.schema.premises.PremiseNoteKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PremiseAndHandoverLinesTest {
    private static final InMemoryCentre CENTRE = new InMemoryCentre();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hazard dog in yard until 2027-06-01 | HAZARD      | dog in yard            | 2027-06-01
            hazard: dog in yard until           | HAZARD      | dog in yard            |
            access gate locked until 0700       | ACCESS      | gate locked until 0700 |
            INFO deaf resident until 6/1        | INFORMATION | deaf resident          | 6/1
            """)
    void aNoteHasAKindWordsAndPerhapsALastDay(String words, PremiseNoteKind kind, String text, String until) {
        assertThat(read("#12 premise " + words)).isEqualTo(AddPremiseNote.on(12, new NoteTerms(kind, text, until)));
    }

    @Test
    void aNoteAwayFromIncidentsNamesItsPlaceAndIsNeverAStatus() {
        assertThat(read("premise hazard at 12 Oak St, Graton: keep clear"))
                .isEqualTo(AddPremiseNote.at(
                        Whereabouts.typed("12 Oak St, Graton"),
                        new NoteTerms(PremiseNoteKind.HAZARD, "keep clear", null)));
        assertThat(read("premise withdraw 7")).isEqualTo(new WithdrawPremiseNote(7));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "E1 out of service",
                "E1 oos: flat tire",
                "moved to 12",
                "note the time!",
                "strike team is back",
                "E1 cancel"
            })
    void anEntryIsNeverReadAsAnotherCommand(String words) {
        assertThat(CommandGrammar.RULES)
                .filteredOn(rule -> rule.fits("log " + words))
                .hasSize(1);
        assertThat(read("log " + words)).isEqualTo(new AddCentreEntry(words));
    }

    @Test
    void anEntryIsStruckByItsNumberAndTheShiftIsTakenOverInSoManyWords() {
        assertThat(read("log strike 7 misheard!")).isEqualTo(new StrikeCentreEntry(7, "misheard"));
        assertThat(read("handover ack")).isEqualTo(new AcknowledgeHandover(null, true));
        assertThatThrownBy(() -> read("handover")).hasMessageContaining("handover ack");
        assertThatThrownBy(() -> read("#12 premise secured")).hasMessageContaining("hazard, access or information");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"log truck rolled over", "#12 premise hazard is gone", "#12 premise access blocked by a tree"})
    void radioTrafficIsInDoubtUntilItIsConfirmed(String line) {
        ParsedLine first = CENTRE.parse(line);
        ParsedLine second = CENTRE.parse(first.confirming());

        assertThat(first.certainty()).isEqualTo(Certainty.SENTENCE);
        assertThat(second.certainty()).isIn(Certainty.PLAIN, Certainty.CONFIRMED);
        assertThat((Object) second.command()).isEqualTo(first.command());
    }

    private static Object read(String line) {
        return CENTRE.parse(line).command();
    }
}
