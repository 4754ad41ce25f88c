package org.greenline.accountability;

/** A CDI event: a mayday has been called, added to or ended. */
public record MaydaysChanged() {}
