package org.greenline.review.findings;

import java.time.Instant;
import org.greenline.guidelines.Finding;
import org.greenline.kernel.data.Digests;
import org.jspecify.annotations.Nullable;

/**
 * A finding, and where it stands.
 *
 * @param fresh whether a draft brings it about
 */
public record ListedFinding(
        Finding finding, boolean fresh, @Nullable Acceptance acceptance) {
    public record Acceptance(String reason, String by, Instant at) {}

    public String id() {
        return idOf(finding);
    }

    static String idOf(Finding finding) {
        return Digests.fingerprint(finding.identity());
    }
}
