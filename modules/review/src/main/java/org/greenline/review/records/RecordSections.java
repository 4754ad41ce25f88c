package org.greenline.review.records;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.greenline.accountability.AccountabilityView;
import org.greenline.casualties.CasualtyView;
import org.greenline.guidelines.DisplayNames;
import org.greenline.guidelines.printing.HtmlElement;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.schema.mutualaid.AidOrder;
import org.greenline.schema.mutualaid.AidOrderPart;
import org.jspecify.annotations.Nullable;

/** What only a large incident's record has, from the modules that keep it. Each part is printed only if there is any. */
record RecordSections(
        List<AccountabilityView.BenchmarkTime> benchmarks,
        List<AidOrder> orders,
        List<AidOrderPart> promises,
        @Nullable CasualtyView patients) {
    static final RecordSections NONE = new RecordSections(List.of(), List.of(), List.of(), null);

    static RecordSections of(Snapshot at, long incident) {
        return new RecordSections(
                AccountabilityView.of(at, incident).benchmarks(),
                at.rowsOn(incident, AidOrder.class),
                at.rowsOn(incident, AidOrderPart.class).stream()
                        .filter(it -> it.stage() == AidOrderPart.Stage.PROMISED)
                        .toList(),
                CasualtyView.of(at, incident));
    }

    void print(HtmlElement body, Dossier dossier, FormLayout layout) {
        if (patients != null && patients.kept()) {
            patients(body, patients, layout);
        }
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
                                promisesOn(it).map(AidOrderPart::words).collect(joining("\n")),
                                promisesOn(it)
                                        .map(promise -> layout.stacked(promise.expectedAt()))
                                        .collect(joining("\n")),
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

    private Stream<AidOrderPart> promisesOn(AidOrder order) {
        return promises.stream().filter(it -> it.orderId() == order.id());
    }

    private static void patients(HtmlElement body, CasualtyView it, FormLayout layout) {
        Stream<List<String>> classes =
                it.classes().stream().map(row -> counts(row.name(), row.counted(), row.taken(), row.onScene()));
        Stream<List<String>> unclassed = it.untriaged() + it.takenWithNoClass() == 0
                ? Stream.empty()
                : Stream.of(counts("No class given", it.untriaged(), it.takenWithNoClass(), it.untriagedOnScene()));
        table(body, "Patients", List.of("Class", "Counted", "Taken", "On scene"), Stream.concat(classes, unclassed));
        FormLayout.lines(body, it.summary() + "\n" + it.warning());
        table(
                body,
                "Patients taken from the scene",
                List.of("Trip", "Left", "By", "Patients", "Destination"),
                it.transports().stream()
                        .map(trip -> List.of(
                                "" + trip.trip(),
                                layout.brief(trip.leftAt()),
                                trip.by(),
                                trip.load(),
                                trip.destination())));
    }

    private static List<String> counts(String name, int counted, int taken, int onScene) {
        return List.of(name, "" + counted, "" + taken, "" + onScene);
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
