package org.greenline.guidelines.printing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** The rosters and the roll of readers are written by it, and read by other programs. */
class CsvWriterTest {
    @Property(tries = 300, seed = "4180")
    void anyTextIsReadBackAndNoneStartsAFormula(
            @ForAll @Size(min = 2, max = 5)
                    List<
                                    @StringLength(max = 5)
                                    @Chars({'a', 'ñ', '7', ' ', ',', '"', '\n', '\r', '\'', '=', '@', '#'}) String>
                            cells)
            throws IOException {
        String csv = CsvWriter.csv(List.of("heading"), List.of(cells));

        try (CSVParser parser = CSVParser.parse(csv.substring(1), CSVFormat.RFC4180)) {
            assertThat(parser.getRecords().get(1).toList()).zipSatisfy(cells, (read, written) -> {
                boolean formula = written.stripLeading().startsWith("=")
                        || written.stripLeading().startsWith("@");
                assertThat(read).isEqualTo(formula ? "'" + written : written);
            });
        }
    }
}
