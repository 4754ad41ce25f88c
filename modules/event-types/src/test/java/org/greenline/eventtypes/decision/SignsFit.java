package org.greenline.eventtypes.decision;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.greenline.eventtypes.LabelledCall;
import org.greenline.eventtypes.decision.PointsFit.Sample;
import org.greenline.eventtypes.reading.CallReader;
import org.greenline.eventtypes.reading.CallReading;
import org.greenline.eventtypes.rules.Conditional;
import org.greenline.eventtypes.rules.Criterion;
import org.greenline.eventtypes.rules.Cue;
import org.greenline.eventtypes.rules.Cue.Role;
import org.greenline.eventtypes.rules.Denial;
import org.greenline.eventtypes.rules.Inference;
import org.greenline.eventtypes.rules.Season;
import org.greenline.eventtypes.rules.Signs;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.kernel.EventCode;
import org.junit.jupiter.api.Test;

/** Works out the starter manual's signs from the labelled calls, and writes them. It runs only when named. */
class SignsFit {
    private static final Path SIGNS = Path.of("../guidelines/src/main/resources/starter-manual/g3/2025/signs.yaml");
    private static final List<String> SETS =
            List.of("model-labelled.tsv", "cad-style.tsv", "prose.tsv", "misleading.tsv");
    private static final int FEWEST_CALLS = 4;

    /** A point then multiplies a type's odds by about 1.6. */
    private static final double POINTS_PER_LOG_ODDS = 2;

    private static final double MOST_KEPT = 0.6;
    private static final double SHARE_OF_A_PART = 0.4;

    private static final String ANY_CALL = "any call";
    private static final String IN_SEASON = "in season";
    private static final String OFF_SEASON = "off season";
    private static final List<String> HEAD_STARTS = List.of(ANY_CALL, IN_SEASON, OFF_SEASON);
    private static final String FACT = "fact ";
    private static final String WORD = "word ";

    /** These say more about who made or typed a call than about the call. */
    private static final List<String> MANNER = List.of("""
            about advised advising after again all also and around ask back because before both but by call caller
            calling came can cannot check come could did does during for from further get give got help here him how
            i if in info information into it know late let like looks me meet moment more much need now of one only
            onto out over per phone please reporting request respond response rp said same say send should since so
            somebody someone something states stating still sts such sure tell than them then these think this time
            to too two up us want we went what when where which while who will with would you
            """.strip().split("\\s+", -1));

    private static final Set<Role> STEERING = EnumSet.of(
            Role.DENIES,
            Role.DENIES_BACK,
            Role.DOUBTS,
            Role.DOUBTS_BACK,
            Role.CONFIRMS,
            Role.PASSES,
            Role.JOINS,
            Role.STREET,
            Role.LOCATES);

    private final Random random = new Random(15);
    private final Manual manual = StarterManual.history().latest();
    private final AdviceRules rules = AdviceRules.of(manual);
    private final CallReader reader = CallReader.of(manual);

    /** Not the facts that only help to read a sentence, such as "a way out": they would make poor reasons. */
    private final Set<String> decidingFacts = Stream.concat(
                    Stream.<Cited<? extends Conditional>>concat(
                                    manual.rules(Criterion.KIND).stream(), manual.rules(Inference.KIND).stream())
                            .map(Cited::rule)
                            .flatMap(rule -> Stream.of(rule.all(), rule.any(), rule.unless()))
                            .flatMap(List::stream),
                    manual.rules(Denial.KIND).stream().map(it -> it.rule().fact()))
            .filter(fact -> !fact.startsWith("the word") && !fact.equals("a request"))
            .collect(toSet());

    /** By their stems. */
    private final Set<String> meaningless = Stream.concat(
                    MANNER.stream(),
                    manual.rules(Cue.KIND).stream()
                            .filter(it -> STEERING.contains(it.rule().role()))
                            .flatMap(it -> it.rule().words().stream()))
            .map(reader::stemsOf)
            .collect(toSet());

    /** For the stems of each word, the ways in which it was typed. */
    private final Map<String, List<String>> spellings = new HashMap<>();

    @Test
    void write() throws IOException {
        List<LabelledCall> calls =
                SETS.stream().flatMap(set -> LabelledCall.in(set).stream()).toList();
        List<List<String>> shown = calls.stream().map(this::signsIn).toList();
        List<String> signs = new ArrayList<>(HEAD_STARTS);
        shown.stream()
                .flatMap(List::stream)
                .collect(groupingBy(Function.identity(), TreeMap::new, counting()))
                .forEach((sign, count) -> {
                    if (count >= FEWEST_CALLS && (sign.startsWith(FACT) || spellings.containsKey(sign))) {
                        signs.add(sign);
                    }
                });
        List<String> types = calls.stream()
                .flatMap(call -> call.accepted().stream())
                .filter(code -> rules.catalogue().find(code).isPresent())
                .distinct()
                .sorted()
                .toList();
        Map<String, Integer> signNumbers = numbered(signs);
        Map<String, Integer> typeNumbers = numbered(types);
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i < calls.size(); i++) {
            List<Integer> right = numbers(calls.get(i).accepted(), typeNumbers);
            if (!right.isEmpty()) {
                Sample whole = new Sample(numbers(shown.get(i), signNumbers), right, share(calls.get(i)));
                samples.add(whole);
                samples.add(partOf(whole));
            }
        }

