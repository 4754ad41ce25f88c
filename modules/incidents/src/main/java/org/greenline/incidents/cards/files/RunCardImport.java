package org.greenline.incidents.cards.files;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.drafting.DraftClauses;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.cards.RequiredCare;
import org.greenline.incidents.cards.RunCard;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.EventCode;
import org.greenline.resources.CareLevels;
import org.greenline.resources.UnitKinds;
import org.greenline.resources.UnitRegister;
import org.greenline.resources.radio.IdentifierDecoder;
import org.greenline.tables.Column;
import org.greenline.tables.Outcome;
import org.greenline.tables.Row;
import org.jspecify.annotations.Nullable;

/** Gathers a file's rows into cards, and puts each card in its clause. */
final class RunCardImport {
    private static final Column TYPE = Column.required("event_type", "Such as STRUC", "type", "call type", "code");
    private static final Column AGENCY = Column.optional("agency", "Empty for the county’s card", "agency code");
    private static final Column BASED_ON = Column.optional("based_on", "Another type whose units are included");
    private static final Column RESPONSE = Column.optional("response", "Such as Code 2");
    private static final Column COUNT = Column.required("count", "Empty on a card with no units", "quantity", "qty");
    private static final Column KIND = Column.required("kind", "Such as ENGINE", "unit kind", "resource");
    private static final Column PREFERRED = Column.optional("preferred_type", "FIRESCOPE type, 1 to 7");
    private static final Column REQUIRED = Column.optional("required_type", "FIRESCOPE type, 1 to 7");
    private static final Column CARE =
            Column.optional("level_of_care", "ALS, or BLS where that is enough", "care", "care level");
    static final List<Column> COLUMNS =
            List.of(TYPE, AGENCY, BASED_ON, RESPONSE, COUNT, KIND, PREFERRED, REQUIRED, CARE);

    private record Gathered(RunCard card, List<Row> rows) {}

    private final Manual manual;
    private final List<String> agencies = new ArrayList<>();
    private final Map<String, Gathered> cards = new LinkedHashMap<>();

    RunCardImport(Manual manual, List<String> registeredAgencies) {
        this.manual = manual;
        agencies.addAll(registeredAgencies);
        IdentifierDecoder.of(manual).owners().forEach(owner -> agencies.add(owner.code()));
    }

    static Stream<List<?>> lines(RunCard card) {
        Stream<List<?>> needs = card.needs().isEmpty()
                ? Stream.of(List.of("", "", "", "", ""))
                : card.needs().stream()
                        .map(it -> List.of(
                                it.count(),
                                it.kind(),
                                cell(it.preferredType()),
                                cell(it.requiredType()),
                                careCell(it)));
        List<?> head = List.of(
                card.type().text(), cell(card.agency()), Objects.toString(card.basedOn(), ""), cell(card.response()));
        return needs.map(need -> Stream.concat(head.stream(), need.stream()).toList());
    }

    void read(Row row) {
        String base = row.code(BASED_ON);
        String response = row.text(RESPONSE, 100);
        RunCard line = new RunCard(
                type(TYPE, row.code(TYPE)).code(),
                agency(row.code(AGENCY)),
                base.isEmpty() ? null : type(BASED_ON, base).code(),
                need(row).stream().toList(),
                response.isEmpty() ? null : response);
        String name = line.name();
        for (Need need : line.needs()) {
            List<?> key =
                    List.of(name, need.kind(), cell(need.preferredType()), cell(need.requiredType()), careCell(need));
            if (row.repeats(key, name + ", " + need.kind())) {
                return;
            }
        }
        Gathered earlier = cards.get(name);
        List<Row> rows = earlier == null ? new ArrayList<>() : earlier.rows();
        cards.put(name, new Gathered(earlier == null ? line : joined(earlier.card(), line), rows));
        rows.add(row);
    }

    /** No new clause takes a key that one of the past editions used. */
    Edition layOver(Edition base, List<Edition> past) {
        Set<String> keys = Stream.concat(past.stream(), Stream.of(base))
                .flatMap(edition -> edition.clauses().stream())
                .map(ClauseText::key)
                .collect(toSet());
        Map<String, RunCard> held = new LinkedHashMap<>();
        new Manual(List.of(base))
                .rules(RunCard.KIND)
                .forEach(it -> held.putIfAbsent(it.rule().name(), it.rule()));
        DraftClauses outline = new DraftClauses(base.clauses());
        for (Gathered gathered : cards.values()) {
            RunCard before = held.get(gathered.card().name());
            RunCard card = before == null ? gathered.card() : keeping(before, gathered);
            Outcome outcome =
                    before == null ? Outcome.ADDED : card.equals(before) ? Outcome.UNCHANGED : Outcome.CHANGED;
            gathered.rows()
                    .get(0)
                    .enter(
                            outcome,
                            card.name(),
                            card.describe() + (before == null ? "" : " Until now: " + before.describe()));
            if (outcome != Outcome.UNCHANGED) {
                outline = with(outline, card, keys);
            }
        }
        return base.with(outline.clauses());
    }

