package org.greenline.guidelines.drafting;

import java.io.Serializable;
import java.util.List;

/** What the published manual makes of something, and what it would make of it with the draft. */
public record TrialResult(List<String> published, List<String> drafted) implements Serializable {

    public boolean differs() {
        return !published.equals(drafted);
    }
}
