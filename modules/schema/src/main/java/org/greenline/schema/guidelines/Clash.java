package org.greenline.schema.guidelines;

import jakarta.persistence.Embeddable;

/**
 * A clause that a draft changed in one way, and something merged into the draft in another. It waits for an admin's choice.
 *
 * @param source what was merged in, as words: "revision 2"
 * @param base the clause as both sides began with it, as JSON; empty if there was none
 * @param theirs the clause as the source has it, likewise
 */
@Embeddable
public record Clash(String clauseKey, String source, String base, String theirs) {}
