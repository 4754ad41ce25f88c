package org.greenline.commandline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.greenline.casualties.commands.HospitalWord;
import org.greenline.casualties.commands.OfferBeds;
import org.greenline.casualties.commands.SetDiversion;
import org.greenline.casualties.counts.Patients;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.ParsedLine;
import org.greenline.kernel.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CasualtyGrammarTest {
    private static final String MEMORIAL = "Santa Rosa Memorial Hospital";

    private final InMemoryCentre centre = new InMemoryCentre();

    private Command<?> read(String line) {
        return centre.parse(line).command();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#12 patients",
                "#12 patients 8 immediate 12 delayed",
                "#12 patients undo",
                "#12 patients trip 2 none",
                "#12 patients 3 red still on scene",
                "#12 patients released 6 minor to Kaiser by bus",
                "MEDIC301 took 2 delayed to Sutter",
                "#12 medic 301 took 1 red",
                "#12 note 5 took the stairs",
                "MEDIC301 note took 2",
                "MEDIC301 transporting 2 delayed to Memorial",
                "beds Healdsburg Hospital",
                "beds Memorial 5",
                "diversion Healdsburg Hospital",
                "diversion Memorial clear",
                "diversion Memorial cancel",
                "log 2 took over"
            })
    void oneRuleFitsEachLine(String line) {
        assertThat(CommandGrammar.RULES).filteredOn(rule -> rule.fits(line)).hasSize(1);
    }

    @Test
    void delayedIsAClassInATransport() {
        assertThat(centre.parse("MEDIC301 transporting 2 delayed to Memorial").certainty())
                .isEqualTo(ParsedLine.Certainty.PLAIN);
        assertThat(centre.parse("MEDIC301 transport delayed by traffic").certainty())
                .isEqualTo(ParsedLine.Certainty.SENTENCE);
        assertThat(centre.parse("MEDIC301 transport delayed").certainty()).isEqualTo(ParsedLine.Certainty.SENTENCE);
    }

    @Test
    void anOfferTakesItsSourceAndTime() {
        assertThat(read("beds Memorial: 2 red, 4 delayed per charge nurse at 1250"))
                .isEqualTo(new OfferBeds(
                        new HospitalWord(MEMORIAL, "charge nurse", "1250"),
                        new Patients(Map.of("immediate", 2, "delayed", 4))));
        assertThat(read("beds at memorial hospital full"))
                .isEqualTo(new OfferBeds(new HospitalWord(MEMORIAL, "", ""), new Patients(Map.of("", 0))));
    }

    @Test
    void aDiversionTakesItsEndReasonSourceAndTime() {
        assertThat(read("diversion SRMH on until 1430 CT down for repair per ED desk at 5 min ago"))
                .isEqualTo(new SetDiversion(
                        new HospitalWord(MEMORIAL, "ED desk", "5 min ago"), true, "1430", "CT down for repair"));
        assertThat(read("diversion Memorial off per ED desk"))
                .isEqualTo(new SetDiversion(new HospitalWord(MEMORIAL, "ED desk", ""), false, "", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            beds Mercy 5                       | names none of the manual's hospitals: Memorial, Sutter
            beds                               | Name the hospital
            beds Memorial                      | Give a number
            beds Memorial +2                   | with no + or -
            diversion Memorial has been lifted | write only "off"
            E1 took command                    | Put "note" before
            '#12 patients 3 red left'          | "remaining"
            '#12 patients left 3 red'          | "remaining"
            """)
    void aLineThatCouldMeanSomethingElseIsRefused(String line, String cause) {
        assertThatThrownBy(() -> read(line)).isInstanceOf(BadInput.class).hasMessageContaining(cause);
    }
}
