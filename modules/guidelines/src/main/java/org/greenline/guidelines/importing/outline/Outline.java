package org.greenline.guidelines.importing.outline;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.guidelines.importing.cleanup.BodyLines;
import org.greenline.guidelines.importing.cleanup.PrintedPages;
import org.greenline.guidelines.importing.cleanup.RunningHeads;
import org.greenline.guidelines.importing.cleanup.SideHeadings;
import org.greenline.guidelines.importing.cleanup.SignatureBlocks;
import org.greenline.guidelines.importing.cleanup.TableOfContents;
import org.greenline.guidelines.importing.source.SourceLine;
import org.greenline.guidelines.importing.source.SourceText;
import org.greenline.guidelines.printing.PrintedWording;
import org.jspecify.annotations.Nullable;

/**
 * What was made of a document. Each of its words is in a clause or among the lines left out.
 *
 * @param number empty when none was found, as is the title
 * @param leftOut the title block, page headers and footers, signatures and table of contents, each line once
 */
public record Outline(
        String number,
        String title,
        @Nullable LocalDate date,
        List<FoundClause> clauses,
        List<String> leftOut,
        List<String> warnings)
        implements Serializable {

    public static Outline of(byte[] file) {
        SourceText source = SourceText.read(file);
        if (source.printed() != null) {
            return of(source.printed());
        }
        BodyLines bodyLines = new BodyLines(source.lines());
        RunningHeads.removeFrom(bodyLines);
        TableOfContents.removeFrom(bodyLines);
        SignatureBlocks.removeFrom(bodyLines);
        TitleBlock block = new TitleBlock(bodyLines, source.margins());
        block.sift();

        List<String> warnings = new ArrayList<>(source.warnings());
        List<FoundClause> clauses = new ClauseTree(SideHeadings.onOwnLines(PrintedPages.bodyOf(bodyLines))).clauses();
        String number = block.number().or(() -> InferredTitle.numberOf(clauses)).orElse("");
        String title = block.title().or(() -> InferredTitle.titleOf(clauses)).orElse("");
        if (clauses.isEmpty()) {
            warnings.add("No clause was found.");
        }
        if (number.isEmpty()) {
            warnings.add("No document number was found.");
        }
        if (title.isEmpty()) {
            warnings.add("No title was found.");
        }
        LocalDate date = block.date(warnings).orElse(null);
        clauses.stream()
                .map(FoundClause::doubt)
                .filter(doubt -> !doubt.isEmpty())
                .distinct()
                .forEach(warnings::add);
        List<String> leftOut = Stream.concat(source.margins().stream(), bodyLines.leftOut().stream())
                .map(SourceLine::words)
                .filter(words -> !words.isEmpty())
                .distinct()
                .toList();
        return new Outline(number, title, date, clauses, leftOut, List.copyOf(warnings));
    }

    private static Outline of(PrintedWording printed) {
        return new Outline(
                printed.document(),
                printed.title(),
                printed.date(),
                printed.clauses().stream()
                        .map(it -> new FoundClause(it.number(), Math.max(0, it.depth()), it.heading(), it.text(), ""))
                        .toList(),
                printed.clauses().stream()
                        .filter(it -> !it.note().isEmpty())
                        .map(it -> "Note on " + it.number() + ": " + it.note())
                        .toList(),
                List.of("Greenline printed this PDF, so its wording is read exactly. Notes and rules are not imported:"
                        + " a clause that matches an existing one keeps those it has."));
    }
}
