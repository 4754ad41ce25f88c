package org.greenline.guidelines.importing.outline;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greenline.guidelines.importing.patterns.ClauseNumber;
import org.greenline.guidelines.importing.patterns.LineKinds;
import org.greenline.guidelines.importing.source.SourceLine;
import org.greenline.guidelines.importing.source.SourceLine.Gap;

/** Tells a heading from text, by the file's own marks where it has them and otherwise by looks. */
final class Headings {
    private static final Pattern RUN_IN = Pattern.compile("([^:\\t]{2,80})(:\\s+|\\t|\\. (?=\\p{Lu}))(.+)");
    private static final int LONGEST_RUN_IN = 8;
    private static final int LONGEST_MARKED = 250;
    private static final int MARKED = 10_000;

    /** A line's heading, which may be empty, and the text after it. */
    record Split(String heading, String text) {}

    private Headings() {}

    /** A heading stands under the nearest one before it that is more prominent. */
    static int prominence(SourceLine line) {
        if (line.look().heading() > 0) {
            return MARKED - line.look().heading();
        }
        return 1
                + Math.round(line.look().size() * 8)
                + (line.look().bold().isEmpty() ? 0 : 1)
                + (LineKinds.isCapitals(line.words().split(":", 2)[0]) ? 2 : 0);
    }

    /** For a line with no number. */
    static Optional<Split> plain(SourceLine line, Optional<SourceLine> next, float bodySize) {
        String words = line.words();
        if (line.look().heading() > 0 && words.length() < LONGEST_MARKED && !LineKinds.isProse(words)) {
            return whole(words);
        }
        if (line.bulleted()) {
            return Optional.empty();
        }
        Matcher runIn = RUN_IN.matcher(line.text());
        if (runIn.matches()
                && !runIn.group(2).startsWith(".")
                && LineKinds.isSectionName(runIn.group(1))
                && (runIn.group(2).startsWith(":") || LineKinds.isProse(runIn.group(3)))) {
            return Optional.of(new Split(runIn.group(1), runIn.group(3)));
        }
        if (line.cells().size() > 1 || !LineKinds.couldHead(words) || next.isEmpty() || carriesOn(line, next.get())) {
            return Optional.empty();
        }
        boolean apart = line.gap() == Gap.PARAGRAPH || line.gap() == Gap.PAGE;
        boolean styled = line.allBold() || line.look().size() > bodySize + 1;
        boolean aboveText = LineKinds.isProse(next.get().words())
                || next.get().bulleted()
                || next.get().row()
                || ClauseNumber.of(next.get()).isPresent();
        boolean unstyled = apart
                && aboveText
                && words.chars().noneMatch(Character::isDigit)
                && (LineKinds.isCapitals(words)
                        || (LineKinds.isTitleCase(words)
                                && !words.contains(":")
                                && LineKinds.words(words).size() < 7));
        boolean aside = words.matches("(?i)(note|warning|caution|example|important)s?\\b.*");
        return LineKinds.isSectionName(words) || ((styled || unstyled) && !aside) ? whole(words) : Optional.empty();
    }

    /** For what follows a clause's number. */
    static Split numbered(SourceLine line, ClauseNumber marker, Optional<SourceLine> next) {
        String rest = marker.rest().strip();
        String words = rest.replaceAll("\\t+", " ");
        if (line.look().heading() > 0 && words.length() < LONGEST_MARKED && !LineKinds.isProse(words)) {
            return new Split(LineKinds.withoutColon(words), "");
        }
        Matcher runIn = RUN_IN.matcher(rest);
        if (runIn.matches() && !line.row()) {
            String lead = runIn.group(1);
            boolean bold = line.look().bold().contains(lead) && !line.allBold();
            boolean label = runIn.group(2).startsWith(":")
                    && LineKinds.words(lead).size() <= LONGEST_RUN_IN
                    && (LineKinds.isTitleCase(lead.replaceAll("\\(.*?\\)", "")) || lead.endsWith(")"));
            if (LineKinds.couldHead(lead) && (bold || label || LineKinds.isSectionName(lead))) {
                return new Split(lead, runIn.group(3));
            }
        }
        boolean alone = next.filter(below -> carriesOn(line, below)).isEmpty();
        boolean looks = line.allBold() || marker.isNamed() || LineKinds.isTitleCase(words.replaceAll("\\(.*?\\)", ""));
        return alone && looks && !rest.contains("\t") && LineKinds.couldHead(words) && !words.contains(": ")
                ? new Split(LineKinds.withoutColon(words), "")
                : new Split("", rest);
    }

    private static boolean carriesOn(SourceLine line, SourceLine next) {
        return ClauseNumber.of(next).isEmpty()
                && next.gap() != Gap.PARAGRAPH
                && !line.words().endsWith(":")
                && (LineKinds.startsSmall(next.text()) || (next.gap() == Gap.WRAP && line.allBold() == next.allBold()));
    }

    private static Optional<Split> whole(String words) {
        return Optional.of(new Split(LineKinds.withoutColon(words), ""));
    }
}
