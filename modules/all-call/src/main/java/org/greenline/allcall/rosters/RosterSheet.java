package org.greenline.allcall.rosters;

import java.util.List;
import org.greenline.allcall.rosters.Readiness.RosterStation;
import org.greenline.allcall.rosters.Readiness.RosterUnit;
import org.greenline.guidelines.printing.HtmlElement;
import org.greenline.guidelines.printing.PdfRenderer;

/** The rosters laid out for paper. No task force is split over two pages. */
record RosterSheet(RosterBook book) {
    private static final String TITLE = "Task-force rosters";

    byte[] pdf() {
        return PdfRenderer.render(TITLE, PdfRenderer.styleSheet(RosterSheet.class, "rosters.css"), body -> {
            body.add("div", "footer")
                    .write(TITLE + ". Readiness as of " + book.local(book.at().toInstant()) + ". ")
                    .add("span", "folio");
            body.add("h1").write(TITLE);
            book.taskForces().forEach(force -> set(force, body.add("div", "force")));
        });
    }

    private void set(Readiness force, HtmlElement block) {
        block.add("h2")
                .write("%s, Region %d ".formatted(force.name(), force.region()))
                .add("span", "aside")
                .write("%s. %s, revision %d"
                        .formatted(
                                force.inWords(),
                                force.citation().label(),
                                force.citation().revision()));
        HtmlElement table = block.add("table");
        row(table, force, force.overhead(), "Leader", force.leader() != null, force.leaders());
        for (RosterStation station : force.stations()) {
            row(table, force, station.post(), station.name(), station.ready(), station.engines());
        }
        HtmlElement sites = block.add("p").write("Staging sites: ");
        String between = "";
        for (String site : force.stagingSites()) {
            entry(sites.write(between), force, site);
            between = "; ";
        }
        RosterChange change = force.lastChange();
        if (change != null) {
            block.add("p", "changed")
                    .write("Last changed by revision %d, %s. %s"
                            .formatted(change.revision(), book.local(change.effectiveAt()), change.inWords()));
        }
        force.flags().forEach(flag -> block.add("p", "aside").write(flag));
    }

    private static void row(
            HtmlElement table, Readiness force, String entry, String name, boolean ready, List<RosterUnit> units) {
        HtmlElement row = table.add("tr");
        entry(row.add("td", "post"), force, entry);
        row.add("td", "name").write(name);
        row.add("td", ready ? "ready" : "ready not").write(ready ? "Ready" : "Not ready");
        row.add("td").write(units.isEmpty() ? "None in the fleet" : RosterBook.inWords(units));
    }

    private static void entry(HtmlElement within, Readiness force, String entry) {
        within.add("span", force.gained(entry) ? "changed added" : "").write(entry);
    }
}
