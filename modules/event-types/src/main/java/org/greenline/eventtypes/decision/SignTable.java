package org.greenline.eventtypes.decision;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.eventtypes.decision.FactIndex.Condition;
import org.greenline.eventtypes.reading.CallReader;
import org.greenline.eventtypes.rules.Criterion;
import org.greenline.eventtypes.rules.Season;
import org.greenline.eventtypes.rules.Signs;
import org.greenline.eventtypes.rules.SignsLead;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;

/** The signs of a manual. A call's facts and words go in; each type's points come out. */
public final class SignTable {
    /** @param name the fact, or the stems of the word */
    record Sign(String name, boolean fact, int points, Citation citation) {}

    /** @param shown the points of the signs that the call shows for the type */
    record Tally(EventType type, int gravity, int headStart, int shown) {
        int points() {
            return headStart + shown;
        }
    }

    private record Gain(int type, Sign sign) {}

    private record Lead(int fewest, int margin, int weight, Condition condition) {}

    /** The signs that hold in one season. Types are numbered, since this runs at every keystroke. */
    private static final class Seasonal {
        final Map<Integer, List<Gain>> byFact = new HashMap<>();
        final Map<String, List<Gain>> byWord = new HashMap<>();
        final int[] headStart;

        Seasonal(int types) {
            headStart = new int[types];
        }
    }

    private final EventCatalogue catalogue;
    private final List<EventType> types;
    private final GravityScale gravity;
    private final Map<EventCode, Integer> numbers = new HashMap<>();
    private final Map<EventCode, List<Lead>> leads = new HashMap<>();
    private final Seasonal inSeason;
    private final Seasonal offSeason;

    SignTable(Manual manual, FactIndex index) {
        List<EventCode> named =
                manual.rules(Signs.KIND).stream().map(it -> it.rule().type()).toList();
        catalogue = EventCatalogue.of(manual);
        types = catalogue.all().stream()
                .filter(type -> named.contains(type.code()) && !type.unused() && !type.upgradeOnly())
                .toList();
        types.forEach(type -> numbers.putIfAbsent(type.code(), types.indexOf(type)));
        gravity = GravityScale.of(manual);
        inSeason = compile(manual, index, true);
        offSeason = compile(manual, index, false);
        for (Cited<SignsLead> cited : manual.rules(SignsLead.KIND)) {
            SignsLead rule = cited.rule();
            Lead lead = new Lead(rule.fewest(), rule.margin(), rule.weight(), index.register(rule));
            rule.types()
                    .forEach(type -> leads.computeIfAbsent(type, unused -> new ArrayList<>())
                            .add(lead));
        }
    }

    /** The types that the call shows any sign of, most points first. */
    List<Tally> tally(BitSet facts, Set<String> words, boolean fireSeason) {
        Seasonal season = season(fireSeason);
        int[] points = new int[types.size()];
        for (List<Gain> gains : shown(season, facts, words)) {
            for (Gain gain : gains) {
                points[gain.type()] += gain.sign().points();
            }
        }
        return IntStream.range(0, points.length)
                .filter(i -> points[i] > 0)
                .mapToObj(i ->
                        new Tally(types.get(i), gravity.level(types.get(i).code()), season.headStart[i], points[i]))
                .sorted(Comparator.comparingInt(Tally::points).reversed())
                .toList();
    }

    /** What the call shows for one type, the strongest first. */
    List<Sign> signsOf(EventCode type, BitSet facts, Set<String> words, boolean fireSeason) {
        int number = numbers.getOrDefault(type, -1);
        List<Sign> signs = new ArrayList<>();
        for (List<Gain> gains : shown(season(fireSeason), facts, words)) {
            gains.stream().filter(gain -> gain.type() == number).forEach(gain -> signs.add(gain.sign()));
        }
        signs.sort(Comparator.comparingInt(Sign::points).reversed().thenComparing(Sign::name));
        return signs;
    }

    /** A type with no signs, such as one that the centre has added, has its parent's points, or else none to compare. */
    Optional<Integer> pointsOf(EventCode type, List<Tally> tallies, boolean fireSeason) {
        return Optional.ofNullable(numbers.get(type))
                .or(() -> catalogue.find(type.text()).map(EventType::parent).map(numbers::get))
                .map(number -> tallies.stream()
                        .filter(it -> it.type().code().equals(types.get(number).code()))
                        .mapToInt(Tally::points)
                        .findFirst()
                        .orElse(season(fireSeason).headStart[number]));
    }

    /** The weight that the manual gives this type on this call, when it is so many points ahead. */
    OptionalInt weightOf(Tally tally, int ahead, BitSet facts) {
        return leadsFor(tally, facts)
                .filter(lead -> tally.shown() >= lead.fewest() && ahead >= lead.margin())
                .mapToInt(Lead::weight)
                .max();
    }

    /** Whether any number of points could put this type first on this call. */
    boolean mayLead(Tally tally, BitSet facts) {
        return leadsFor(tally, facts).findAny().isPresent();
    }

    private Stream<Lead> leadsFor(Tally tally, BitSet facts) {
        return leads.getOrDefault(tally.type().code(), List.of()).stream()
                .filter(lead -> lead.condition().holds(facts));
    }

    private Seasonal season(boolean fireSeason) {
        return fireSeason ? inSeason : offSeason;
    }

    private static List<List<Gain>> shown(Seasonal season, BitSet facts, Set<String> words) {
        List<List<Gain>> shown = new ArrayList<>();
        facts.stream().forEach(fact -> shown.add(season.byFact.getOrDefault(fact, List.of())));
        words.forEach(word -> shown.add(season.byWord.getOrDefault(word, List.of())));
        return shown;
    }

    /** A type that no criterion advises in a season, as VEG-WINTER in fire season, gets no points then. */
    private Seasonal compile(Manual manual, FactIndex index, boolean fireSeason) {
        List<EventCode> advised = manual.rules(Criterion.KIND).stream()
                .map(Cited::rule)
                .filter(it -> Season.admits(it.season(), fireSeason))
                .map(Criterion::type)
                .distinct()
                .toList();
        CallReader reader = CallReader.of(manual);
        Seasonal season = new Seasonal(types.size());
        for (Cited<Signs> cited : manual.rules(Signs.KIND)) {
            Signs rule = cited.rule();
            Integer type = numbers.get(rule.type());
            if (type == null || !advised.contains(rule.type()) || !Season.admits(rule.season(), fireSeason)) {
                continue;
            }
            season.headStart[type] += rule.givesHeadStart() ? rule.points() : 0;
            for (String fact : rule.facts()) {
                season.byFact
                        .computeIfAbsent(index.register(fact), unused -> new ArrayList<>())
                        .add(new Gain(type, new Sign(fact, true, rule.points(), cited.citation())));
            }
            for (String stems :
                    rule.words().stream().map(reader::stemsOf).distinct().toList()) {
                season.byWord
                        .computeIfAbsent(stems, unused -> new ArrayList<>())
                        .add(new Gain(type, new Sign(stems, false, rule.points(), cited.citation())));
            }
        }
        return season;
    }
}
