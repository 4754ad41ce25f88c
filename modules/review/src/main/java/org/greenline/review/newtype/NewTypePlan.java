package org.greenline.review.newtype;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.greenline.eventtypes.CallExample;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.NewTypeRules;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.WorkedExample;
import org.greenline.guidelines.drafting.DraftClauses;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.cards.RequiredCare;
import org.greenline.incidents.cards.RunCard;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.TypedText;
import org.greenline.resources.CareLevels;
import org.greenline.resources.UnitKinds;

/** The two clauses that add a type to a manual: one with its words and criteria, and one with its run card. */
final class NewTypePlan {

    private static final int MOST_LINES = 100;
    private static final int LONGEST_PHRASE = 100;
    private static final Pattern BETWEEN_PHRASES = Pattern.compile("[,;]|\\R");

    /** A clause to add to a document, after the one with that key. */
    record Addition(String document, String after, ClauseText clause) {}

    record PastCall(String narrative, boolean fireSeason) {}

    private final Manual manual;
    private final NewTypeRules rules;
    private final Addition type;
    private final Addition card;
    private final NewTypeEffects effects;

    NewTypePlan(NewType typed, Manual manual) {
        this.manual = manual;
        String name = TypedText.required("name", "The name", typed.name(), LONGEST_PHRASE);
        rules = new NewTypeRules(
                freeCode(typed.code()),
                name,
                callersWords(typed.words(), name),
                entries("calls", "example call", typed.calls().lines(), CallExample.LONGEST),
                typed.caseOf().isEmpty() ? null : existing("caseOf", typed.caseOf()),
                typed.givesWayTo().stream()
                        .map(code -> existing("givesWayTo", code))
                        .toList());
        if (rules.caseOf() != null && rules.givesWayTo().contains(rules.caseOf())) {
            throw new BadInput(
                    "givesWayTo",
                    "A special case of " + rules.caseOf() + " cannot give way to it: it would never be advised.");
        }
        type = addition(
                homeOfTypes(manual),
                rules.code() + " (" + name + ")",
                TypedText.lines("wording", "The wording", typed.wording(), 4000),
                rules.under(manual));
        card = addition(
                homeOfCards(manual),
                name + " (" + rules.code() + ")",
                "",
                List.of(RuleText.of(RunCard.KIND, cardOf(typed))));
        effects = new NewTypeEffects(rules, manual, with(with(manual, type), card));
    }

    static String homeOfTypes(Manual manual) {
        return EventCatalogue.of(manual).all().stream()
                .map(type -> type.citation().document())
                .findFirst()
                .orElseThrow(() -> new Conflict("A draft has retired every event type. Restore one, or discard it."));
    }

    /** With the types, if the manual has no card yet. */
    static String homeOfCards(Manual manual) {
        return manual.rules(RunCard.KIND).stream()
                .map(card -> card.citation().document())
                .findFirst()
                .orElseGet(() -> homeOfTypes(manual));
    }

    List<Addition> additions() {
        return List.of(type, card);
    }

    /** Absent unless it is a special case. */
    Optional<TypeLists> lists(RuleCatalogue catalogue) {
        return Optional.ofNullable(rules.caseOf()).map(parent -> new TypeLists(parent, rules.code(), catalogue));
    }

    String name() {
        return type.clause().heading();
    }

    /** Whether every example call gets the new type. */
    boolean holds() {
        return effects.examples().stream().allMatch(example -> example.problem().isEmpty());
    }

    NewTypeTrial trial(List<PastCall> past, RuleCatalogue catalogue) {
        return new NewTypeTrial(
                additions().stream()
                        .flatMap(it -> it.clause().rules().stream())
                        .filter(rule -> !WorkedExample.isKind(rule.kind()))
                        .map(catalogue::describe)
                        .toList(),
                effects.examples(),
                effects.losses(past),
                lists(catalogue).stream()
                        .flatMap(it -> it.clausesIn(manual).stream())
                        .map(Citation::label)
                        .toList());
    }

    private EventCode freeCode(String typed) {
        String code = TypedText.code(TypedText.required("code", "The code", typed, 20));
        if (!code.matches("[A-Z0-9][A-Z0-9 -]*")) {
            throw new BadInput("code", "A code has letters, digits, spaces and hyphens only, as in VEHF-EV.");
        }
        EventCatalogue.of(manual).find(code).ifPresent(holder -> {
            throw new BadInput(
                    "code",
                    "%s already means %s (%s), in the manual or its draft."
                            .formatted(code, holder.code(), holder.name()));
        });
        return new EventCode(code);
    }

    private EventCode existing(String field, String code) {
        return EventCatalogue.of(manual)
                .find(code)
                .orElseThrow(() -> new BadInput(field, "The manual has no event type " + code + "."))
                .code();
    }

    private RunCard cardOf(NewType typed) {
        List<Need> needs = typed.units().stream()
                .filter(line -> line.count() != 0)
                .map(this::need)
                .toList();
        if (needs.isEmpty() && typed.basedOn().isEmpty()) {
            throw new BadInput("basedOn", "Say who goes: another type's card, some units, or both.");
        }
        return new RunCard(
                rules.code(),
                null,
                typed.basedOn().isEmpty() ? null : existing("basedOn", typed.basedOn()),
                needs,
                null);
    }

    /** In doubt, the higher level of care. The card can be relaxed in the draft. */
    private Need need(NewType.Units line) {
        if (!UnitKinds.of(manual).has(line.kind())) {
            throw new BadInput("", "Choose a kind of unit for each count.");
        }
        return new Need(
                line.count(),
                line.kind(),
                null,
                null,
                CareLevels.of(manual).applyTo(line.kind()) ? RequiredCare.ADVANCED : null);
    }

    /** At the end of the document. */
    private Addition addition(String document, String heading, String wording, List<RuleText> content) {
        Edition home = manual.edition(document).orElseThrow();
        DraftClauses outline = new DraftClauses(home.clauses());
        String key = DraftClauses.newKey(
                rules.code().text(),
                home.clauses().stream().map(ClauseText::key).toList());
        return new Addition(
                home.document(),
                home.clauses().get(home.clauses().size() - 1).key(),
                new ClauseText(key, outline.nextNumber(), 0, heading, wording, "", content));
    }

    private static Manual with(Manual manual, Addition addition) {
        Edition home = manual.edition(addition.document()).orElseThrow();
        return manual.with(home.withClause(addition.clause()));
    }

    /** A caller who says the type's own name must get it too. */
    private static List<String> callersWords(String typed, String name) {
        List<String> words = entries("words", "word or phrase", BETWEEN_PHRASES.splitAsStream(typed), LONGEST_PHRASE);
        return words.stream().anyMatch(name::equalsIgnoreCase) || !hasAWord(name)
                ? words
                : Stream.concat(words.stream(), Stream.of(name)).toList();
    }

    private static boolean hasAWord(String text) {
        return text.chars().anyMatch(Character::isLetterOrDigit);
    }

    private static List<String> entries(String field, String what, Stream<String> typed, int longest) {
        List<String> lines = typed.map(line -> TypedText.line(field, "One " + what, line, longest))
                .filter(NewTypePlan::hasAWord)
                .distinct()
                .toList();
        if (lines.isEmpty() || lines.size() > MOST_LINES) {
            throw new BadInput(field, "Give at least one " + what + ", and at most " + MOST_LINES + ".");
        }
        return lines;
    }
}
