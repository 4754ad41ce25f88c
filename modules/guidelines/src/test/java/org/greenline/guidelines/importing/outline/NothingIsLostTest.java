package org.greenline.guidelines.importing.outline;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Every word of the generated bodies is different, so a lost, doubled or misplaced one shows. */
class NothingIsLostTest {
    private static final Pattern BODY_WORD = Pattern.compile("(?i)word\\d+");

    record Block(String marker, int words, String ending) {}

    @Provide
    Arbitrary<List<Block>> bodies() {
        return Combinators.combine(
                        Arbitraries.of(
                                "",
                                "",
                                "•",
                                "1.",
                                "2.",
                                "7.1",
                                "7.2",
                                "7.2.1",
                                "9.9",
                                "A.",
                                "B.",
                                "I.",
                                "II.",
                                "(a)",
                                "i)",
                                "Purpose:",
                                "Appendix A"),
                        Arbitraries.integers().between(1, 70),
                        Arbitraries.of(".", ".", ":", ""))
                .as(Block::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(30);
    }

    @Property(tries = 150, seed = "21")
    void everyBodyWordOfATextIsInAClauseOnceAndInOrder(
            @ForAll("bodies") List<Block> blocks, @ForAll @IntRange(min = 2, max = 9) int perPage) {
        List<String> texts = texts(blocks);
        StringBuilder file = new StringBuilder();
        for (int i = 0; i < blocks.size(); i++) {
            if (i % perPage == 0) {
                file.append("Staging\nPolicy 7\nPage ")
                        .append(i / perPage + 1)
                        .append(" of 9\n\n")
                        .append(i == 0 ? "7.0 Staging\n\n" : "");
            }
            file.append(blocks.get(i).marker()).append(' ').append(texts.get(i)).append("\n\n");
        }

        assertWhole(Found.in(file.toString()), texts);
    }

    @Property(tries = 30, seed = "22")
    void everyBodyWordOfAPdfIsInAClauseOnceAndInOrder(@ForAll("bodies") List<Block> blocks) {
        List<String> texts = texts(blocks);
        SamplePdf samplePdf = new SamplePdf(
                page -> page.at(72, 50, "Staging").at(480, 50, "Policy 7").at(280, 750, "Page " + page.page()));
        samplePdf.paragraph(0, "7.0", "Staging");
        for (int i = 0; i < blocks.size(); i++) {
            samplePdf.paragraph(0, "", (blocks.get(i).marker() + " " + texts.get(i)).strip());
        }

        assertWhole(Outline.of(samplePdf.bytes()), texts);
    }

    @Provide
    Arbitrary<List<String>> jumbles() {
        return Arbitraries.of(
                        "\n",
                        "\n",
                        "\n\n",
                        "\t",
                        " ",
                        "\f",
                        "# ",
                        "- ",
                        "| ",
                        " |",
                        "**",
                        "1. ",
                        "3.1 ",
                        "A. ",
                        "Page 1 of 2",
                        "Policy ",
                        "Title: ",
                        "Approved",
                        " Chief",
                        "Date",
                        "___",
                        "Contents",
                        " % ",
                        " % ",
                        " %. ")
                .list()
                .ofMaxSize(60);
    }

    @Property(tries = 500, seed = "23")
    void inAnyJumbleEachWordIsInAClauseOrAmongTheLinesLeftOut(@ForAll("jumbles") List<String> parts) {
        StringBuilder file = new StringBuilder();
        parts.forEach(part -> file.append(part.replace("%", "Word" + file.length())));
        Outline outline = Found.in(file.append("\nWord0000").toString());

        assertThat(words(wording(outline) + " " + outline.leftOut())).containsAll(words(file.toString()));
    }

    private static void assertWhole(Outline outline, List<String> texts) {
        assertThat(words(wording(outline))).isEqualTo(words(String.join(" ", texts)));
        assertThat(wording(outline)).doesNotContain("Page", "Policy 7");
    }

    private static List<String> texts(List<Block> blocks) {
        List<String> texts = new ArrayList<>();
        int count = 0;
        for (Block block : blocks) {
            StringBuilder text = new StringBuilder("Word" + count++);
            for (int i = 1; i < block.words(); i++) {
                text.append(" word").append(count++);
            }
            texts.add(text + block.ending());
        }
        return texts;
    }

    private static String wording(Outline outline) {
        return outline.clauses().stream().map(FoundClause::wording).collect(joining(" "));
    }

    private static List<String> words(String text) {
        return BODY_WORD.matcher(text).results().map(MatchResult::group).toList();
    }
}
