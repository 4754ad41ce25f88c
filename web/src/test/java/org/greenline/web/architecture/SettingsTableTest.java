package org.greenline.web.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps docs/configuration.md from missing a setting that the source reads. */
class SettingsTableTest {

    private static final Path PAGE = Path.of("../docs/configuration.md");
    private static final Pattern VARIABLE = Pattern.compile("\\b(GREENLINE_[A-Z0-9_]*[A-Z0-9])\\b");
    private static final Pattern KEY = Pattern.compile("\"(greenline(?:\\.\\w+)+)\"");

    /** The OpenID Connect keys are read as this prefix and a short name. */
    private static final String OIDC_PREFIX = "greenline.oidc.";

    private static final Pattern OIDC_NAME = Pattern.compile("\\.apply\\(\"([\\w.]+)\"\\)");

    /** Names of files, loggers and metrics that look like keys. */
    private static final Set<String> NOT_SETTINGS = Set.of(
            "greenline.lock",
            "greenline.mv.db",
            "greenline.operator",
            "greenline.request",
            "greenline.request.failures",
            "greenline.unpacked",
            "greenline.war");

    @Test
    void everySettingThatTheSourceReadsHasARow() throws IOException {
        Set<String> read = new TreeSet<>();
        for (Path file : sources()) {
            read.addAll(settingsIn(Files.readString(file)));
        }

        assertThat(read)
                .as("One found in each way: as a variable, as a key, and as a prefix and a name")
                .contains("GREENLINE_PORT", "GREENLINE_RECOVER_ADMIN", "GREENLINE_OIDC_ISSUER");
        assertThat(documented()).as("The settings in the tables of %s", PAGE).containsAll(read);
    }

    private static List<String> documented() throws IOException {
        return Files.readAllLines(PAGE).stream()
                .filter(line -> line.startsWith("|"))
                .flatMap(row -> matches(VARIABLE, row.split("\\|", -1)[1]))
                .toList();
    }

    private static List<String> settingsIn(String source) {
        Stream<String> keys = matches(KEY, source).filter(key -> !NOT_SETTINGS.contains(key));
        if (source.contains('"' + OIDC_PREFIX + '"')) {
            keys = Stream.concat(keys, matches(OIDC_NAME, source).map(name -> OIDC_PREFIX + name));
        }
        Stream<String> asVariables =
                keys.map(key -> key.toUpperCase(Locale.ROOT).replace('.', '_'));
        return Stream.concat(matches(VARIABLE, source), asVariables).toList();
    }

    private static Stream<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(it -> it.group(1));
    }

    private static List<Path> sources() throws IOException {
        List<Path> files = new ArrayList<>(
                List.of(Path.of("../start"), Path.of("../docker/Dockerfile"), Path.of("../docker/compose.yaml")));
        List<Path> roots = new ArrayList<>(List.of(Path.of("src/main/java")));
        try (Stream<Path> modules = Files.list(Path.of("../modules"))) {
            // That module limits the tests' time, and is not shipped.
            modules.filter(module -> !module.endsWith("test-limits"))
                    .map(module -> module.resolve("src/main/java"))
                    .filter(Files::isDirectory)
                    .forEach(roots::add);
        }
        for (Path root : roots) {
            try (Stream<Path> found = Files.walk(root)) {
                found.filter(file -> file.toString().endsWith(".java")).forEach(files::add);
            }
        }
        return files;
    }
}
