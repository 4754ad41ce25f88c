package org.greenline.mutualaid.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.greenline.guidelines.Manual;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.kernel.BadInput;
import org.greenline.resources.Visitor;
import org.greenline.schema.resources.Formation;
import org.greenline.schema.resources.Visit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VisitorWordsTest {
    private static final Manual MANUAL = StarterManual.history().latest();

    private static Visitor read(String name, String kind) {
        return new VisitorWords(name, kind == null ? "" : kind, "", "").read(MANUAL, null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        XMR2140A     |                           | XMR2140A  | ENGINE       | 1 | STRIKE_TEAM | XMR | 5
        xna 2011 ff  |                           | XNA2011FF | ENGINE       | 7 | STRIKE_TEAM | XNA | 5
        SCU9160G     |                           | SCU9160G  | HAND_CREW    | 1 | STRIKE_TEAM | SCU | 2
        TGU9250L     |                           | TGU9250L  | DOZER        | 2 | STRIKE_TEAM | TGU | 2
        XMR2140Z     | type 6 engines            | XMR2140Z  | ENGINE       | 6 | STRIKE_TEAM | XMR | 5
        XLK2801      | task force                | XLK2801   | TASK_FORCE   |   | TASK_FORCE  | XLK | 1
        OES2801      | strike team of t3 engines | OES2801   | ENGINE       | 3 | STRIKE_TEAM | OES | 5
        Engine 4561  |                           | E4561     | ENGINE       |   | SINGLE      | ''  | 1
        E4561        | type 3                    | E4561     | ENGINE       | 3 | SINGLE      | ''  | 1
        OES51        | a water tender            | OES51     | WATER_TENDER |   | SINGLE      | ''  | 1
        """)
    void itsNameOrItsWordsSayWhatItIs(
            String name,
            String words,
            String written,
            String kind,
            Integer type,
            Formation formation,
            String agency,
            int size) {
        Visitor it = read(name, words);

        assertThat(it).isEqualTo(new Visitor(written, kind, type, new Visit(formation, agency, "", "")));
        assertThat(VisitorWords.size(MANUAL, it)).isEqualTo(size);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2140     |               | letters and then a number
        Marin    |               | letters and then a number
        OES51    |               | does not say what OES51 is
        XMR2140Z |               | no strike team of type Z
        E4561    | type 9 engine | from 1 to 7
        E4561    | Napa          | before its home
        """)
    void whatCannotBeReadIsRefusedWithItsCause(String name, String words, String cause) {
        assertThatThrownBy(() -> read(name, words)).isInstanceOf(BadInput.class).hasMessageContaining(cause);
    }
}
