package org.greenline.eventtypes.reading;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.greenline.eventtypes.reading.Amounts.Amount;
import org.greenline.eventtypes.rules.Attribution;
import org.greenline.eventtypes.rules.Cue.Role;
import org.greenline.eventtypes.rules.Denial;
import org.greenline.eventtypes.rules.Limit;
import org.greenline.eventtypes.rules.Pairing;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;

/** Reads calls by one manual's vocabulary. Immutable, and shared between threads. */
public final class CallReader {
    private static final int MOST_KEPT = 6;

    /** Compiling takes a good part of a second, and most edits to a draft leave the vocabulary alone. */
    private static final Map<Vocabulary, CallReader> BY_VOCABULARY = new ConcurrentHashMap<>();

    private final PhraseTree phrases;
    private final ChecklistAnswers checklist;
    private final List<Pairing> pairings;
    private final List<Attribution> attributions;
    private final List<Denial> denials;
    private final List<Limit> limits;

    private CallReader(Manual manual) {
        phrases = new PhraseTree(manual);
        checklist = new ChecklistAnswers(manual);
        pairings = manual.rules(Pairing.KIND).stream().map(Cited::rule).toList();
        attributions = manual.rules(Attribution.KIND).stream().map(Cited::rule).toList();
        denials = manual.rules(Denial.KIND).stream().map(Cited::rule).toList();
        limits = manual.rules(Limit.KIND).stream().map(Cited::rule).toList();
    }

    public static CallReader of(Manual manual) {
        return manual.compiled(CallReader.class, it -> {
            if (BY_VOCABULARY.size() >= MOST_KEPT) {
                BY_VOCABULARY.clear();
            }
            return BY_VOCABULARY.computeIfAbsent(Vocabulary.of(it), unused -> new CallReader(it));
        });
    }

    public CallReading read(String call) {
        List<Term> terms = StreetNames.silenced(phrases.terms(call));
        Stance[] stances = Negation.stances(terms, checklist);
        Mentions mentions = new Mentions(terms, stances);
        Amounts amounts = new Amounts(terms, stances);
        pairings.forEach(mentions::apply);
        attributions.forEach(mentions::apply);

        Map<String, String> facts = new HashMap<>();
        for (String fact : mentions.facts()) {
            mentions.find(fact, Stance.STATED).ifPresent(span -> facts.put(fact, span.quote(call)));
        }
        for (Denial denial : denials) {
            for (String denied : denial.denied()) {
                mentions.find(denied, Stance.DENIED)
                        .ifPresent(span -> facts.putIfAbsent(denial.fact(), span.quote(call) + " denied"));
            }
        }
        for (Limit limit : limits) {
            amounts.largest(limit.measure())
                    .filter(amount -> !amount.loose() || amount.comparedWith(limit.amount()) >= 0)
                    .ifPresent(amount -> facts.put(
                            side(amount, limit), amount.span().quote(call) + " against a limit of " + limit.inWords()));
        }
        return new CallReading(facts, wordsMeant(terms, stances, mentions));
    }

    /** The one form in which every spelling of a phrase is read. */
    public String stemsOf(String phrase) {
        return phrases.stemsOf(phrase);
    }

    private static Map<String, String> wordsMeant(List<Term> terms, Stance[] stances, Mentions mentions) {
        Map<String, String> words = new HashMap<>();
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            if (stances[i] == Stance.STATED && !term.stems().isEmpty() && !mentions.isSetAside(term.span())) {
                words.putIfAbsent(term.stems(), term.typed());
            }
        }
        return words;
    }

    public List<String> unknownWords(String call) {
        List<Term> terms = StreetNames.silenced(phrases.terms(call));
        return IntStream.range(0, terms.size())
                .filter(i -> i + 1 == terms.size() || !terms.get(i + 1).is(Role.STREET))
                .mapToObj(terms::get)
                .filter(phrases::isUnknown)
                .map(term -> term.typed().toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
    }

    private static String side(Amount amount, Limit limit) {
        int comparison = amount.comparedWith(limit.amount());
        if (comparison == 0) {
            return limit.exactly();
        }
        return comparison < 0 ? limit.below() : limit.above();
    }
}
