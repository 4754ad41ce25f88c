package org.greenline.eventtypes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.eventtypes.Calls.inSeason;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** The vocabulary against counts of what dispatch centres across the US have typed. Skipped without those counts. */
class OtherCentresTest {
    private static final Path COUNTS = Path.of("../../../shared/data/calls");
    private static final int COMMON = 20;

    @Test
    void theWordsOfMostCommonPhrasesAreKnown() throws IOException {
        List<String[]> common = rows("phrases.tsv").stream()
                .filter(row -> Integer.parseInt(row[2]) >= COMMON)
                .toList();

        assertThat(share(
                        "Common phrases known",
                        common,
                        text -> Advisor.of(Calls.TODAY).unknownWords(text).isEmpty()))
                .isGreaterThan(93);
    }

    @Test
    void mostNaturesFindATypeWithNoOpeningQuestion() throws IOException {
        assertThat(share(
                        "Natures with a firm type",
                        rows("natures.tsv"),
                        text -> inSeason(text).questions().stream()
                                .noneMatch(it -> it.id().equals("nature"))))
                .isGreaterThan(90);
    }

    /** Each row counts as often as it was typed. */
    private static double share(String what, List<String[]> rows, Predicate<String> holds) {
        List<String[]> held = rows.stream().filter(row -> holds.test(row[0])).toList();
        double percent = 100.0 * uses(held) / uses(rows);
        System.out.printf("%s: %d of %d, and %.1f%% of their uses%n", what, held.size(), rows.size(), percent);
        return percent;
    }

    private static long uses(List<String[]> rows) {
        return rows.stream().mapToLong(row -> Long.parseLong(row[1])).sum();
    }

    private static List<String[]> rows(String file) throws IOException {
        assumeTrue(Files.exists(COUNTS.resolve(file)), "../shared/data/calls/" + file + " is not there");
        return Files.readAllLines(COUNTS.resolve(file)).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .toList();
    }
}
