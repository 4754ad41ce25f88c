package org.greenline.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Position;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
    record Call(
            String text,
            int level,
            List<String> units,
            @Nullable Position at,
            @Nullable DayOfWeek day,
            @Nullable Instant when) {}

    @Test
    void unknownFieldsAreIgnoredAndAnAbsentListIsEmpty() {
        assertThat(read("{\"text\":\"smoke\",\"day\":\"monday\",\"newer\":{}}"))
                .isEqualTo(new Call("smoke", 0, List.of(), null, DayOfWeek.MONDAY, null));
    }

    @Test
    void anEmptyBodyIsNoValue() {
        assertThat(read("")).isNull();
        assertThat(read(" \n")).isNull();
        assertThat(read("null")).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                    | text     | text is required
            {"text":{}}                           | text     | must be text
            {"text":"a","level":1.5}              | level    | a whole number
            {"text":"a","level":99999999999}      | level    | out of range
            {"text":"a","units":"E1"}             | units    | a list
            {"text":"a","units":["E1",null]}      | units[1] | must not be null
            {"text":"a","day":"someday"}          | day      | one of MONDAY
            {"text":"a","when":"noon"}            | when     | an instant
            {"when":"+300000-01-01T00:00:00Z"}    | when     | when must be from 0001-01-01 to 9999-12-31
            {"when":-99999999999999}              | when     | when must be from 0001-01-01 to 9999-12-31
            {"text":"a","at":{"lat":"x","lon":0}} | at.lat   | a number
            {"text":"a","at":{"lat":91,"lon":0}}  | at.lat   | between -90 and 90
            {"text":"a","text":"b"}               | ''       | repeats a field
            {"text":                              | ''       | not valid JSON, at line 1
            {"text":"a"} x                        | ''       | not valid JSON
            []                                    | ''       | must be an object
            """)
    void aBadBodyIsRefusedWithTheFieldAndTheCause(String body, String field, String cause) {
        BadInput refusal = catchThrowableOfType(BadInput.class, () -> read(body));
        assertThat(refusal).hasMessageContaining(cause);
        assertThat(refusal.field()).isEqualTo(field);
    }

    @Test
    void deepNestingIsRefusedEvenInAnUnknownField() {
        assertThatThrownBy(() -> read("{\"x\":" + "[".repeat(100_000))).hasMessageContaining("32 levels");
    }

    @Test
    void aDateAtAnyDepthIsHeldToTheBounds() {
        record Days(List<LocalDate> days) {}
        byte[] body = "{\"days\":[\"0001-01-01\",\"9999-12-31\",\"+10000-01-01\"]}".getBytes(UTF_8);

        BadInput refusal = catchThrowableOfType(BadInput.class, () -> Json.read(body, Days.class));

        assertThat(refusal.field()).isEqualTo("days[2]");
        assertThat(refusal).hasMessage("A date must be from 0001-01-01 to 9999-12-31.");
    }

    @Test
    void instantsAreWrittenAsIsoText() {
        assertThat(new String(Json.write(List.of(Instant.parse("2025-12-09T08:00:00Z"))), UTF_8))
                .isEqualTo("[\"2025-12-09T08:00:00Z\"]");
    }

    @Property(seed = "6", tries = 2000)
    void aDamagedBodyIsReadOrRefusedButNeverBreaksTheReader(
            @ForAll @IntRange(max = 69) int position, @ForAll byte damage) {
        byte[] body = "{\"text\":\"smoke\",\"level\":2,\"units\":[\"E1\"],\"at\":{\"lat\":38.4,\"lon\":-122}}"
                .getBytes(UTF_8);
        body[position] = damage;
        try {
            assertThat(Json.read(body, Call.class)).isInstanceOf(Call.class);
        } catch (BadInput e) {
            assertThat(e.getMessage()).doesNotContain("jackson", "java.");
        }
    }

    private static Object read(String body) {
        return Json.read(body.getBytes(UTF_8), Call.class);
    }
}
