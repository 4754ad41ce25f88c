package org.greenline.guidelines.printing;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.comparison.Change;
import org.greenline.guidelines.comparison.Line;
import org.greenline.guidelines.comparison.Line.Shape;
import org.greenline.guidelines.comparison.Line.Span;
import org.greenline.guidelines.comparison.Mark;
import org.greenline.guidelines.comparison.MarkedClause;
import org.greenline.guidelines.comparison.MarkedRule;
import org.greenline.guidelines.comparison.MarkedTable;
import org.greenline.guidelines.comparison.Wording;

/** Sets a printout as one long page, which the style sheet then breaks into sheets. */
final class PrintoutHtml {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("MMMM d, yyyy", Locale.US);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("MMMM d, yyyy HH:mm z", Locale.US);
    private static final int SHORT = 150;
    private static final int FEW_LINES = 10;
    static final int APPROVALS_IN_A_ROW = 2;

    private final Printout printout;
    private final Edition edition;
    private final boolean allRules;

    PrintoutHtml(Printout printout, boolean allRules) {
        this.allRules = allRules;
        this.printout = printout;
        edition = printout.edition();
    }

    void writeTo(HtmlElement body) {
        header(body.add("div", "header"));
        footer(body.add("div", "footer"));
        if (!edition.pagesHeld().isEmpty()) {
            body.add("p", "note").write("Partial copy: " + edition.pagesHeld());
        }
        printout.clauses().forEach(clause -> clause(body, clause));
    }

    private void header(HtmlElement header) {
        HtmlElement table = header.add("table");
        HtmlElement first = table.add("tr");
        first.add("td", "title").with("colspan", "2").write(edition.title());
        first.add("td", "title").write(edition.name());
        HtmlElement second = table.add("tr");
        second.add("td").add("span", "folio");
        second.add("td")
                .add("span", printout.comparedWith() == 0 ? "" : "added")
                .write(printout.comparedWith() == 0 ? "First revision on file" : "Green denotes changes");
        second.add("td").write("Dated " + DATE.format(edition.date()));

        List<String> titles = edition.approvals();
        for (int start = 0; start < titles.size(); start += APPROVALS_IN_A_ROW) {
            HtmlElement row = table.add("tr");
            row.add("td").write(start == 0 ? "Approvals" : "");
            for (int i = start; i < start + APPROVALS_IN_A_ROW; i++) {
                HtmlElement cell = row.add("td");
                if (i < titles.size()) {
                    cell.add("div", "signing").write(printout.signing(titles.get(i)));
                    cell.add("div").write(titles.get(i));
                }
            }
        }
    }

    private void footer(HtmlElement footer) {
        footer.write("Revision " + edition.revision() + ". " + printout.standing()
                + (printout.approved() ? " when printed." : "."));
        if (printout.approved()) {
            footer.write(" Effective " + TIME.format(edition.effectiveAt().atZone(printout.zone())) + ".");
        }
        if (printout.comparedWith() > 0) {
            footer.write(" Changes since revision " + printout.comparedWith() + " are green and underlined.");
        }
        footer.add("div")
                .add("b")
                .write(
                        switch (edition.provenance()) {
                            case OFFICIAL -> "";
                            case RESTATEMENT -> " A restatement, not the centre's official text.";
                            case SAMPLE -> " Sample data, not any centre's official text.";
                        });
    }

