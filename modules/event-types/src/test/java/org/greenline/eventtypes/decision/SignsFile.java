package org.greenline.eventtypes.decision;

import java.util.List;
import java.util.Locale;
import org.greenline.eventtypes.rules.Signs;

/** Signs as a file of the starter manual. */
final class SignsFile {
    private static final int WIDTH = 120;

    private SignsFile() {}

    static String of(List<Signs> rules) {
        StringBuilder yaml =
                new StringBuilder("# Written by SignsFit from the labelled calls. Do not edit it by hand.\nrules:\n");
        for (Signs rule : rules) {
            String season = rule.season() == null
                    ? ""
                    : ", season: " + rule.season().name().toLowerCase(Locale.ROOT);
            yaml.append(wrapped("  - signs: {type: %s, points: %d%s%s%s}"
                    .formatted(
                            rule.type(),
                            rule.points(),
                            season,
                            list("facts", rule.facts()),
                            list("words", rule.words()))));
        }
        return yaml.toString();
    }

    private static String list(String field, List<String> items) {
        return items.isEmpty()
                ? ""
                : ", " + field + ": " + items.stream().map(SignsFile::quoted).toList();
    }

    private static String quoted(String item) {
        return item.contains(",") ? '"' + item + '"' : item;
    }

    private static String wrapped(String line) {
        if (line.length() <= WIDTH) {
            return line + "\n";
        }
        int end = line.lastIndexOf(", ", WIDTH - 1) + 1;
        return line.substring(0, end) + "\n" + wrapped("     " + line.substring(end));
    }
}
