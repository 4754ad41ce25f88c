package org.greenline.web.architecture;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Keeps the tables in docs/clauses.md from naming a rule, a class or a method that is gone. */
class ClauseTableTest {

    private static final Path PAGE = Path.of("../docs/clauses.md");
    private static final Pattern DEFINITION = Pattern.compile("(?m)^\\[`?([^]`]+)`?]: (\\S+)$");
    private static final Pattern BACKTICKED = Pattern.compile("`([^`]+)`");
    private static final Pattern RULE_FILE = Pattern.compile("(?:(`.+`) in )?\\[([^]]+)]");
    private static final Pattern CLASS_AND_METHOD = Pattern.compile("\\[?`(\\w+)`(])?(?:`\\.(\\w+)`)?");
    private static final int RULES_COLUMN = 3;
    private static final int CODE_COLUMN = 4;
    private static final int TEST_COLUMN = 5;

    private static String page;
    private static Map<String, Path> links;

    @BeforeAll
    static void readThePage() throws IOException {
        page = Files.readString(PAGE);
        links = DEFINITION
                .matcher(page)
                .results()
                .collect(toMap(link -> link.group(1), link -> PAGE.resolveSibling(link.group(2))));
    }

    @Test
    void everyKindOfRuleIsInTheFileThatIsLinked() throws IOException {
        for (MatchResult cited : found(RULE_FILE, RULES_COLUMN)) {
            Path file = links.get(cited.group(2));
            assertThat(file).as("The link %s", cited.group(2)).exists();
            if (cited.group(1) != null) {
                assertThat(Files.readString(file))
                        .contains(BACKTICKED
                                .matcher(cited.group(1))
                                .results()
                                .map(kind -> "- " + kind.group(1) + ":")
                                .toList());
            }
        }
    }

    @Test
    void everyNameInTheCodeColumnLinksToTheProduct() throws IOException {
        assertLinked(CODE_COLUMN, "main");
    }

    @Test
    void everyNameInTheTestColumnLinksToATest() throws IOException {
        assertLinked(TEST_COLUMN, "test");
    }

    private static void assertLinked(int column, String sourceSet) throws IOException {
        for (MatchResult name : found(CLASS_AND_METHOD, column)) {
            Path file = links.get(name.group(1));
            assertThat(name.group(2))
                    .as("%s is written as a link", name.group())
                    .isNotNull();
            assertThat(file).as("The link %s", name.group(1)).exists().hasFileName(name.group(1) + ".java");
            assertThat(file.toString()).containsPattern("src." + sourceSet);
            if (name.group(3) != null) {
                assertThat(Files.readString(file)).containsPattern("[\\w>\\]] " + name.group(3) + "\\(");
            }
        }
    }

    private static List<MatchResult> found(Pattern pattern, int column) {
        List<MatchResult> found = page.lines()
                .filter(line -> line.startsWith("|"))
                .flatMap(line -> pattern.matcher(cells(line)[column]).results())
                .toList();
        assertThat(found).as("What column %d names", column).isNotEmpty();
        return found;
    }

    private static String[] cells(String line) {
        // Five cells, and an empty string outside each outer bar.
        String[] cells = line.split("\\|", -1);
        assertThat(cells).as("The cells of %s", line).hasSize(7);
        return cells;
    }
}
