package org.greenline.web.guidelines;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.guidelines.comparison.MarkedClause;
import org.greenline.guidelines.reading.Listing;
import org.greenline.guidelines.reading.Reading;
import org.greenline.guidelines.reading.ReadingRoom;
import org.jspecify.annotations.Nullable;

/** The reader: the list of documents, or one revision with its latest change in green. */
@Model
public class ManualPage {
    @Inject
    ReadingRoom room;

    @Inject
    PageParameters parameters;

    private List<Listing> contents = List.of();
    private @Nullable Reading reading;
    private List<MarkedClause> clauses = List.of();
    private boolean removedShown;

    public void load() {
        parameters.follow(() -> {
            contents = room.contents(parameters.asOf());
            if (!parameters.has("asOf")) {
                contents = Stream.concat(contents.stream(), room.forthcoming().stream())
                        .toList();
            }
            removedShown = parameters.has("removed");
            if (parameters.has("document")) {
                String document = parameters.text("document");
                reading = parameters.has("revision")
                        ? room.read(document, parameters.number("revision"))
                        : room.read(document, parameters.asOf());
                clauses = removedShown
                        ? reading.clauses()
                        : reading.clauses().stream()
                                .filter(clause -> !clause.gone())
                                .map(MarkedClause::after)
                                .toList();
            }
        });
    }

    public String getTitle() {
        return reading == null
                ? "Manual"
                : reading.edition().name() + ": " + reading.edition().title();
    }

    public List<Listing> getContents() {
        return contents;
    }

    public @Nullable Reading getReading() {
        return reading;
    }

    public List<MarkedClause> getClauses() {
        return clauses;
    }

    public boolean isRemovedShown() {
        return removedShown;
    }

    public long getRetired() {
        return reading == null
                ? 0
                : reading.clauses().stream().filter(MarkedClause::gone).count();
    }
}
