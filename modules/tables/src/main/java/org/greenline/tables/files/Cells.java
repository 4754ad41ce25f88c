package org.greenline.tables.files;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Takes off a cell what spreadsheets and exports put on it. */
public final class Cells {
    private static final Pattern UNSEEN = Pattern.compile("[\\u200B\\u2060\\u00AD\\u200E\\u200F\\u001A]");
    private static final Pattern SPACE = Pattern.compile("\\p{Zs}");
    private static final Pattern NOTHING = Pattern.compile("NULL|null|\\\\N|N/A|n/a|NaN");
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("(?s)'(?=\\s*[=+\\-@＝＋－＠]|[\\d.,]+$).*");

    private Cells() {}

    public static String tidy(String raw) {
        String cell = (raw.chars().allMatch(c -> c >= ' ' && c <= '~') ? raw : plain(raw)).strip();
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
        String composed = Normalizer.normalize(raw, Normalizer.Form.NFC);
        return SPACE.matcher(UNSEEN.matcher(composed).replaceAll("")).replaceAll(" ");
    }
}
