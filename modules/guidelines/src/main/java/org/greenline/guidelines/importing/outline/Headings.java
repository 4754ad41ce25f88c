package org.greenline.guidelines.importing.outline;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greenline.guidelines.importing.source.Line;
import org.greenline.guidelines.importing.source.Line.Gap;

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
    static int prominence(Line line) {
        if (line.look().heading() > 0) {
            return MARKED - line.look().heading();
        }
        return 1
                + Math.round(line.look().size() * 8)
                + (line.look().bold().isEmpty() ? 0 : 1)
                + (Phrases.isCapitals(line.words().split(":", 2)[0]) ? 2 : 0);
    }

    /** For a line with no number. */
    static Optional<Split> plain(Line line, Optional<Line> next, float bodySize) {
        String words = line.words();
        if (line.look().heading() > 0 && words.length() < LONGEST_MARKED && !Phrases.isProse(words)) {
            return whole(words);
        }
        if (line.bulleted()) {
            return Optional.empty();
        }
        Matcher runIn = RUN_IN.matcher(line.text());
        if (runIn.matches()
                && !runIn.group(2).startsWith(".")
                && Phrases.isSectionName(runIn.group(1))
                && (runIn.group(2).startsWith(":") || Phrases.isProse(runIn.group(3)))) {
            return Optional.of(new Split(runIn.group(1), runIn.group(3)));
        }
        if (line.cells().size() > 1 || !Phrases.couldHead(words) || next.isEmpty() || carriesOn(line, next.get())) {
            return Optional.empty();
        }
        boolean apart = line.gap() == Gap.PARAGRAPH || line.gap() == Gap.PAGE;
        boolean styled = line.allBold() || line.look().size() > bodySize + 1;
        boolean aboveText = Phrases.isProse(next.get().words())
                || next.get().bulleted()
                || next.get().row()
                || Marker.of(next.get()).isPresent();
        boolean unstyled = apart
                && aboveText
                && words.chars().noneMatch(Character::isDigit)
                && (Phrases.isCapitals(words)
                        || (Phrases.isTitleCase(words)
                                && !words.contains(":")
                                && Phrases.words(words).size() < 7));
        boolean aside = words.matches("(?i)(note|warning|caution|example|important)s?\\b.*");
        return Phrases.isSectionName(words) || ((styled || unstyled) && !aside) ? whole(words) : Optional.empty();
    }

    /** For what follows a clause's number. */
    static Split numbered(Line line, Marker marker, Optional<Line> next) {
        String rest = marker.rest().strip();
        String words = rest.replaceAll("\\t+", " ");
        if (line.look().heading() > 0 && words.length() < LONGEST_MARKED && !Phrases.isProse(words)) {
            return new Split(Phrases.withoutColon(words), "");
        }
        Matcher runIn = RUN_IN.matcher(rest);
        if (runIn.matches() && !line.row()) {
            String lead = runIn.group(1);
            boolean bold = line.look().bold().contains(lead) && !line.allBold();
            boolean label = runIn.group(2).startsWith(":")
                    && Phrases.words(lead).size() <= LONGEST_RUN_IN
                    && (Phrases.isTitleCase(lead.replaceAll("\\(.*?\\)", "")) || lead.endsWith(")"));
            if (Phrases.couldHead(lead) && (bold || label || Phrases.isSectionName(lead))) {
                return new Split(lead, runIn.group(3));
            }
        }
        boolean alone = next.filter(below -> carriesOn(line, below)).isEmpty();
        boolean looks = line.allBold() || marker.isNamed() || Phrases.isTitleCase(words.replaceAll("\\(.*?\\)", ""));
        return alone && looks && !rest.contains("\t") && Phrases.couldHead(words) && !words.contains(": ")
                ? new Split(Phrases.withoutColon(words), "")
                : new Split("", rest);
    }

    private static boolean carriesOn(Line line, Line next) {
        return Marker.of(next).isEmpty()
                && next.gap() != Gap.PARAGRAPH
                && !line.words().endsWith(":")
                && (Phrases.startsSmall(next.text()) || (next.gap() == Gap.WRAP && line.allBold() == next.allBold()));
    }

    private static Optional<Split> whole(String words) {
        return Optional.of(new Split(Phrases.withoutColon(words), ""));
    }
}
