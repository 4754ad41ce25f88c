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
import java.util.spi.ToolProvider;

/** The Java types and signatures that a release has offered, in the form that {@code javap -public} prints. */
final class ReleasedApi {

    /** Each type's signatures, by its binary name. */
    static final Map<String, List<String>> SIGNATURES = read(Path.of("src/test/resources/released/java-api.txt"));

    private ReleasedApi() {}

    /** What a type offers in this build: its declaration, then its members. Nothing, if it is gone. */
    static List<String> built(String type) {
        StringWriter printed = new StringWriter();
        ToolProvider.findFirst("javap")
                .orElseThrow()
                .run(
                        new PrintWriter(printed),
                        new PrintWriter(new StringWriter()),
                        "-public",
                        "-classpath",
                        System.getProperty("java.class.path"),
                        type);
        return printed.toString()
                .lines()
                .map(String::strip)
                .filter(line -> line.startsWith("public "))
                .toList();
    }

    private static Map<String, List<String>> read(Path list) {
        Map<String, List<String>> types = new LinkedHashMap<>();
        List<String> members = new ArrayList<>();
        try {
            for (String line : Files.readAllLines(list)) {
                if (line.startsWith(" ")) {
                    members.add(line.strip());
                } else if (!line.isBlank() && !line.startsWith("#")) {
                    members = types.computeIfAbsent(line, type -> new ArrayList<>());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return types;
    }
}
