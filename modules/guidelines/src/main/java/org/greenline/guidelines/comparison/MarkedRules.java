package org.greenline.guidelines.comparison;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleTable;
import org.greenline.guidelines.RuleText;

/** Collects one clause's rules: as rows where their kind has a table, and otherwise in words. */
final class MarkedRules {
    private final RuleCatalogue catalogue;
    private final List<MarkedRule> inWords = new ArrayList<>();
    private final Map<RuleTable<?>, List<List<Wording>>> rows = new LinkedHashMap<>();

    MarkedRules(RuleCatalogue catalogue) {
        this.catalogue = catalogue;
    }

    void add(RuleText rule, Mark mark) {
        catalogue
                .tableOf(rule)
                .ifPresentOrElse(
                        table -> addRow(
                                table,
                                table.row(catalogue.read(rule)).stream()
                                        .map(cell -> Wording.of(cell, mark))
                                        .toList()),
                        () -> addInWords(rule, Wording.of(catalogue.describe(rule), mark), mark != Mark.KEPT));
    }

    /** A change that no cell shows is given in words as well. */
    void addEdited(RuleText before, RuleText after, Wording words) {
        Optional<RuleTable<?>> table = catalogue.tableOf(after);
        List<Wording> row = List.of();
        if (table.isPresent()) {
            List<String> now = table.get().row(catalogue.read(after));
            List<String> old = catalogue.readable(before).map(table.get()::row).orElse(now);
            row = IntStream.range(0, now.size())
                    .mapToObj(i -> Wording.cell(old.get(i), now.get(i)))
                    .toList();
            addRow(table.get(), row);
        }
        if (row.stream().noneMatch(Wording::differs)) {
            addInWords(after, words, true);
        }
    }

    List<MarkedRule> inWords() {
        return List.copyOf(inWords);
    }

    List<MarkedTable> tables() {
        return rows.entrySet().stream()
                .map(table -> new MarkedTable(table.getKey().columns(), List.copyOf(table.getValue())))
                .toList();
    }

    boolean changed() {
        return inWords.stream().anyMatch(MarkedRule::changed)
                || tables().stream().anyMatch(MarkedTable::changed);
    }

    private void addInWords(RuleText rule, Wording words, boolean changed) {
        inWords.add(new MarkedRule(rule.kind(), catalogue.labelOf(rule.kind()), words, changed));
    }

    private void addRow(RuleTable<?> table, List<Wording> row) {
        rows.computeIfAbsent(table, first -> new ArrayList<>()).add(row);
    }
}
