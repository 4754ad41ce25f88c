package org.greenline.mutualaid.commands;

import static java.util.regex.Pattern.CASE_INSENSITIVE;
import static java.util.stream.Collectors.joining;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.greenline.escalation.rules.StrikeTeam;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.cards.Need;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.TypedText;
import org.greenline.resources.UnitKinds;
import org.greenline.resources.UnitRegister;
import org.greenline.resources.Visitor;
import org.greenline.resources.radio.RadioWords;
import org.greenline.resources.rules.UnitKind;
import org.greenline.schema.resources.Formation;
import org.greenline.schema.resources.Visit;
import org.jspecify.annotations.Nullable;

/**
 * A visitor as it was typed. Each part but the designator may be empty.
 *
 * @param kind such as "type 3 engine", "engine strike team" or "task force"
 */
public record VisitorWords(String designator, String kind, String home, String order) {
    static final String DESIGNATOR = "designator";

    private static final int LONGEST = 32;

    /** FIRESCOPE: the area or agency, four digits, and the letter of a strike team's type. */
    private static final Pattern TEAM = Pattern.compile("(?<agency>[A-Z]{3})\\d{4}(?<letter>[A-Z]{1,2})?");

    private static final Pattern TYPE = Pattern.compile("\\b(?:type ?|t)(\\d+)\\b", CASE_INSENSITIVE);
    private static final Pattern STRIKE_TEAM =
            Pattern.compile("\\b(?:strike ?team|st)\\b(?: of\\b)?", CASE_INSENSITIVE);

    String written(Manual manual) {
        String name = Visitor.written(
                TypedText.required(DESIGNATOR, "The designator", designator, LONGEST), RadioWords.of(manual));
        if (!name.matches("[A-Z]+\\d+[A-Z]{0,2}")) {
            throw new BadInput(
                    DESIGNATOR,
                    "“" + designator
                            + "” is not a visitor's designator, which is letters and then a number, such as XMR2140A or E4561.");
        }
        return name;
    }

    /** @param known what was said of it before, which stands where nothing new is said */
    Visitor read(Manual manual, @Nullable Visitor known) {
        String name = written(manual);
        Matcher team = TEAM.matcher(name);
        String agency = team.matches()
                        && RadioWords.of(manual).find(team.group("agency")).isEmpty()
                ? team.group("agency")
                : "";
        Visitor what = kind.isBlank()
                ? Objects.requireNonNullElseGet(known, () -> byName(manual, name))
                : byWords(manual, name);
        String from = TypedText.line("home", "Its home", home, 100);
        return new Visitor(
                name,
                what.kind(),
                what.type(),
                new Visit(
                        what.visit().formation(),
                        agency,
                        from.isEmpty() && known != null ? known.visit().home() : from,
                        !order.isBlank()
                                ? Orders.number(order)
                                : known == null ? "" : known.visit().orderNumber()));
    }

    /** How many units it stands for, without a leader. A task force's are not known, and count as one. */
    static int size(Manual manual, Visitor visitor) {
        return visitor.visit().formation() != Formation.STRIKE_TEAM
                ? 1
                : teams(manual)
                        .filter(it -> it.needs().get(0).kind().equals(visitor.kind()))
                        .mapToInt(it -> it.needs().get(0).count())
                        .findFirst()
                        .orElse(1);
    }

    private static Visitor byName(Manual manual, String name) {
        Matcher team = TEAM.matcher(name);
        if (team.matches() && team.group("letter") != null) {
            String letter = team.group("letter");
            Need first = teams(manual)
                    .filter(it -> it.letter().equals(letter))
                    .findFirst()
                    .orElseThrow(() -> unknown("The manual has no strike team of type " + letter + ".", name))
                    .needs()
                    .get(0);
            return of(name, first.kind(), first.requiredType(), Formation.STRIKE_TEAM);
        }
        RadioWords words = RadioWords.of(manual);
        return words.find(words.hear(name).word())
                .flatMap(word -> word.rule().kinds().stream().findFirst())
                .map(code -> of(name, code, null, Formation.SINGLE))
                .orElseThrow(() -> unknown("Its name does not say what " + name + " is.", name));
    }

    private Visitor byWords(Manual manual, String name) {
        String said = TypedText.line("kind", "The kind", kind, 100);
        if (said.matches("(?i)(?:an? )?(?:task ?force|tf)")) {
            return of(name, Formation.TASK_FORCE.name(), null, Formation.TASK_FORCE);
        }
        Matcher typed = TYPE.matcher(said);
        Integer type = typed.find() ? type(typed.group(1)) : null;
        Matcher team = STRIKE_TEAM.matcher(typed.replaceFirst(""));
        boolean strikeTeam = team.find();
        String rest = team.replaceFirst("")
                .strip()
                .replaceFirst("(?i)^an?(?: |$)", "")
                .strip();
        Visitor named =
                rest.isEmpty() ? byName(manual, name) : of(name, kindCalled(manual, rest), null, Formation.SINGLE);
        boolean lettered = TEAM.matcher(name).matches() && !Character.isDigit(name.charAt(name.length() - 1));
        return of(
                name,
                named.kind(),
                type == null ? named.type() : type,
                strikeTeam || lettered ? Formation.STRIKE_TEAM : Formation.SINGLE);
    }

    private static String kindCalled(Manual manual, String words) {
        String singular = words.replaceFirst("(?i)s$", "");
        UnitKinds kinds = UnitKinds.of(manual);
        return kinds.all().stream()
                .filter(it -> it.name().equalsIgnoreCase(singular) || it.code().equalsIgnoreCase(words))
                .map(UnitKind::code)
                .findFirst()
                .or(() -> RadioWords.of(manual)
                        .find(singular)
                        .flatMap(word -> word.rule().kinds().stream().findFirst()))
                .orElseThrow(() -> new BadInput(
                        "kind",
                        "“%s” is not a kind of unit. Write \"from\" before its home. The kinds are: task force, %s."
                                .formatted(
                                        words,
                                        kinds.all().stream().map(UnitKind::name).collect(joining(", ")))));
    }

    private static int type(String digits) {
        if (!digits.matches("[1-" + UnitRegister.LAST_TYPE + "]")) {
            throw new BadInput("kind", "The type is from 1 to " + UnitRegister.LAST_TYPE + ".");
        }
        return Integer.parseInt(digits);
    }

    private static Stream<StrikeTeam> teams(Manual manual) {
        return manual.rules(StrikeTeam.KIND).stream()
                .map(Cited::rule)
                .filter(it -> !it.needs().isEmpty());
    }

    private static Visitor of(String name, String kind, @Nullable Integer type, Formation formation) {
        return new Visitor(name, kind, type, new Visit(formation, "", "", ""));
    }

    private static BadInput unknown(String why, String name) {
        return new BadInput(
                "kind", "%s Say what it is, as in \"%s type 3 engine\" or \"%2$s task force\".".formatted(why, name));
    }
}
