package org.greenline.casualties.counts;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.casualties.rules.CasualtyRules;

/** What some numbers, from a line or a report, did to an incident's count. */
public record CountChange(CasualtyRules rules, CountWords words, PatientTally before, PatientTally after) {
    /** Such as "5 immediate (was 8), 12 delayed". */
    public String inWords() {
        return names().map(this::inWords).collect(joining(", "))
                + (words.meaning() == CountWords.Meaning.REMAINING ? " remaining" : "");
    }

    /** Why it may not be what was meant: it takes patients off the scene whom no trip took. Empty if it does not. */
    public String warning() {
        List<String> warnings = new ArrayList<>();
        if (words.meaning() == CountWords.Meaning.FOUND) {
            warnings.add(lowering());
            warnings.add(deadOutOfTheTotal());
        } else if (words.meaning() == CountWords.Meaning.REMAINING) {
            warnings.add(unaccountedFor());
        }
        return String.join(" ", warnings).strip();
    }

    private String lowering() {
        String lowered = names().filter(name -> given(name) < was(name))
                .map(name -> "from %d to %d %s".formatted(was(name), given(name), label(name)))
                .collect(joining(", and "));
        return lowered.isEmpty()
                ? ""
                : "That lowers the count " + lowered + ". The count is all found so far, with those who have left."
                        + " In a \"patients\" line, put + before a number to add it, or end with \"remaining\" for those still there.";
    }

    private String deadOutOfTheTotal() {
        int dead = after.found().only(rules::isDead).total()
                - before.found().only(rules::isDead).total();
        int lost = before.found().living(rules).total()
                - after.found().living(rules).total();
        int total = before.statedTotal();
        return dead <= 0 || lost <= 0 || total == 0 || total != after.statedTotal()
                ? ""
                : "That takes the dead out of the total of %d, and leaves %d not yet triaged (was %d). If they are besides the %1$d, give a total of %d."
                        .formatted(
                                total,
                                after.found().of(Patients.UNCLASSED),
                                before.found().of(Patients.UNCLASSED),
                                total + lost);
    }

    private String unaccountedFor() {
        Integer said = words.numbers().get(CountWords.TOTAL);
        String advice = " For those who have left, write \"released\" or give their trip.";
        if (said != null && said < after.onScene()) {
            return "By class, the count has %d still on scene, not %d, and they stay in the count.%s If a class was counted too high, give its number."
                    .formatted(after.onScene(), said, advice);
        }
        return after.onScene() >= before.onScene()
                ? ""
                : "That lowers those on scene from %d to %d, and no trip accounts for it.%s"
                        .formatted(before.onScene(), after.onScene(), advice);
    }

    private String inWords(String name) {
        boolean replaces = words.meaning() == CountWords.Meaning.FOUND && was(name) != 0 && was(name) != given(name);
        return given(name) + " " + label(name) + (replaces ? " (was " + was(name) + ")" : "");
    }

    private Stream<String> names() {
        return words.numbers().keySet().stream().sorted(rules.gravestFirst());
    }

    private int given(String name) {
        return words.numbers().getOrDefault(name, 0);
    }

    private int was(String name) {
        return before.numbers().getOrDefault(name, 0);
    }

    private static String label(String name) {
        return name.isEmpty() ? "in all" : name;
    }
}
