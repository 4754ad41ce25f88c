package org.greenline.schema.guidelines;

import jakarta.persistence.Embeddable;

/** A rule as stored: the name of its kind, and JSON that only the module which owns the kind understands. */
@Embeddable
public record ClauseRule(String kind, String content) {}
