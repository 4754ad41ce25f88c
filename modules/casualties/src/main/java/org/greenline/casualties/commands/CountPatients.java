package org.greenline.casualties.commands;

import java.util.Map;
import org.greenline.casualties.counts.CountChange;
import org.greenline.casualties.counts.CountWords;
import org.greenline.casualties.counts.PatientTally;
import org.greenline.casualties.rules.CasualtyRules;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.TypedTime;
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
        Map<String, Integer> numbers = words.meaning() == CountWords.Meaning.REMAINING
                ? before.numbersLeaving(words.numbers())
                : words.numbers();
        if (adds) {
            numbers.forEach((name, number) -> requireEnough(before, name, number));
        }
        decision.insert(
                new TriageCount(incident, adds ? Map.of() : numbers, adds ? numbers : Map.of(), null, decision.when()));
        CountChange change = new CountChange(rules, words, before, PatientTally.of(decision, incident));
        decision.answer("#" + incident + ": "
                + CountChecks.log(decision, incident, (adds ? "Added " : "Counted ") + change.inWords() + "."));
        CountChecks.warn(decision, adds ? repetition(decision, before) : change.warning());
        CountChecks.question(decision, incident, before);
        return NoResult.DONE;
    }

    /** Two consoles may have heard the same words. */
    private String repetition(Decision decision, PatientTally before) {
        return before.counts().stream()
                .reduce((earlier, later) -> later)
                .filter(last -> last.added().equals(words.numbers()))
                .map(last -> "The same numbers were added at " + TypedTime.said(last.countedAt(), decision.localTime())
                        + ", so these count as other people.")
                .orElse("");
    }

    private static void requireEnough(PatientTally before, String name, int added) {
        int was = name.isEmpty() ? before.found().total() : before.found().of(name);
        if (was + added < 0) {
            throw new BadInput(
                    CountWords.FIELD,
                    "The count has %d %s, so %d cannot be taken off."
                            .formatted(was, name.isEmpty() ? "in all" : name, -added));
        }
    }
}
