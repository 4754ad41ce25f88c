package org.greenline.casualties.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.greenline.casualties.counts.CountWords;
import org.greenline.casualties.counts.PatientTally;
import org.greenline.casualties.rules.CasualtyRules;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.kernel.BadInput;
import org.greenline.schema.casualties.TriageCount;

/** Changes an incident's running count. The classes that it leaves out stay as they were. */
public record CountPatients(long incident, CountWords words) implements IncidentCommand<NoResult> {
    @Override
    public NoResult decide(Decision decision) {
        CountChecks.countable(decision, incident);
        if (words.numbers().isEmpty()) {
            throw new BadInput(CountWords.FIELD, "Give a total, or the number in at least one class.");
        }
        CasualtyRules rules = CasualtyRules.of(decision.manual());
        PatientTally before = PatientTally.of(decision, incident);
        boolean adds = words.meaning() == CountWords.Meaning.ADDED;
        Map<String, Integer> numbers = new TreeMap<>(rules.gravestFirst());
        numbers.putAll(words.numbers());
        if (words.meaning() == CountWords.Meaning.REMAINING) {
            numbers.putAll(before.numbersLeaving(words.numbers()));
        }
        List<String> changes = new ArrayList<>();
        numbers.forEach((name, number) -> changes.add(change(decision, before, name, number)));
        decision.insert(
                new TriageCount(incident, adds ? Map.of() : numbers, adds ? numbers : Map.of(), null, decision.when()));
        decision.answer("#" + incident + ": "
                + CountChecks.log(
                        decision, incident, (adds ? "Added " : "Counted ") + String.join(", ", changes) + "."));
        CountChecks.question(decision, incident, before);
        return NoResult.DONE;
    }

    /** A lower number may have been meant as so many more, or as those still there. */
    private String change(Decision decision, PatientTally before, String name, int number) {
        int was = name.isEmpty() ? before.found().total() : before.found().of(name);
        String label = name.isEmpty() ? "in all" : name;
        if (words.meaning() == CountWords.Meaning.ADDED) {
            if (was + number < 0) {
                throw new BadInput(
                        CountWords.FIELD,
                        "The count has %d %s, so %d cannot be taken off.".formatted(was, label, -number));
            }
            return number + " " + label;
        }
        was = name.isEmpty() ? before.statedTotal() : was;
        if (number < was && words.meaning() == CountWords.Meaning.FOUND) {
            decision.askAlso(
                    "Would lower the count from %d to %d %s. To add, write +%2$d; for those still there, end with \"remaining\"."
                            .formatted(was, number, label));
        }
        return number + " " + label + (was == 0 || was == number ? "" : " (was " + was + ")");
    }
}
