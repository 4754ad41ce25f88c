package org.greenline.eventtypes.reading;

import org.greenline.eventtypes.rules.Cue.Role;

/**
 * A phrase of the vocabulary found in a call, or a single word that is in none.
 *
 * @param stems its words in their one form, joined by spaces; empty for a term that says nothing
 * @param typed as the call taker typed it
 * @param gap the punctuation before it
 */
record Term(PhraseMeaning meaning, String stems, String typed, Span span, Punctuation gap) {
    boolean is(Role role) {
        return meaning.roles.contains(role);
    }

    /** As "band" in "12 band students". */
    boolean saysNothing() {
        return meaning.facts.isEmpty() && meaning.roles.isEmpty() && meaning.number == null && meaning.unit == null;
    }

    Term silenced() {
        return new Term(new PhraseMeaning(), "", typed, span, gap);
    }
}
