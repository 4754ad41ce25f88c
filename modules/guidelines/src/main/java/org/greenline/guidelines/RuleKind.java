package org.greenline.guidelines;

/**
 * Ties the name under which rules are stored to the record that reads them. Stored revisions are never rewritten, so a
 * kind keeps its name and its record may only gain optional components.
 */
public record RuleKind<T extends Rule>(String name, Class<T> type) {}