    /** What the file has no column for stays as it is. */
    private static RunCard keeping(RunCard before, Gathered gathered) {
        RunCard card = gathered.card();
        Row row = gathered.rows().get(0);
        List<Need> needs = card.needs().stream()
                .map(need -> {
                    Need old = before.needs().stream()
                            .filter(it -> it.kind().equals(need.kind()))
                            .findFirst()
                            .orElse(need);
                    return new Need(
                            need.count(),
                            need.kind(),
                            (row.has(PREFERRED) ? need : old).preferredType(),
                            (row.has(REQUIRED) ? need : old).requiredType(),
                            (row.has(CARE) ? need : old).care());
                })
                .toList();
        return new RunCard(
                card.type(),
                before.agency(),
                (row.has(BASED_ON) ? card : before).basedOn(),
                needs,
                (row.has(RESPONSE) ? card : before).response());
    }

    private DraftClauses with(DraftClauses outline, RunCard card, Set<String> keys) {
        Predicate<RunCard> same = it -> it.name().equals(card.name());
        ClauseText clause = holding(outline, same)
                .or(() -> holding(outline, it -> it.type().equals(card.type())))
                .orElseGet(() -> newClause(outline, card.type(), keys));
        List<RuleText> rules = new ArrayList<>(clause.rules());
        RuleText written = RuleText.of(RunCard.KIND, card);
        rules.replaceAll(rule -> is(rule, same) ? written : rule);
        if (!rules.contains(written)) {
            rules.add(written);
        }
        return outline.with(new ClauseText(
                clause.key(), clause.number(), clause.depth(), clause.heading(), clause.text(), clause.note(), rules));
    }

    private ClauseText newClause(DraftClauses outline, EventCode code, Set<String> keys) {
        String key = DraftClauses.newKey(code.text(), keys);
        keys.add(key);
        String heading = type(TYPE, code.text()).name() + " (" + code + ")";
        String number = outline.with(new ClauseText(key, "", 0, heading, "", "", List.of()))
                .renumbered()
                .get(key)
                .number();
        return new ClauseText(key, number, 0, heading, "", "", List.of());
    }

    private static Optional<ClauseText> holding(DraftClauses outline, Predicate<RunCard> wanted) {
        return outline.clauses().stream()
                .filter(clause -> clause.rules().stream().anyMatch(rule -> is(rule, wanted)))
                .findFirst();
    }

    private static boolean is(RuleText rule, Predicate<RunCard> wanted) {
        return rule.kind().equals(RunCard.KIND.name()) && wanted.test(rule.read(RunCard.KIND));
    }

    private static RunCard joined(RunCard card, RunCard line) {
        return new RunCard(
                card.type(),
                card.agency(),
                agreed(BASED_ON, card.basedOn(), line.basedOn()),
                Stream.concat(card.needs().stream(), line.needs().stream()).toList(),
                agreed(RESPONSE, card.response(), line.response()));
    }

    private static <T> @Nullable T agreed(Column column, @Nullable T earlier, @Nullable T now) {
        if (earlier != null && now != null && !earlier.equals(now)) {
            throw new BadInput(
                    column.name(),
                    "An earlier row of this card has %s %s, not %s.".formatted(column.name(), earlier, now));
        }
        return earlier == null ? now : earlier;
    }

    private Optional<Need> need(Row row) {
        if (row.cell(COUNT).isEmpty() && row.cell(KIND).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Need(
                Objects.requireNonNull(row.whole(COUNT, 1, Need.MOST)),
                UnitKinds.of(manual).codeOf(row.text(KIND, 100)),
                row.whole(PREFERRED, 1, UnitRegister.LAST_TYPE),
                row.whole(REQUIRED, 1, UnitRegister.LAST_TYPE),
                care(row.text(CARE, 100))));
    }

    private @Nullable RequiredCare care(String typed) {
        if (typed.isEmpty()) {
            return null;
        }
        return typed.equalsIgnoreCase(RequiredCare.ADVANCED_ONLY.label())
                ? RequiredCare.ADVANCED_ONLY
                : RequiredCare.of(CareLevels.of(manual).read(CARE.name(), typed));
    }

    private static String careCell(Need need) {
        return need.care() == null ? "" : need.care().label();
    }

    /** An alias is refused: a card for 1054 would silently replace the card for every MED call. */
    private EventType type(Column column, String typed) {
        EventType type = EventCatalogue.of(manual)
                .find(typed)
                .orElseThrow(() -> new BadInput(column.name(), "The manual has no event type " + typed + "."));
        if (!type.code().equals(new EventCode(typed))) {
            throw new BadInput(
                    column.name(), "%s is another name of %s. Give that code.".formatted(typed, type.code()));
        }
        return type;
    }

    private @Nullable String agency(String typed) {
        String code = typed.toUpperCase(Locale.ROOT);
        if (!code.isEmpty() && !agencies.contains(code)) {
            throw new BadInput(AGENCY.name(), "No agency has the code “" + typed + "”.");
        }
        return code.isEmpty() ? null : code;
    }

    private static Object cell(@Nullable Object value) {
        return value == null ? "" : value;
    }
}
