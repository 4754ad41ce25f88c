package org.greenline.guidelines.importing.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/**
 * Takes Markdown's emphasis, links and escapes off a paragraph. Blocks are left to the caller, since CommonMark would
 * renumber lists and take an indented clause for code.
 */
final class Markdown extends AbstractVisitor {
    private static final Parser INLINE =
            Parser.builder().enabledBlockTypes(Set.of()).build();
    private static final Pattern SIGNS = Pattern.compile("(?m)^#{1,6} |\\*\\*\\S|\\]\\(|\\| ?:?---|^```|^===|</u>");
    private static final Pattern STYLING =
            Pattern.compile("(?i)</?(u|b|i|em|strong|span|font|sup|sub|mark|ins|p|div|center)\\b[^>]*>|<!--.*-->");
    private static final int LONGEST_LINE = 10_000;
    // Keeps the parser from trimming a line, dropping an empty one or taking one for a link's definition.
    private static final String GUARD = "\u200A";

    /** @param bold the part at its start that is in bold */
    record Styled(String text, String bold) {}

    private final List<Styled> lines = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private int boldEnd;
    private int strong;

    static boolean showsIn(String document) {
        return SIGNS.matcher(document).find();
    }

    /** One result for each line; emphasis may run from one line into the next. */
    static List<Styled> strip(List<String> paragraph) {
        if (paragraph.stream().anyMatch(line -> line.length() > LONGEST_LINE)) {
            return paragraph.stream().map(line -> new Styled(line, "")).toList();
        }
        Markdown reader = new Markdown();
        INLINE.parse(GUARD + String.join(GUARD + "\n" + GUARD, paragraph) + GUARD)
                .accept(reader);
        reader.endLine();
        if (reader.lines.size() == paragraph.size()) {
            return reader.lines;
        }
        // A tag or code span swallowed a line end.
        return paragraph.stream()
                .map(line -> paragraph.size() == 1
                        ? new Styled(line, "")
                        : strip(List.of(line)).get(0))
                .toList();
    }

    @Override
    public void visit(Text words) {
        add(words.getLiteral());
    }

    @Override
    public void visit(Code code) {
        add(code.getLiteral());
    }

    @Override
    public void visit(HtmlInline tag) {
        if (tag.getLiteral().matches("(?i)<br ?/?>")) {
            add(" ");
        } else if (!STYLING.matcher(tag.getLiteral()).matches()) {
            add(tag.getLiteral());
        }
    }

    @Override
    public void visit(StrongEmphasis emphasis) {
        strong++;
        visitChildren(emphasis);
        strong--;
    }

    @Override
    public void visit(Link link) {
        visitChildren(link);
        String address = link.getDestination().replaceFirst("^mailto:", "");
        if (!address.isEmpty() && !address.startsWith("#") && text.indexOf(address) < 0) {
            add(" (" + address + ")");
        }
    }

    @Override
    public void visit(SoftLineBreak end) {
        endLine();
    }

    @Override
    public void visit(HardLineBreak end) {
        endLine();
    }

    private void add(String words) {
        boolean leading = strong > 0 && text.substring(boldEnd).isBlank();
        text.append(words.replace(GUARD, ""));
        if (leading) {
            boldEnd = text.length();
        }
    }

    private void endLine() {
        lines.add(new Styled(text.toString(), text.substring(0, boldEnd)));
        text.setLength(0);
        boldEnd = 0;
    }
}
