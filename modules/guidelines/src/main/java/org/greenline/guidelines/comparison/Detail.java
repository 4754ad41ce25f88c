package org.greenline.guidelines.comparison;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.greenline.guidelines.DisplayNames;
import org.greenline.guidelines.Edition;

/** Something that an edition says of itself, above its clauses, with what changed in it. */
public record Detail(String label, Wording words) {

    public static List<Detail> changes(Edition from, Edition to) {
        return Stream.of(
                        of("Title", from, to, Edition::title),
                        of("Approvals", from, to, edition -> String.join(" and ", edition.approvals())),
                        of(
                                "Wording",
                                from,
                                to,
                                edition -> DisplayNames.of(edition.provenance().name())),
                        of(
                                "Pages included",
                                from,
                                to,
                                edition -> edition.pagesHeld().isEmpty() ? "All" : edition.pagesHeld()))
                .filter(detail -> detail.words().differs())
                .toList();
    }

    private static Detail of(String label, Edition from, Edition to, Function<Edition, String> words) {
        return new Detail(label, Wording.between(words.apply(from), words.apply(to)));
    }
}
