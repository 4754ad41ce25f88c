package org.greenline.premises.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import org.greenline.incidents.SceneMapper;
import org.greenline.kernel.Position;
import org.greenline.premises.PremiseNoteView;
import org.greenline.resources.Location;
import org.greenline.resources.places.KnownPlace;
import org.greenline.resources.places.PlaceIndex;
import org.greenline.schema.incidents.Scene;
import org.greenline.schema.premises.PremiseNote;
import org.greenline.schema.premises.PremiseNoteKind;
import org.greenline.schema.resources.PlaceKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PremisesTest {
    private static final PlaceIndex PLACES = new PlaceIndex(List.of(
            place("Sebastopol", PlaceKind.TOWN, 38.40),
            place("Santa Rosa", PlaceKind.TOWN, 38.44),
            place("Analy High School", PlaceKind.SCHOOL, 38.407, "Analy High"),
            place("Ragle Ranch Park", PlaceKind.PARK, 38.41, "Ragle Park", "500 Ragle Rd")));
    private static final PremisesReader READER = new PremisesReader(PLACES);
    private static final ZonedDateTime NOW = ZonedDateTime.of(2027, 1, 2, 12, 0, 0, 0, ZoneOffset.UTC);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12 Oak St, Sebastopol | 12 OAK STREET SEBASTOPOL                | SAME
            12 Oak St, Sebastopol | 12 oak st. apt 4, sebastopol            | SAME
            12 Oak St, Sebastopol | 12 Oak St #4 Sebastopol                 | SAME
            12 Oak St, Sebastopol | Apt 4, 12 Oak St, Sebastopol            | SAME
            12 Oak St, Sebastopol | 12 Oak St, Sebastopol, rear of the gym  | SAME
            12 Oak St, Sebastopol | Corner store, 12 Oak St, Sebastopol CA  | SAME
            12 Oak St, Sebastopol | 12 Oak St                               | LIKELY
            12 Oak St, Sebastopol | 12 Oak St, rear of the gym              | LIKELY
            12 Oak St, Sebastopol | 12 Oak St, Blue House                   | LIKELY
            12 Oak St, Sebastopol | 12 Oak St, vineyard                     | LIKELY
            12 Oak St, Sebastopol | 12 Oak St Apt B                         | LIKELY
            12 Oak St, Sebastopol | rear of 12 Oak St Sebastopol            | LIKELY
            12 Oak St, Sebastopol | Sebastopol 12 Oak St                    | LIKELY
            12 Oak St, Sebastopol | behind 14 Oak St, Sebastopol            | DIFFERENT
            12 Oak St, Sebastopol | 12Oak St Sebastopol                     | SAME
            900 Highway 116       | 900 CA-116                              | SAME
            12 Oak St, Sebastopol | 12 Oak, Sebastopol                      | LIKELY
            12 Oak St, Sebastopol | 12 Oak St, Santa Rosa                   | DIFFERENT
            12 Oak St, Sebastopol | 12 Oak St, Santa Rosa, rear             | DIFFERENT
            12 Oak St, Sebastopol | 12 Oak St, Napa                         | LIKELY
            12 Oak St, Sebastopol | 12 oak st napa ca 94558                 | LIKELY
            12 Oak St, Sebastopol | 14 Oak St, Sebastopol                   | DIFFERENT
            12 Oak St, Sebastopol | 120 Oak St, Sebastopol                  | DIFFERENT
            12 Oak St, Sebastopol | 12A Oak St, Sebastopol                  | DIFFERENT
            12 Oak St, Sebastopol | 12 Oak Ct, Sebastopol                   | DIFFERENT
            12 Oak St, Sebastopol | 12 N Oak St, Sebastopol                 | LIKELY
            12 Oak St, Sebastopol | 12 Oak Grove St, Sebastopol             | DIFFERENT
            12 Oak St, Sebastopol | Oak St, Sebastopol                      | DIFFERENT
            12 Oak St, Sebastopol | Sebastopol                              | DIFFERENT
            12 Oak St, Napa       | 12 Oak Street Napa                      | SAME
            12 Oak St, Napa       | 12 Oak St, Vallejo                      | DIFFERENT
            12 Oak St             | 12 Oak Street, upstairs                 | SAME
            9 First St W          | 9 1st Street West                       | SAME
            9 First St W          | 9 First St E                            | DIFFERENT
            9 E St                | 9 East St                               | DIFFERENT
            9 St Helena Rd        | 9 Saint Helena Road                     | SAME
            9 Broadway Sebastopol | 9 broadway apt 2, Sebastopol            | SAME
            9 Broadway Sebastopol | 9 Broadway, Santa Rosa                  | DIFFERENT
            900 Hwy 12            | 900 Highway 12                          | SAME
            900 Hwy 12            | 900 Hwy 116                             | DIFFERENT
            Analy High School     | analy high                              | SAME
            Analy High School     | Analy High, rear of the gym             | SAME
            Analy High School     | Analy High behind the gym               | SAME
            Analy High School     | Analy High, 6950 Analy Ave, Sebastopol  | SAME
            Analy High School     | 12 Oak St, across from Analy High       | DIFFERENT
            Analy High School     | field north of Analy High               | DIFFERENT
            Analy High School     | Ragle Park                              | DIFFERENT
            Ragle Park            | 500 Ragle Road                          | SAME
            1 Elm St, Ragle Park  | 3 Elm St, Ragle Park                    | DIFFERENT
            38.5000, -122.7000    | 38.50005, -122.70005                    | SAME
            38.5000, -122.7000    | 38.5005, -122.7000                      | DIFFERENT
            """)
    void twoLocationsAreComparedAsPremises(String one, String other, Likeness expected) {
        assertThat(read(one).likenessTo(read(other))).isEqualTo(expected);
        assertThat(read(other).likenessTo(read(one))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ",",
                "12",
                "Sebastopol",
                "downtown Sebastopol",
                "Oak St, Sebastopol",
                "101 northbound, Santa Rosa",
                "2 miles north of Sebastopol",
                "near Analy High",
                "unknown"
            })
    void whatIsNoOnePlaceIsLikeNothingNotEvenItself(String text) {
        assertThat(read(text).identified()).isFalse();
        assertThat(read(text).likenessTo(read(text))).isEqualTo(Likeness.DIFFERENT);
    }

    @Test
    void anAddressThatIsHeldIsKnownByItsOwnTownAndSpelling() {
        Location held =
                new Location("12 oke st", new Position(38.45, -122.7), "12 Oak Street, Santa Rosa", null, false, false);

        assertThat(READER.read(held).likenessTo(read("12 Oak St, Santa Rosa"))).isEqualTo(Likeness.SAME);
        assertThat(READER.read(held).likenessTo(read("12 Oak St, Sebastopol"))).isEqualTo(Likeness.DIFFERENT);
    }

    @Test
    void hazardsComeFirstAndANoteEndsAtItsExpiry() {
        NoteIndex index = new NoteIndex(
                READER,
                List.of(note(PremiseNoteKind.ACCESS, "Key under the mat", 30), note(PremiseNoteKind.HAZARD, "Dog", 1)),
                null);
        Location house = PLACES.locate("12 Oak Street");

        assertThat(index.at(house, NOW.plusDays(1)))
                .allMatch(PremiseNoteView::uncertain)
                .extracting(PremiseNoteView::text)
                .containsExactly("Dog", "Key under the mat");
        assertThat(index.at(house, NOW.plusDays(1).plusSeconds(1)))
                .extracting(PremiseNoteView::text)
                .containsExactly("Key under the mat");
    }

    private static PremiseNote note(PremiseNoteKind kind, String text, int days) {
        Scene scene = SceneMapper.of(PLACES.locate("12 Oak St, Sebastopol"));
        return new PremiseNote(
                kind, text, scene, NOW.toInstant(), "sample", NOW.plusDays(days).toInstant());
    }

    private static Premises read(String text) {
        return READER.read(PLACES.locate(text));
    }

    private static KnownPlace place(String name, PlaceKind kind, double lat, String... aliases) {
        return new KnownPlace(0, name, kind, List.of(aliases), new Position(lat, -122.8), null, false, true);
    }
}
