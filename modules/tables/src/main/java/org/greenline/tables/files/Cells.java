package org.greenline.tables.files;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Takes off a cell what spreadsheets and exports put on it, and keeps exported text from being mistaken for that. */
public final class Cells {
    private static final Pattern UNSEEN = Pattern.compile("[\\u200B\\u2060\\u00AD\\u200E\\u200F\\u001A]");
    private static final Pattern SPACE = Pattern.compile("\\p{Zs}");
    private static final Pattern NOTHING = Pattern.compile("NULL|null|\\\\N|N/A|n/a|NaN");
    private static final Pattern KEPT_AS_TEXT =
            Pattern.compile("(?s)'+(?:\\s*[=+\\-@＝＋－＠].*|[\\d.,]+|" + NOTHING.pattern() + ")");

    private Cells() {}

    public static String tidy(String raw) {
        return unwrapped(plain(raw));
    }

    /** For an export: an apostrophe before text such as N/A, which an import would otherwise take for something else. */
    static String keptAsText(String text) {
        String cell = plain(text);
        return unwrapped(cell).equals(cell) ? text : "'" + cell;
    }

    private static String unwrapped(String cell) {
        if (cell.length() <= 4 && NOTHING.matcher(cell).matches()) {
            return "";
        }
        if (cell.length() > 2 && cell.startsWith("=\"") && cell.endsWith("\"")) {
            return cell.substring(2, cell.length() - 1);
        }
        return cell.startsWith("'") && KEPT_AS_TEXT.matcher(cell).matches() ? cell.substring(1) : cell;
    }

    static String quoted(String cell) {
        return cell.isEmpty() ? "" : '"' + cell.replace("\"", "\"\"") + '"';
    }

    private static String plain(String raw) {
        if (raw.chars().allMatch(c -> c >= ' ' && c <= '~')) {
            return raw.strip();
        }
        String composed = Normalizer.normalize(raw, Normalizer.Form.NFC);
        return SPACE.matcher(UNSEEN.matcher(composed).replaceAll(""))
                .replaceAll(" ")
                .strip();
    }
}
