package org.greenline.guidelines;

import org.greenline.guidelines.forms.RuleGuide;

/**
 * Ties the name under which rules are stored to the record that reads them. Stored revisions are never rewritten, so a
 * kind keeps its name and its record may only gain optional components.
 */
public record RuleKind<T extends Rule>(String name, Class<T> type) {

    /** What every screen calls it. */
    public String label() {
        RuleGuide guide = type.getAnnotation(RuleGuide.class);
        return guide == null ? DisplayNames.of(name) : guide.name();
    }
}
