package org.greenline.eventtypes;

import static java.util.stream.Collectors.toSet;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.eventtypes.reading.CallReader;
import org.greenline.eventtypes.rules.Shorthand;
import org.greenline.eventtypes.rules.Words;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleText;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.TypedText;

/**
 * A word or phrase for the vocabulary, which either establishes a fact or is short for other words.
 *
 * @param fact empty for shorthand
 * @param shortFor empty for a fact
 * @param keepsMeaning whether a phrase still establishes what its words do now, since only the longest phrase is heard
 */
public record NewWord(String phrase, String fact, String shortFor, boolean keepsMeaning) implements Serializable {
    private static final int LONGEST = 60;

    /** The rule, the clause that is to hold it, and the manual with it there. */
    public record Placed(RuleText rule, Citation clause, Manual manual) {}

    public NewWord {
        phrase = TypedText.required("phrase", "The word or phrase", phrase, LONGEST)
                .toLowerCase(Locale.ROOT);
        shortFor = TypedText.line("shortFor", "What it is short for", shortFor, LONGEST)
                .toLowerCase(Locale.ROOT);
        if (fact.isEmpty() == shortFor.isEmpty()) {
            throw new BadInput("fact", "Pick what it means, or say what it is short for.");
        }
        if (!shortFor.isEmpty() && phrase.contains(" ")) {
            throw new BadInput("phrase", "Only a single word can be shorthand. For a phrase, pick what it means.");
        }
    }

    /** Every phrase and piece of shorthand, exactly as the manual lists it. */
    public static Set<String> listedIn(Manual manual) {
        return Stream.concat(
                        manual.rules(Words.KIND).stream().flatMap(it -> it.rule().phrases().stream()),
                        manual.rules(Shorthand.KIND).stream().flatMap(it -> it.rule().written().stream()))
                .collect(toSet());
    }

    /** The facts that the words establish as the manual stands. */
    public static List<String> meaningOf(String words, Manual manual) {
        return CallReader.of(manual).read(words).facts().keySet().stream()
                .sorted()
                .toList();
    }

    /** It goes beside its like. Refused if it would say nothing new, or never be heard. */
    public Placed in(Manual manual) {
        Cited<RuleText> rule = fact.isEmpty() ? asShorthand(manual) : asWords(manual);
        Edition edition = manual.edition(rule.citation().document()).orElseThrow();
        List<ClauseText> clauses = edition.clauses().stream()
                .map(clause -> clause.key().equals(rule.citation().key())
                        ? clause.with(Stream.concat(clause.rules().stream(), Stream.of(rule.rule()))
                                .toList())
                        : clause)
                .toList();
        Manual taught = manual.with(edition.with(clauses));
        if (!meaningOf(phrase, taught).containsAll(fact.isEmpty() ? meaningOf(shortFor, taught) : List.of(fact))) {
            throw new BadInput(
                    "phrase", "“" + phrase + "” would never be heard so. Use whole words, with no punctuation.");
        }
        return new Placed(rule.rule(), rule.citation(), taught);
    }

    private Cited<RuleText> asWords(Manual manual) {
        List<Cited<Words>> alike = Meaning.wordsByFact(manual).get(fact);
        if (alike == null) {
            throw new BadInput("fact", "The manual has no words for “" + fact + "”. Pick another meaning.");
        }
        List<String> present = meaningOf(phrase, manual);
        if (present.contains(fact) && (keepsMeaning || listedIn(manual).contains(phrase))) {
            throw new BadInput("phrase", "“" + phrase + "” already means that, in the manual or its draft.");
        }
        List<String> also = Stream.concat(
                        Meaning.broader(alike).stream(), keepsMeaning ? present.stream() : Stream.empty())
                .distinct()
                .toList();
        return new Cited<>(
                RuleText.of(Words.KIND, new Words(fact, also, List.of(phrase), List.of())),
                alike.get(0).citation());
    }

    private Cited<RuleText> asShorthand(Manual manual) {
        List<Cited<Shorthand>> alike = manual.rules(Shorthand.KIND);
        for (Cited<Shorthand> it : alike) {
            if (it.rule().written().contains(phrase)) {
                throw new BadInput(
                        "phrase",
                        "“" + phrase + "” is already short for “" + it.rule().means()
                                + "”, in the manual or its draft.");
            }
        }
        // Shorthand is spelt out in the manual's phrases too, so the word would hand its meaning to the full words.
        if (listedIn(manual).contains(phrase)) {
            throw new BadInput("phrase", "“" + phrase + "” has a meaning of its own, so it cannot be shorthand.");
        }
        List<String> unknown = Advisor.of(manual).unknownWords(shortFor);
        if (!unknown.isEmpty()) {
            throw new BadInput(
                    "shortFor", "The manual does not know “" + unknown.get(0) + "” either. Pick a meaning instead.");
        }
        Citation clause = Stream.concat(alike.stream(), manual.rules(Words.KIND).stream())
                .map(it -> it.citation())
                .findFirst()
                .orElseThrow(() -> new Conflict("The manual has no vocabulary yet. Add callers' words in a draft."));
        return new Cited<>(RuleText.of(Shorthand.KIND, new Shorthand(shortFor, List.of(phrase))), clause);
    }
}
