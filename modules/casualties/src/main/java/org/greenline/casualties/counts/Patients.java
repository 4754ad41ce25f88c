package org.greenline.casualties.counts;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.greenline.casualties.rules.CasualtyRules;
import org.greenline.schema.casualties.PatientTransport;

/**
 * Some patients, or beds for them.
 *
 * @param byClass with {@link #UNCLASSED} for those of no given class
 */
public record Patients(Map<String, Integer> byClass) {
    public static final String UNCLASSED = "";
    public static final Patients NONE = new Patients(Map.of());

    /** A trip with no number took at least one. */
    public static Patients on(PatientTransport trip) {
        Map<String, Integer> given = trip.patients();
        return new Patients(given.isEmpty() ? Map.of(UNCLASSED, 1) : given);
    }

    public static Patients onAll(Stream<PatientTransport> trips) {
        return trips.map(Patients::on).reduce(NONE, Patients::plus);
    }

    public int of(String triageClass) {
        return byClass.getOrDefault(triageClass, 0);
    }

    public int total() {
        return byClass.values().stream().mapToInt(Integer::intValue).sum();
    }

    public Patients plus(Patients more) {
        Map<String, Integer> sum = new HashMap<>(byClass);
        more.byClass.forEach((name, number) -> sum.merge(name, number, Integer::sum));
        return new Patients(sum);
    }

    public Patients only(Predicate<String> classes) {
        Map<String, Integer> kept = new HashMap<>(byClass);
        kept.keySet().removeIf(classes.negate());
        return new Patients(kept);
    }

    public Patients living(CasualtyRules rules) {
        return only(name -> !rules.isDead(name));
    }

    /** The classes, gravest first, without those of no class. */
    public Map<String, Integer> inOrder(CasualtyRules rules) {
        Map<String, Integer> ordered = new TreeMap<>(rules.gravestFirst());
        ordered.putAll(only(name -> !name.isEmpty()).byClass);
        return new LinkedHashMap<>(ordered);
    }

    /**
     * Such as "2 immediate, 1 delayed"; empty for nobody.
     *
     * @param unclassed what follows the number of those with no class
     */
    public String inWords(CasualtyRules rules, String unclassed) {
        return byClass.keySet().stream()
                .filter(name -> of(name) != 0)
                .sorted(rules.gravestFirst())
                .map(name -> of(name) + " " + (name.isEmpty() ? unclassed : name))
                .collect(joining(", "));
    }
}
