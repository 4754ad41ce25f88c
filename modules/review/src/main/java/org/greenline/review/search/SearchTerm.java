package org.greenline.review.search;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A word, a phrase or a phone number that is sought.
 *
 * @param text folded
 * @param number the incident that it may be the number of; else 0
 */
record SearchTerm(String text, long number, @Nullable PhoneNumber phone, AddressSpellings spellings) {
    /** Where a term was found. */
    record Occurrence(Passage passage, TextRange span) {}

    static SearchTerm of(String text) {
        return new SearchTerm(
                text,
                text.matches("#?\\d{1,18}") ? Long.parseLong(text.replace("#", "")) : 0,
                text.matches(PhoneNumber.TYPED) ? new PhoneNumber(text) : null,
                AddressSpellings.of(text));
    }

    Optional<Occurrence> in(List<Passage> passages) {
        for (Passage passage : passages) {
            Optional<TextRange> span = in(passage.folded());
            if (span.isPresent()) {
                return Optional.of(new Occurrence(passage, span.get()));
            }
        }
        return Optional.empty();
    }

    private Optional<TextRange> in(String folded) {
        int at = folded.indexOf(text);
        if (at >= 0) {
            return Optional.of(new TextRange(at, at + text.length()));
        }
        return phone == null ? spellings.in(folded) : phone.in(folded);
    }
}