    private void clause(HtmlElement body, MarkedClause marked) {
        if (marked.gone()) {
            if (marked.change() == Change.REMOVED) {
                body.add("p", "verdict retired")
                        .write(("Retired: " + marked.number() + " "
                                        + marked.heading().words(Mark.REMOVED))
                                .strip());
            }
            return;
        }
        MarkedClause clause = marked.after();
        boolean changed = marked.change() != Change.NONE && marked.change() != Change.UNKNOWN;
        HtmlElement section = body.add(
                "div",
                "clause depth-" + clause.depth() + (changed ? " changed" : "")
                        + (!allRules
                                        && clause.tables().stream()
                                                .allMatch(table -> table.rows().size() < FEW_LINES)
                                        && clause.text().length() < SHORT
                                        && clause.text().lines().size() < FEW_LINES
                                ? " whole"
                                : ""));
        List<Line> lines = clause.text().lines();
        boolean runsIn = clause.heading().length() == 0
                && !lines.isEmpty()
                && lines.get(0).shape() == Shape.PARAGRAPH;
        HtmlElement opening = section.add(runsIn ? "p" : "h2");
        opening.add("b").write(clause.number() + " ");
        inline(opening, clause.heading());
        if (changed) {
            opening.add("span", "verdict").write("(" + marked.verdict() + ") ");
        }
        if (runsIn) {
            spans(opening, lines.get(0).cells().get(0));
        }
        int printed = runsIn ? 1 : 0;
        for (MarkedClause.Passage passage : clause.passages()) {
            List<Line> block = passage.words().lines();
            HtmlElement into = section;
            if (passage.typedCopy()) {
                into = section.add("div", "typed-copy");
                into.add("p", "caption")
                        .write("Typed in the wording. Dispatch goes by the table from the rules, not by this:");
            }
            blocks(into, block.subList(Math.min(printed, block.size()), block.size()), clause.depth());
            printed = block.isEmpty() ? printed : 0;
        }
        marked.tables().forEach(table -> drawn(section, table, clause.depth()));
        if (clause.note().length() > 0) {
            inline(section.add("p", "note").write("Note: "), clause.note());
        }
        rules(section, marked, allRules || lines.isEmpty());
    }

    private static void drawn(HtmlElement section, MarkedTable table, int depth) {
        List<Line> lines = table.without(Mark.REMOVED).words().lines();
        if (!lines.isEmpty()) {
            section.add("p", "caption").write("From the rules:");
            blocks(section, lines, depth);
        }
        table.rows().stream()
                .filter(row ->
                        row.stream().allMatch(cell -> cell.without(Mark.REMOVED).length() == 0))
                .forEach(row -> section.add("p", "note").write("Rule retired: " + MarkedTable.inWords(row)));
    }

    private void rules(HtmlElement section, MarkedClause marked, boolean all) {
        for (MarkedRule rule : allRules ? marked.rules() : all ? marked.deciding() : marked.shown()) {
            Wording words = rule.words().without(Mark.REMOVED);
            if (words.length() == 0) {
                section.add("p", "note").write("Rule retired: " + rule.words().words(Mark.REMOVED));
            } else {
                inline(section.add("p", "note").write("Rule: "), words);
            }
        }
        long examples = marked.examples().stream().filter(MarkedRule::changed).count();
        if (!allRules && examples > 0) {
            section.add("p", "note")
                    .write("Worked examples: ")
                    .add("span", "added")
                    .write(examples + " changed");
        }
        for (MarkedClause.Fold fold : marked.folded()) {
            if (!all) {
                HtmlElement count = section.add("p", "note")
                        .write(fold.label() + " rules: " + fold.rules().size() + ", in the PDF with every rule. ");
                if (fold.changes() > 0) {
                    count.add("span", "added").write(fold.changes() + " changed");
                }
            }
        }
    }

    private static void blocks(HtmlElement section, List<Line> lines, int depth) {
        for (int i = 0; i < lines.size(); ) {
            Line line = lines.get(i);
            if (line.shape() == Shape.ROW) {
                List<Line> rows = lines.stream()
                        .skip(i)
                        .takeWhile(it -> it.shape() == Shape.ROW)
                        .toList();
                table(section.add("table", "rows").with("style", TableFit.style(rows, depth)), rows);
                i += rows.size();
            } else {
                spans(
                        section.add("p", line.shape() == Shape.ITEM ? "item level-" + line.level() : ""),
                        line.cells().get(0));
                i++;
            }
        }
    }

    private static void table(HtmlElement table, List<Line> lines) {
        HtmlElement head = table.add("thead");
        HtmlElement rows = table.add("tbody");
        for (int i = 0; i < lines.size(); i++) {
            HtmlElement row = (i == 0 ? head : rows).add("tr");
            lines.get(i).cells().forEach(cell -> spans(row.add("td"), cell));
        }
    }

    private static void inline(HtmlElement into, Wording wording) {
        spans(
                into,
                wording.lines().stream()
                        .flatMap(line -> line.cells().stream())
                        .flatMap(List::stream)
                        .toList());
    }

    /** Nested boxes are drawn last, so all runs are boxes alike: text copied from the PDF then keeps its order. */
    private static void spans(HtmlElement into, List<Span> spans) {
        for (Span span : spans) {
            into.add("span", span.mark() == Mark.ADDED ? "added" : "").write(span.text());
            into.add("span").write(" ");
        }
    }
}
