package org.greenline.eventtypes.decision;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.eventtypes.decision.FactIndex.Condition;
import org.greenline.eventtypes.rules.Limit;
import org.greenline.eventtypes.rules.QuestionRule;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Phrasing;

/** The questions of a manual, and what each answer does to a call's facts. */
public final class Questionnaire {
    record Answer(String question, QuestionRule.Choice choice, BitSet establishes, BitSet rulesOut) {
        boolean alreadyKnown(BitSet facts) {
            return establishes.stream().allMatch(facts::get);
        }
    }

    record Entry(QuestionRule rule, Condition condition, List<Answer> answers) {}

    private static final int ECHO_LIMIT = 40;

    private final Map<String, Entry> entries = new LinkedHashMap<>();

    public Questionnaire(Manual manual, FactIndex index) {
        Stream.concat(
                        manual.rules(QuestionRule.KIND).stream().map(Cited::rule),
                        manual.rules(Limit.KIND).stream().map(it -> it.rule().ask()))
                .forEach(ask -> entries.putIfAbsent(ask.id(), compile(ask, index)));
    }

    /** Refuses an answer that belongs to no question of this manual. */
    List<Answer> read(Map<String, String> answers) {
        List<Answer> given = new ArrayList<>();
        answers.forEach((question, option) -> given.add(answer(question, option)));
        return given;
    }

    /** The questions that apply to these facts and that neither the facts nor the call taker have answered. */
    List<Entry> open(BitSet facts, Set<String> answered, boolean firmFit) {
        List<Entry> open = new ArrayList<>();
        for (Entry entry : entries.values()) {
            if (entry.condition().holds(facts)
                    && !answered.contains(entry.rule().id())
                    && (entry.rule().opening()
                            ? !firmFit
                            : entry.answers().stream().noneMatch(answer -> answer.alreadyKnown(facts)))) {
                open.add(entry);
            }
        }
        return open;
    }

    /** The other answers to the same question. */
    List<Answer> rivalsOf(Answer given) {
        return requireNonNull(entries.get(given.question())).answers().stream()
                .filter(other -> !other.equals(given))
                .toList();
    }

    boolean isContradicted(Answer given, BitSet facts) {
        return rivalsOf(given).stream()
                .anyMatch(rival -> rival.establishes().intersects(given.rulesOut()) && rival.alreadyKnown(facts));
    }

    private Answer answer(String question, String option) {
        Entry entry = entries.get(question);
        if (entry == null) {
            throw new BadInput("answers", "The manual has no question “" + echo(question) + "”.");
        }
        List<String> options =
                entry.rule().choices().stream().map(QuestionRule.Choice::id).toList();
        int chosen = options.indexOf(String.valueOf(option));
        if (chosen < 0) {
            throw new BadInput(
                    "answers",
                    "“%s” does not answer “%s”; choose %s.".formatted(echo(option), question, Phrasing.anyOf(options)));
        }
        return entry.answers().get(chosen);
    }

    private static String echo(String typed) {
        String text = String.valueOf(typed);
        return text.length() > ECHO_LIMIT ? text.substring(0, ECHO_LIMIT) + "…" : text;
    }

    private static Entry compile(QuestionRule ask, FactIndex index) {
        List<Answer> answers = new ArrayList<>();
        for (QuestionRule.Choice choice : ask.choices()) {
            BitSet establishes = index.register(choice.facts());
            BitSet rulesOut = new BitSet();
            // A call can turn out to be about two things, so the opening answer silences nothing typed after it.
            if (!ask.opening()) {
                ask.choices().forEach(other -> rulesOut.or(index.register(other.facts())));
                rulesOut.andNot(establishes);
            }
            answers.add(new Answer(ask.id(), choice, establishes, rulesOut));
        }
        return new Entry(ask, index.register(ask), List.copyOf(answers));
    }
}