        List<Signs> fitted = rulesFor(signs, types, PointsFit.weights(samples, signs.size(), types.size()));

        assertThat(fitted.stream().map(it -> it.type().text())).containsAll(types);
        Files.writeString(SIGNS, SignsFile.of(fitted));
    }

    /** The sets are rich in grave calls, and most real calls are medical. */
    private static double share(LabelledCall call) {
        return call.accepted().contains("MED") ? 2 : 1;
    }

    /** The call as if only some of it were typed yet, or understood. */
    private Sample partOf(Sample whole) {
        double kept = random.nextDouble() * MOST_KEPT;
        return new Sample(
                whole.signs().stream()
                        .filter(sign -> sign < HEAD_STARTS.size() || random.nextDouble() < kept)
                        .toList(),
                whole.types(),
                whole.weight() * SHARE_OF_A_PART);
    }

    private List<String> signsIn(LabelledCall call) {
        CallReading reading = reader.read(call.text());
        BitSet facts = new Verdict(rules, reading, List.of(), call.fireSeason()).facts();
        List<String> signs = new ArrayList<>(List.of(ANY_CALL, call.fireSeason() ? IN_SEASON : OFF_SEASON));
        decidingFacts.stream()
                .filter(fact ->
                        reading.facts().containsKey(fact) || rules.index().holds(fact, facts))
                .forEach(fact -> signs.add(FACT + fact));
        reading.words().forEach((stems, typed) -> {
            String word = typed.toLowerCase(Locale.ROOT);
            signs.add(WORD + stems);
            if (word.matches("[a-z][a-z ]{2,}") && reader.stemsOf(word).equals(stems) && !meaningless.contains(stems)) {
                spellings
                        .computeIfAbsent(WORD + stems, unused -> new ArrayList<>())
                        .add(word);
            }
        });
        return signs;
    }

    private List<Signs> rulesFor(List<String> signs, List<String> types, double[][] weights) {
        double lowest = Arrays.stream(weights[0]).min().orElseThrow();
        List<Signs> rules = new ArrayList<>();
        for (int type = 0; type < types.size(); type++) {
            EventCode code = new EventCode(types.get(type));
            addHeadStart(rules, code, weights[0][type] - lowest, null);
            if (isSeasonal(code)) {
                addHeadStart(rules, code, weights[signs.indexOf(IN_SEASON)][type], Season.FIRE);
                addHeadStart(rules, code, weights[signs.indexOf(OFF_SEASON)][type], Season.OFF);
            }
            TreeMap<Integer, List<String>> byPoints = new TreeMap<>();
            for (int sign = HEAD_STARTS.size(); sign < signs.size(); sign++) {
                byPoints.computeIfAbsent(points(weights[sign][type]), unused -> new ArrayList<>())
                        .add(signs.get(sign));
            }
            byPoints.tailMap(1, true)
                    .descendingMap()
                    .forEach((points, alike) -> rules.add(new Signs(
                            code,
                            points,
                            written(alike, FACT, sign -> sign.substring(FACT.length())),
                            written(alike, WORD, this::commonestSpelling),
                            null)));
        }
        return rules;
    }

    private static void addHeadStart(List<Signs> rules, EventCode type, double logOdds, Season season) {
        if (points(logOdds) > 0) {
            rules.add(new Signs(type, points(logOdds), List.of(), List.of(), season));
        }
    }

    private boolean isSeasonal(EventCode type) {
        return manual.rules(Criterion.KIND).stream()
                .anyMatch(it -> it.rule().type().equals(type) && it.rule().season() != null);
    }

    private static List<String> written(List<String> signs, String kind, Function<String, String> form) {
        return signs.stream()
                .filter(sign -> sign.startsWith(kind))
                .map(form)
                .sorted()
                .toList();
    }

    private String commonestSpelling(String sign) {
        List<String> typed = spellings.get(sign);
        return typed.stream()
                .distinct()
                .sorted()
                .max(Comparator.comparingInt(word -> Collections.frequency(typed, word)))
                .orElseThrow();
    }

    private static int points(double logOdds) {
        return (int) Math.round(logOdds * POINTS_PER_LOG_ODDS);
    }

    private static Map<String, Integer> numbered(List<String> names) {
        Map<String, Integer> numbers = new HashMap<>();
        names.forEach(name -> numbers.put(name, numbers.size()));
        return numbers;
    }

    private static List<Integer> numbers(List<String> names, Map<String, Integer> numbers) {
        return names.stream()
                .filter(numbers::containsKey)
                .map(numbers::get)
                .sorted()
                .toList();
    }
}
