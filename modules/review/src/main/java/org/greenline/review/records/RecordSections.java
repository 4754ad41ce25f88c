package org.greenline.review.records;

import java.util.List;
import java.util.stream.Stream;
import org.greenline.accountability.AccountabilityView;
import org.greenline.guidelines.DisplayNames;
import org.greenline.guidelines.printing.HtmlElement;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.schema.mutualaid.AidOrder;

/** What only a large incident's record has, from the modules that keep it. Each part is printed only if there is any. */
record RecordSections(List<AccountabilityView.BenchmarkTime> benchmarks, List<AidOrder> orders) {
    static final RecordSections NONE = new RecordSections(List.of(), List.of());

    static RecordSections of(Snapshot at, long incident) {
        return new RecordSections(
                AccountabilityView.of(at, incident).benchmarks(), at.rowsOn(incident, AidOrder.class));
    }

    void print(HtmlElement body, Dossier dossier, FormLayout layout) {
        table(
                body,
                "Benchmarks",
                List.of("Benchmark", "Time"),
                benchmarks.stream().map(it -> List.of(it.name(), layout.brief(it.at()))));
        table(
                body,
                "Orders for outside help",
                List.of("Order", "Placed", "For", "From", "Promised", "Expected", "Outcome"),
                orders.stream()
                        .map(it -> List.of(
                                it.number(),
                                layout.stacked(it.orderedAt()),
                                it.wanted(),
                                it.supplier(),
                                it.promised(),
                                layout.stacked(it.expectedAt()),
                                DisplayNames.of(it.stage().name()))));
        table(
                body,
                "Visitors",
                List.of("Team or unit", "Kind", "Home", "Order"),
                dossier.runs().stream()
                        .filter(run -> run.visit() != null)
                        .map(run -> List.of(
                                run.designator(),
                                (run.type() == null ? "" : "Type " + run.type() + " ") + run.kind(),
                                run.home(),
                                run.orderNumber()))
                        .distinct());
    }

    private static void table(HtmlElement body, String title, List<String> headings, Stream<List<String>> cells) {
        List<List<String>> rows = cells.toList();
        if (!rows.isEmpty()) {
            body.add("h2").write(title);
            HtmlElement table = FormLayout.table(body, "units", headings);
            rows.forEach(row -> FormLayout.row(table, row.toArray(String[]::new)));
        }
    }
}
