package org.greenline.eventtypes.decision;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.eventtypes.Advice;
import org.greenline.eventtypes.Candidate;
import org.greenline.eventtypes.Caution;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.Option;
import org.greenline.eventtypes.Question;
import org.greenline.eventtypes.decision.DecisionTable.Row;
import org.greenline.eventtypes.decision.Questionnaire.Answer;
import org.greenline.eventtypes.decision.Questionnaire.Entry;
import org.greenline.kernel.EventCode;

/**
 * One call put to the rules. Each open question is tried with each of its answers: that shows which question is worth
 * asking, and which other types are only one answer away.
 */
public final class CallEvaluation {
    public record Rules(
            EventCatalogue catalogue,
            FactIndex index,
            Inferences inferences,
            DecisionTable table,
            Questionnaire questionnaire,
            List<Caution> noFit) {}

    /** Where one answer would lead. */
    private record Outcome(Answer answer, Optional<Row> leader, boolean asksMore, boolean cautions) {
        Optional<EventCode> type() {
            return leader.map(row -> row.type().code());
        }
    }

    private record Trial(Entry question, List<Outcome> outcomes) {
        /** How many different ways the answers send the call. */
        long separation() {
            return outcomes.stream().filter(Outcome::asksMore).count()
                    + outcomes.stream()
                            .filter(it -> !it.asksMore())
                            .map(Outcome::type)
                            .distinct()
                            .count();
        }

        boolean leadsTo(Row row) {
            return outcomes.stream()
                    .anyMatch(it -> it.type().equals(Optional.of(row.type().code())));
        }

        boolean canRaise(Row leader) {
            return outcomes.stream()
                    .flatMap(it -> it.leader().stream())
                    .anyMatch(row -> row.gravity() > leader.gravity());
        }

        Question asked() {
            List<Option> options = outcomes.stream()
                    .map(it -> new Option(
                            it.answer().choice().id(), it.answer().choice().label()))
                    .toList();
            return new Question(question.rule().id(), question.rule().text(), options);
        }
    }

    private static final int MOST_CANDIDATES = 5;

    /** Guesses only fill the list up to this length. */
    private static final int SHORT_LIST = 3;

    private final Rules rules;
    private final String text;
    private final boolean fireSeason;
    private final Set<String> answered;
    private final List<Answer> answers;
    private final BitSet heard;
    private final Map<String, String> sources;
    private final BitSet facts;
    private final List<Row> ranking;
    private final List<Contradiction> contradictions;

    public CallEvaluation(
            Rules rules, String text, Map<String, String> reading, Map<String, String> answers, boolean fireSeason) {
        this.rules = rules;
        this.text = text;
        this.fireSeason = fireSeason;
        this.answered = answers.keySet();
        this.answers = rules.questionnaire().read(answers);
        heard = rules.index().setOf(reading.keySet());
        sources = new HashMap<>(reading);
        for (Answer answer : this.answers) {
            answer.choice()
                    .facts()
                    .forEach(fact ->
                            sources.put(fact, "answered “" + answer.choice().label() + "”"));
        }
        facts = factsAfter(this.answers);
        ranking = rules.table().ranking(facts, fireSeason);
        contradictions = Contradiction.among(this.answers, heard, fireSeason, rules);
    }

    public Advice advice() {
        List<Trial> trials = trials();
        List<Candidate> candidates = candidates(trials);
        List<Caution> cautions = Stream.concat(
                        contradictions.stream().map(Contradiction::caution),
                        rules.table().cautions(facts, fireSeason).stream())
                .toList();
        boolean underWay =
                trials.stream().anyMatch(trial -> !trial.question().rule().opening());
        boolean nothingSaid = text.isEmpty() && answers.isEmpty();
        if (candidates.isEmpty() && cautions.isEmpty() && !underWay && !nothingSaid) {
            cautions = rules.noFit();
        }
        return new Advice(candidates, trials.stream().map(Trial::asked).toList(), cautions);
    }

    /** A code typed by itself, then the firm fits, then what one answer would make of the call, then the guesses. */
    private List<Candidate> candidates(List<Trial> trials) {
        Map<EventCode, Candidate> found = new LinkedHashMap<>();
        rules.catalogue()
                .find(text)
                .filter(type -> answers.isEmpty() && !type.unused() && !type.upgradeOnly())
                .ifPresent(type -> found.put(
                        type.code(), new Candidate(type.code(), type.name(), "Entered by its code.", type.citation())));
        if (!ranking.isEmpty()) {
            offer(ranking.get(0), found);
            contradictions.stream().map(Contradiction::candidate).forEach(it -> found.putIfAbsent(it.code(), it));
            ranking.stream().filter(Row::firm).forEach(row -> offer(row, found));
            trials.stream().filter(it -> !it.question().rule().opening()).forEach(trial -> offerOutcomes(trial, found));
            for (Row guess : ranking) {
                if (found.size() < SHORT_LIST) {
                    offer(guess, found);
                }
            }
        }
        return found.values().stream().limit(MOST_CANDIDATES).toList();
    }

    private void offer(Row row, Map<EventCode, Candidate> found) {
        found.computeIfAbsent(row.type().code(), code -> {
            Set<String> grounds = rules.inferences().grounds(row.rule(), facts, sources);
            return row.fit(row.rule().reason() + (grounds.isEmpty() ? "" : ": " + String.join(", ", grounds)) + "."
                    + rules.table()
                            .leadsByGravity(row, ranking)
                            .map(why -> " " + why)
                            .orElse(""));
        });
    }

    private static void offerOutcomes(Trial trial, Map<EventCode, Candidate> found) {
        for (Outcome outcome : trial.outcomes()) {
            String reason = "Only if the answer to “%s” is “%s”."
                    .formatted(
                            trial.question().rule().text(),
                            outcome.answer().choice().label());
            outcome.leader().ifPresent(row -> found.putIfAbsent(row.type().code(), row.candidate(reason)));
        }
    }

    /** The questions whose answers matter: first those that may make the call graver, or part the two leading types. */
    private List<Trial> trials() {
        boolean firmFit = !ranking.isEmpty() && ranking.get(0).firm();
        List<Entry> open = rules.questionnaire().open(facts, answered, firmFit);
        Comparator<Trial> partsLeaders = Comparator.comparing(
                trial -> ranking.stream().filter(Row::firm).limit(2).allMatch(trial::leadsTo));
        return open.stream()
                .map(question -> trial(question, open))
                .filter(trial -> trial.separation() > 1)
                .sorted(Comparator.comparing(
                                (Trial trial) -> !trial.question().rule().opening())
                        .thenComparing(trial -> firmFit && trial.canRaise(ranking.get(0)))
                        .thenComparing(partsLeaders)
                        .thenComparingLong(Trial::separation)
                        .reversed())
                .toList();
    }

    private Trial trial(Entry question, List<Entry> open) {
        List<Outcome> outcomes = question.answers().stream()
                .map(answer -> outcome(answer, open))
                .filter(it -> it.leader().isPresent() || it.asksMore() || it.cautions())
                .toList();
        return new Trial(question, outcomes);
    }

    private Outcome outcome(Answer answer, List<Entry> open) {
        List<Answer> supposed = new ArrayList<>(answers);
        supposed.add(answer);
        BitSet after = factsAfter(supposed);
        return new Outcome(
                answer,
                rules.table().leader(after, fireSeason),
                !open.containsAll(rules.questionnaire().open(after, answered, true)),
                !rules.table().cautions(after, fireSeason).isEmpty());
    }

    private BitSet factsAfter(List<Answer> given) {
        return rules.inferences().from(heard, given);
    }
}
