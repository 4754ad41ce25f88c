package org.greenline.guidelines.importing.source;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greenline.guidelines.importing.source.Markdown.Styled;
import org.greenline.guidelines.importing.source.SourceLine.Gap;
import org.greenline.guidelines.importing.source.SourceLine.Look;
import org.greenline.guidelines.importing.source.SourceLine.Place;
import org.greenline.guidelines.uploads.ImportLimits;
import org.greenline.guidelines.uploads.TextDecoder;

/** Reads plain text and Markdown, and the mixture of the two that converters write. */
final class TextFile {
    private static final Pattern LINE_END = Pattern.compile("\\r{0,2}\\n|[\\r\\u000B\\u0085\\u2028\\u2029]");
    private static final Pattern HEADING = Pattern.compile("(#{1,6})\\s+(.*?)(?:\\s#+)?");
    private static final Pattern RULE = Pattern.compile("[-=*~]{3,}|[-*] [-* ]{3,}|```\\w*|[-+|: =]*[|+][-+|: =]*");
    private static final Pattern WIDE_SPACE = Pattern.compile("\\t[\\t ]*+|(?<! ) ++\\t[\\t ]*+| {3,}+");
    private static final float COLUMN_POINTS = 6;
    private static final int NARROWEST_WRAP = 40;
    private static final int LONGEST_RULE = 2_000;
    private static final int WIDEST_WRAP = 135;

    private final List<SourceLine> lines = new ArrayList<>();
    private final boolean markdown;
    private final int width;
    private int page;
    private Gap nextGap = Gap.PARAGRAPH;

    private TextFile(String text) {
        markdown = Markdown.showsIn(text);
        int[] lengths = text.lines()
                .mapToInt(line -> line.stripTrailing().length())
                .filter(n -> n > 0)
                .sorted()
                .toArray();
        int usual = lengths.length == 0 ? 0 : lengths[lengths.length * 19 / 20];
        width = usual < NARROWEST_WRAP || usual > WIDEST_WRAP ? Integer.MAX_VALUE : usual;
    }

    static SourceText read(byte[] bytes) {
        List<String> warnings = new ArrayList<>();
        String text = LINE_END.matcher(TextDecoder.decode(bytes, warnings))
                .replaceAll("\n")
                .replace('\u00A0', ' ');
        ImportLimits.requirePages(
                text.stripTrailing().chars().filter(c -> c == '\f').count() + 1);
        ImportLimits.requireText(
                text.length(), text.lines().filter(line -> !line.isBlank()).count());
        TextFile file = new TextFile(text);
        for (String page : text.split("\f", -1)) {
            file.readPage(page);
        }
        return new SourceText(WhitespaceTables.marked(file.lines), List.of(), warnings);
    }

    private void readPage(String text) {
        List<String> paragraph = new ArrayList<>();
        for (String line : (text + "\n\n").lines().map(String::stripTrailing).toList()) {
            if (!line.isEmpty()) {
                paragraph.add(line);
            } else if (!paragraph.isEmpty()) {
                readParagraph(paragraph);
                paragraph.clear();
            }
        }
        page++;
        nextGap = Gap.PAGE;
    }

    private void readParagraph(List<String> raw) {
        List<String> bare = raw.stream().map(this::withoutBlockMarks).toList();
        List<Styled> styled = markdown
                ? Markdown.strip(bare)
                : bare.stream().map(line -> new Styled(line, "")).toList();
        for (int i = 0; i < raw.size(); i++) {
            if (isRule(raw.get(i)) || styled.get(i).text().isBlank()) {
                continue;
            }
            int heading = headingLevel(raw, i);
            Gap gap = nextGap == Gap.LINE && wraps(raw.get(i - 1), bare.get(i)) ? Gap.WRAP : nextGap;
            SourceLine line = new SourceLine(
                    styled.get(i).text(),
                    heading > 0 && gap != Gap.PAGE ? Gap.PARAGRAPH : gap,
                    isRow(raw.get(i)),
                    new Look(heading, 0, styled.get(i).bold()),
                    new Place(page, indent(raw.get(i)), 0, 0));
            if (!line.words().isEmpty()) {
                lines.add(line);
                nextGap = heading > 0 ? Gap.PARAGRAPH : Gap.LINE;
            }
        }
        nextGap = nextGap == Gap.PAGE ? nextGap : Gap.PARAGRAPH;
    }

    private String withoutBlockMarks(String raw) {
        String line = markdown ? raw.strip().replaceFirst("^>[> ]* ", "") : raw.strip();
        if (isRow(line)) {
            return Arrays.stream(line.substring(1, line.length() - 1).split("(?<!\\\\)\\|", -1))
                    .map(cell -> cell.strip().replace('\t', ' '))
                    .collect(joining("\t"));
        }
        Matcher heading = HEADING.matcher(line);
        return WIDE_SPACE.matcher(heading.matches() ? heading.group(2) : line).replaceAll("\t");
    }

    private static int headingLevel(List<String> raw, int i) {
        Matcher heading = HEADING.matcher(raw.get(i).strip());
        if (heading.matches()) {
            return heading.group(1).length();
        }
        String below = i + 1 < raw.size() && (i == 0 || isRule(raw.get(i - 1)))
                ? raw.get(i + 1).strip()
                : "";
        if (WIDE_SPACE.matcher(raw.get(i).strip()).find() || isRow(raw.get(i))) {
            return 0;
        }
        return below.matches("={3,}") ? 1 : below.matches("-{3,}") ? 2 : 0;
    }

    private boolean wraps(String before, String line) {
        int firstWord = line.indexOf(' ') < 0 ? line.length() : line.indexOf(' ');
        return before.length() + 1 + firstWord > width * 0.9;
    }

    private static boolean isRule(String line) {
        return line.length() < LONGEST_RULE && RULE.matcher(line.strip()).matches();
    }

    private static boolean isRow(String raw) {
        String line = raw.strip();
        return line.length() > 2 && line.startsWith("|") && line.endsWith("|");
    }

    private static float indent(String line) {
        return COLUMN_POINTS
                * line.chars()
                        .takeWhile(Character::isWhitespace)
                        .map(c -> c == '\t' ? 4 : 1)
                        .sum();
    }
}
