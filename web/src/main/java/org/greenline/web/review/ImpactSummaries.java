package org.greenline.web.review;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.greenline.review.impact.ImpactDesk;
import org.greenline.review.impact.Preview;
import org.jspecify.annotations.Nullable;

/** The summary that stands beside a draft's signatures, read once for each request. */
@Model
public class ImpactSummaries {
    @Inject
    ImpactDesk desk;

    private final Map<Long, Optional<Preview>> read = new HashMap<>();

    public @Nullable Preview keptWith(long revision) {
        return read.computeIfAbsent(revision, desk::kept).orElse(null);
    }
}
