package org.greenline.web.architecture;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/** The Java types and signatures that a release has offered, in the form that {@code javap -public} prints. */
final class ReleasedApi {

    private static final Pattern LISTED_TYPE = Pattern.compile("(org\\.\\S+)");
    private static final Pattern DECLARATION = Pattern.compile("public [a-z ]+ (org\\.[\\w.$]+)");

    /** Each type's signatures, by its binary name. */
    static final Map<String, List<String>> SIGNATURES = read(Path.of("src/test/resources/released/java-api.txt"));

    private ReleasedApi() {}

    /** The public members that each released type has in this build. A type that is gone, or not public, is left out. */
    static Map<String, List<String>> built() {
        List<String> arguments =
                new ArrayList<>(List.of("-public", "-classpath", System.getProperty("java.class.path")));
        arguments.addAll(SIGNATURES.keySet());
        StringWriter printed = new StringWriter();
        ToolProvider.findFirst("javap")
                .orElseThrow()
                .run(new PrintWriter(printed), new PrintWriter(new StringWriter()), arguments.toArray(String[]::new));
        return byType(printed.toString().lines().toList(), DECLARATION);
    }

    private static Map<String, List<String>> read(Path list) {
        try {
            return byType(Files.readAllLines(list), LISTED_TYPE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Members are indented under their type. */
    private static Map<String, List<String>> byType(List<String> lines, Pattern typeLine) {
        Map<String, List<String>> types = new LinkedHashMap<>();
        List<String> members = new ArrayList<>();
        for (String line : lines) {
            Matcher type = typeLine.matcher(line);
            if (line.startsWith(" ")) {
                members.add(line.strip());
            } else {
                members = new ArrayList<>();
                if (type.lookingAt()) {
                    types.put(type.group(1), members);
                }
            }
        }
        return types;
    }
}
