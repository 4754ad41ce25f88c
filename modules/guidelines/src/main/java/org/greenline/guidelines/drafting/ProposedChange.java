package org.greenline.guidelines.drafting;

import java.util.List;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Manual;

/**
 * All the drafts that are signed as one change, and the manual without and with them at the time they would take effect.
 */
public record ProposedChange(List<Draft> drafts, Manual published, Manual drafted) {

    public List<Edition> editions() {
        return drafts.stream().map(Draft::edition).toList();
    }
}
