package org.greenline.eventtypes.decision;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.eventtypes.Advice;
import org.greenline.eventtypes.Candidate;
import org.greenline.eventtypes.Caution;
import org.greenline.eventtypes.Option;
import org.greenline.eventtypes.Question;
import org.greenline.eventtypes.decision.CandidateList.Possibility;
import org.greenline.eventtypes.decision.DecisionTable.Row;
import org.greenline.eventtypes.decision.Questionnaire.Answer;
import org.greenline.eventtypes.decision.Questionnaire.Entry;
import org.greenline.eventtypes.reading.CallReading;
import org.greenline.kernel.EventCode;

/**
 * One call put to the rules. Each open question is tried with each of its answers: that shows which question is worth
 * asking, and which other types are only one answer away.
 */
public final class CallEvaluation {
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

        Stream<Possibility> possibilities() {
            return outcomes.stream()
                    .flatMap(outcome -> outcome.leader().stream()
                            .map(row ->
                                    new Possibility(row.type().code(), false, () -> row.candidate(onlyIf(outcome)))));
        }

        private String onlyIf(Outcome outcome) {
            return "Only if the answer to “%s” is “%s”."
                    .formatted(question.rule().text(), outcome.answer().choice().label());
        }

        Question asked() {
            List<Option> options = outcomes.stream()
                    .map(it -> new Option(
                            it.answer().choice().id(), it.answer().choice().label()))
                    .toList();
            return new Question(question.rule().id(), question.rule().text(), options);
        }
    }

    private final AdviceRules rules;
    private final String text;
    private final boolean fireSeason;
    private final Set<String> answered;
    private final List<Answer> answers;
    private final Verdict verdict;
    private final Reasons reasons;
    private final BitSet facts;
    private final List<Row> ranking;
    private final List<Contradiction> contradictions;

    public CallEvaluation(
            AdviceRules rules, String text, CallReading reading, Map<String, String> answers, boolean fireSeason) {
        this.rules = rules;
        this.text = text;
        this.fireSeason = fireSeason;
        this.answered = answers.keySet();
        this.answers = rules.questionnaire().read(answers);
        verdict = new Verdict(rules, reading, this.answers, fireSeason);
        reasons = new Reasons(rules, verdict, reading, this.answers, fireSeason);
        facts = verdict.facts();
        ranking = verdict.ranking();
        contradictions = Contradiction.among(this.answers, verdict.heard(), fireSeason, rules);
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

    /** A code typed by itself, then the leader, then the other types that the call states, then those that it may prove to be. */
    private List<Candidate> candidates(List<Trial> trials) {
        CandidateList list = new CandidateList(verdict, reasons);
        rules.catalogue()
                .find(text)
                .filter(type -> answers.isEmpty() && !type.unused() && !type.upgradeOnly())
                .ifPresent(type ->
                        list.add(new Candidate(type.code(), type.name(), "Entered by its code.", type.citation())));
        list.addLeaders();
        contradictions.stream().map(Contradiction::candidate).forEach(list::add);
        list.addStated();
        list.addPossible(trials.stream()
                .filter(trial -> !trial.question().rule().opening())
                .flatMap(Trial::possibilities)
                .toList());
        return list.list();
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
        BitSet after = rules.inferences().from(verdict.heard(), supposed);
        return new Outcome(
                answer,
                rules.table().leader(after, fireSeason),
                !open.containsAll(rules.questionnaire().open(after, answered, true)),
                !rules.table().cautions(after, fireSeason).isEmpty());
    }
}
