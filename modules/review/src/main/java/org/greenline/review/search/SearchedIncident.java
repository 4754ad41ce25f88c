package org.greenline.review.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All of an incident that a search's words are sought in.
 *
 * @param area the agency in whose area it is
 * @param passages those that best explain a hit come first
 */
public record SearchedIncident(long id, @Nullable CodeAndName area, List<Passage> passages) {}
