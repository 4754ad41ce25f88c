package org.greenline.eventtypes.decision;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.greenline.eventtypes.Candidate;
import org.greenline.eventtypes.EventType;
import org.greenline.eventtypes.decision.DecisionTable.Row;
import org.greenline.eventtypes.decision.Questionnaire.Answer;
import org.greenline.eventtypes.decision.SignTable.Sign;
import org.greenline.eventtypes.decision.SignTable.Tally;
import org.greenline.eventtypes.reading.CallReading;

/** Tells the call taker why a type is offered, in the words that they typed. */
final class Reasons {
    private static final int QUOTES_SHOWN = 3;

    private final AdviceRules rules;
    private final Verdict verdict;
    private final Map<String, String> words;
    private final Map<String, String> sources;
    private final boolean fireSeason;

    Reasons(AdviceRules rules, Verdict verdict, CallReading reading, List<Answer> answers, boolean fireSeason) {
        this.rules = rules;
        this.verdict = verdict;
        this.fireSeason = fireSeason;
        words = reading.words();
        sources = new HashMap<>(reading.facts());
        for (Answer answer : answers) {
            answer.choice()
                    .facts()
                    .forEach(fact ->
                            sources.put(fact, "answered “" + answer.choice().label() + "”"));
        }
    }

    Candidate fit(Row row) {
        Set<String> grounds = rules.inferences().grounds(row.rule(), verdict.facts(), sources);
        return row.fit(row.rule().reason() + (grounds.isEmpty() ? "" : ": " + String.join(", ", grounds)) + "."
                + rules.table()
                        .leadsByGravity(row, verdict.ranking())
                        .map(why -> " " + why)
                        .orElse(""));
    }

    /** Cites the type's own clause, which is what the call taker must judge the guess by. */
    Candidate guess(Tally tally) {
        EventType type = tally.type();
        List<Sign> signs = rules.signs().signsOf(type.code(), verdict.facts(), words.keySet(), fireSeason);
        Set<String> quotes = new LinkedHashSet<>();
        for (int i = 0; i < signs.size() && quotes.size() < QUOTES_SHOWN; i++) {
            quotesOf(signs.get(i)).forEach(quote -> addUnlessQuoted(quote, quotes));
        }
        String reason =
                "Signs point to it (%s): %s.".formatted(signs.get(0).citation().label(), String.join(", ", quotes));
        return new Candidate(type.code(), type.name(), reason, type.citation(), false, true);
    }

    private Set<String> quotesOf(Sign sign) {
        return sign.fact()
                ? rules.inferences().grounds(sign.name(), verdict.facts(), sources)
                : Set.of("“" + words.get(sign.name()) + "”");
    }

    /** Of “grass” and “grass is going”, only the longer is worth showing. */
    private static void addUnlessQuoted(String quote, Set<String> quotes) {
        if (quotes.stream().noneMatch(other -> other.contains(bare(quote)))) {
            quotes.removeIf(other -> quote.contains(bare(other)));
            quotes.add(quote);
        }
    }

    private static String bare(String quote) {
        return quote.replace("“", "").replace("”", "");
    }
}
