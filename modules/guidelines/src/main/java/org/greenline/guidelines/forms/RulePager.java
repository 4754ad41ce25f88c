package org.greenline.guidelines.forms;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleText;
import org.jspecify.annotations.Nullable;

/** Which of a clause's rules are on screen: a page of those that hold the words sought. */
public final class RulePager implements Serializable {
    public static final int PAGE = 25;

    private String sought = "";
    private List<Integer> matching = List.of();
    private int total;
    private int start;

    public String getSought() {
        return sought;
    }

    public void setSought(@Nullable String typed) {
        String words = Objects.requireNonNullElse(typed, "");
        start = words.equals(sought) ? start : 0;
        sought = words;
    }

    /** To be called whenever the rules or the words sought have changed. */
    public void find(List<RuleText> rules, RuleCatalogue catalogue) {
        List<String> words =
                Arrays.asList(sought.strip().toLowerCase(Locale.ROOT).split("\\s+"));
        total = rules.size();
        matching = IntStream.range(0, total)
                .filter(place -> sought.isBlank()
                        || words.stream()
                                .allMatch(catalogue.describe(rules.get(place)).toLowerCase(Locale.ROOT)::contains))
                .boxed()
                .toList();
        turn(0);
    }

    /** Brings one rule into view, giving up the search if that would hide it. */
    public void turnTo(int place, List<RuleText> rules, RuleCatalogue catalogue) {
        find(rules, catalogue);
        if (!matching.contains(place)) {
            sought = "";
            find(rules, catalogue);
        }
        start = Math.max(0, matching.indexOf(place)) / PAGE * PAGE;
    }

    public void turn(int pages) {
        start = Math.max(0, Math.min(start + pages * PAGE, (matching.size() - 1) / PAGE * PAGE));
    }

    public List<Integer> places() {
        return matching.subList(start, end());
    }

    public boolean needed() {
        return total > PAGE || !sought.isBlank();
    }

    public boolean hasEarlier() {
        return start > 0;
    }

    public boolean hasLater() {
        return end() < matching.size();
    }

    public String inWords() {
        return matching.isEmpty()
                ? "No rule of this clause has those words."
                : "Rules " + (start + 1) + " to " + end() + " of " + matching.size()
                        + (sought.isBlank() ? "" : " found");
    }

    private int end() {
        return Math.min(start + PAGE, matching.size());
    }
}
