package org.greenline.resources.places;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.greenline.kernel.Position;
import org.greenline.resources.Location;
import org.greenline.resources.places.AddressParts.StreetName;
import org.greenline.schema.resources.PlaceKind;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressPartsTest {
    private static final PlaceIndex PLACES = new PlaceIndex(List.of(
            place("Santa Rosa", PlaceKind.TOWN),
            place("Sonoma", PlaceKind.TOWN),
            place("Spring Lake", PlaceKind.HOSPITAL)));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "12 Oak St | | 12; <Oak>street",
                "12a N Main St Apt 4, Santa Rosa | Santa Rosa | 12A; north<Main>street; apartment; 4; Santa Rosa",
                "100 E St Santa Rosa | Santa Rosa | 100; <E>street; Santa Rosa",
                "5 1st St W, Sonoma | Sonoma | 5; <1st>street west; Sonoma",
                "9 St Helena Rd | | 9; <St Helena>road",
                "7 Trinity Grade Rd | | 7; <Trinity Grade>road",
                "18000 Hwy 12 | | 18000; highway<12>",
                "market, 40 Old Redwood Hwy | | 40; <Old Redwood>highway",
                "Main St & 2nd Ave, Sonoma | Sonoma | <Main>street; <2nd>avenue; Sonoma",
                "20 brodway | 20 Broadway, Sonoma | 20; <Broadway>; Sonoma",
                "20 Elm Ct | 24 Oak St, Sonoma | 20; <Elm>court",
                "dam at Spring Lake | Spring Lake | Spring Lake",
                "the red barn | Spring Lake | ''",
                "3 cars on Hwy 12 | | ''",
                "2 miles north of Sonoma | Sonoma | ''",
                "Lake Sonoma | | ''",
                "38.44, -122.71 | 24 Oak St, Sonoma | ''"
            })
    void onlyWhatTheWordsSayPlainlyBecomesAPart(String typed, @Nullable String place, String parts) {
        AddressParts it = AddressParts.of(new Location(typed, null, place, null, false, false), PLACES);

        assertThat(Stream.of(
                                it.number(),
                                inWords(it.street()),
                                inWords(it.crossStreet()),
                                it.unitKind(),
                                it.unit(),
                                it.landmark(),
                                it.town())
                        .filter(Objects::nonNull)
                        .collect(joining("; ")))
                .isEqualTo(parts);
    }

    private static @Nullable String inWords(@Nullable StreetName it) {
        return it == null
                ? null
                : "%s%s<%s>%s %s"
                        .formatted(
                                it.directionBefore(), it.typeBefore(), it.name(), it.typeAfter(), it.directionAfter())
                        .strip();
    }

    private static KnownPlace place(String name, PlaceKind kind) {
        return new KnownPlace(0, name, kind, List.of(), new Position(38.4, -122.7), null, false, false);
    }
}
