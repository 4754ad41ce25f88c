package org.greenline.web.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the tables in docs/clauses.md from naming a class or a method that is gone. */
class ClauseTableTest {

    private static final Path PAGE = Path.of("../docs/clauses.md");
    private static final Pattern BACKTICKED = Pattern.compile("`([^`]+)`");
    private static final int CODE_COLUMN = 3;
    private static final int TEST_COLUMN = 4;

    @Test
    void everyNameInTheCodeColumnIsInTheProduct() throws IOException {
        assertThat(missing(CODE_COLUMN, "main")).as("Not found in src/main").isEmpty();
    }

    @Test
    void everyNameInTheTestColumnIsAmongTheTests() throws IOException {
        assertThat(missing(TEST_COLUMN, "test")).as("Not found in src/test").isEmpty();
    }

    private static List<String> missing(int column, String sourceSet) throws IOException {
        List<Path> files = filesIn(sourceSet);
        List<String> missing = new ArrayList<>();
        for (String name : namesIn(column)) {
            if (!exists(name, files)) {
                missing.add(name);
            }
        }
        return missing;
    }

    private static List<String> namesIn(int column) throws IOException {
        List<String> names = new ArrayList<>();
        for (String line : Files.readAllLines(PAGE)) {
            if (line.startsWith("|")) {
                // Four cells, and an empty string outside each outer bar.
                String[] cells = line.split("\\|", -1);
                assertThat(cells).as("The cells of %s", line).hasSize(6);
                BACKTICKED.matcher(cells[column]).results().forEach(it -> names.add(it.group(1)));
            }
        }
        assertThat(names).as("The names in column %d", column).isNotEmpty();
        return names;
    }

    private static List<Path> filesIn(String sourceSet) throws IOException {
        List<Path> roots = new ArrayList<>(List.of(Path.of("src", sourceSet)));
        try (Stream<Path> modules = Files.list(Path.of("../modules"))) {
            modules.forEach(module -> roots.add(module.resolve("src").resolve(sourceSet)));
        }
        List<Path> files = new ArrayList<>();
        for (Path root : roots) {
            if (Files.isDirectory(root)) {
                try (Stream<Path> found = Files.walk(root)) {
                    found.forEach(files::add);
                }
            }
        }
        return files;
    }

    /** The name is a class or a class and a method. Several modules may have a class of one simple name. */
    private static boolean exists(String name, List<Path> files) throws IOException {
        String[] parts = name.split("\\.", 2);
        for (Path file : files) {
            if (file.endsWith(parts[0] + ".java") && (parts.length == 1 || hasMethod(file, parts[1]))) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasMethod(Path file, String method) throws IOException {
        Pattern afterItsType = Pattern.compile("[\\w>\\]] " + Pattern.quote(method) + "\\(");
        return afterItsType.matcher(Files.readString(file)).find();
    }
}
