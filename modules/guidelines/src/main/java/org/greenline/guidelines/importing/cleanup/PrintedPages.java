package org.greenline.guidelines.importing.cleanup;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.greenline.guidelines.importing.source.SourceLine;

/**
 * Helps to read the pages of Greenline's own printout, where its wording is not in it as data. It has an outline's numbers in
 * full and with no stop: "II.A.3" for what the original had as "3.".
 */
public final class PrintedPages {
    private static final Pattern HEADER = Pattern.compile("(First revision on file|Green denotes changes) Dated ");
    private static final Pattern FOOTER = Pattern.compile(
            "Revision \\d+\\. (Not approved|.* when printed)\\..*|.*, not (the|any) centre's official text\\.");
    private static final String SIGN = "(?:\\d{1,3}|[A-Za-z]|[IVX]{2,6}|[ivx]{2,6})";
    private static final Pattern FULL =
            Pattern.compile("(?:[\\w.()]{1,40}(?:\\.|(?=\\()))?(" + SIGN + "|\\(" + SIGN + "\\))");
    /** Such as 18.4.1 or RC.2, which the original too has in full. */
    private static final Pattern DECIMAL = Pattern.compile("(\\d+|(?![IVX]+\\.)[A-Z]{2,})(\\.\\d+)+");

    private static final Pattern STAND_IN = Pattern.compile("\\[\\d+]");

    private PrintedPages() {}

    /** The body, with no footer and numbered as an outline is. That of any other document comes back as it is. */
    public static List<SourceLine> bodyOf(BodyLines lines) {
        if (IntStream.range(0, lines.size())
                .noneMatch(i -> HEADER.matcher(lines.line(i).words()).find())) {
            return lines.body();
        }
        lines.kept().stream()
                .filter(i -> FOOTER.matcher(lines.line(i).words()).matches())
                .forEach(lines::leaveOut);
        return lines.body().stream().map(PrintedPages::shortened).toList();
    }

    private static SourceLine shortened(SourceLine line) {
        String number = line.look().bold().split(" ", 2)[0];
        if (line.row()
                || !line.text().startsWith(number + " ")
                || DECIMAL.matcher(number).matches()) {
            return line;
        }
        Matcher full = FULL.matcher(number);
        if (full.matches()) {
            return renumbered(line, number, full.group(1) + (number.endsWith(")") ? "" : "."));
        }
        return STAND_IN.matcher(number).matches() && line.allBold() ? renumbered(line, number, "") : line;
    }

    private static SourceLine renumbered(SourceLine line, String number, String sign) {
        SourceLine.Look look = line.look();
        return new SourceLine(
                sign + line.text().substring(number.length()),
                SourceLine.Gap.PARAGRAPH,
                false,
                new SourceLine.Look(
                        look.heading(), look.size(), sign + look.bold().substring(number.length())),
                line.place());
    }
}
