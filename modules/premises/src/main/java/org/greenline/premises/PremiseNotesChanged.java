package org.greenline.premises;

/** Fired within the transaction that adds or withdraws a premise note. */
public record PremiseNotesChanged() {}
