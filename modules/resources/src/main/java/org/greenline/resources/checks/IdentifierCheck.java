package org.greenline.resources.checks;

import static org.greenline.guidelines.Finding.fault;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.resources.CareLevels;
import org.greenline.resources.UnitKinds;
import org.greenline.resources.radio.IdentifierDecoder;
import org.greenline.resources.rules.AgencyNumber;
import org.greenline.resources.rules.AmbulanceBlock;
import org.greenline.resources.rules.CareLevel;
import org.greenline.resources.rules.CountyNumbering;
import org.greenline.resources.rules.GenericNumber;
import org.greenline.resources.rules.NamedVessel;
import org.greenline.resources.rules.NumberSeries;
import org.greenline.resources.rules.ResourceRange;
import org.greenline.resources.rules.StaffNumbering;
import org.greenline.resources.rules.StatewideNumbering;
import org.greenline.resources.rules.StationNumbering;
import org.greenline.resources.rules.StationSeries;
import org.greenline.resources.rules.UnitKind;
import org.greenline.resources.rules.UnitWord;
import org.greenline.resources.rules.UnnumberedKind;
import org.greenline.resources.rules.ZoneChief;

/** Finds identifier rules that would give one number two meanings, or none. */
final class IdentifierCheck {
    private static final int HIGHEST_ENDING = 99;
    private static final int HIGHEST_NUMBER = 9999;

    private record Range(int from, int to) {
        boolean meets(Range other) {
            return from <= other.to && other.from <= to;
        }

        boolean holds(Range other) {
            return from <= other.from && other.to <= to;
        }

        @Override
        public String toString() {
            return from + " to " + to;
        }
    }

    private final Manual manual;
    private final List<Finding> findings = new ArrayList<>();

    private IdentifierCheck(Manual manual) {
        this.manual = manual;
    }

    static List<Finding> of(Manual manual) {
        IdentifierCheck check = new IdentifierCheck(manual);
        check.once(UnitKind.KIND, "kind of unit", UnitKind::code);
        check.once(AgencyNumber.KIND, "agency number", AgencyNumber::number);

        check.ranges(ResourceRange.KIND, ResourceRange::from, ResourceRange::to, HIGHEST_ENDING);
        check.ranges(AmbulanceBlock.KIND, AmbulanceBlock::from, AmbulanceBlock::to, HIGHEST_NUMBER);
        check.ranges(NumberSeries.KIND, NumberSeries::from, NumberSeries::to, HIGHEST_NUMBER);
        check.ranges(
                StationNumbering.KIND, StationNumbering::firstStation, StationNumbering::lastStation, HIGHEST_NUMBER);
        check.ranges(ZoneChief.KIND, ZoneChief::firstZone, ZoneChief::lastZone, HIGHEST_NUMBER);
        check.apart(ResourceRange.KIND, ResourceRange::from, ResourceRange::to, true);
        check.apart(AmbulanceBlock.KIND, AmbulanceBlock::from, AmbulanceBlock::to, false);

        check.kinds(ResourceRange.KIND, ResourceRange::kinds);
        check.kinds(UnitWord.KIND, UnitWord::kinds);
        check.kinds(StaffNumbering.KIND, StaffNumbering::kinds);
        check.kinds(NamedVessel.KIND, vessel -> List.of(vessel.kind()));
        check.kinds(UnnumberedKind.KIND, unnumbered -> List.of(unnumbered.kind()));
        check.kinds(CareLevel.KIND, level -> List.of(level.kind()));
        check.levelsOfCare();
        check.agencies(CountyNumbering.KIND, CountyNumbering::exceptAgencies);
        check.agencies(GenericNumber.KIND, GenericNumber::exceptAgencies);
        check.agencies(StatewideNumbering.KIND, StatewideNumbering::agencies);
        check.agencies(StationNumbering.KIND, rule -> List.of(rule.agency()));
        check.agencies(StationSeries.KIND, rule -> List.of(rule.agency()));
        check.agencies(StaffNumbering.KIND, rule -> List.of(rule.agency()));
        if (check.findings.stream().noneMatch(Finding::blocking)) {
            // Throws if the rules do not compile.
            IdentifierDecoder.of(manual);
        }
        return check.findings;
    }

    private void levelsOfCare() {
        for (Cited<CareLevel> cited : manual.rules(CareLevel.KIND)) {
            CareLevel rule = cited.rule();
            Stream.concat(rule.unitWords().stream(), rule.requestWords().stream())
                    .filter(word -> CareLevels.of(manual).askedAs(word).stream()
                            .anyMatch(other -> other.level().compareTo(rule.level()) > 0))
                    .forEach(word -> findings.add(fault("“" + word + "” means two levels of care.", cited.citation())));
        }
    }

    private <T extends Rule> void once(RuleKind<T> kind, String what, Function<T, String> name) {
        Set<String> seen = new HashSet<>();
        for (Cited<T> rule : manual.rules(kind)) {
            if (!seen.add(name.apply(rule.rule()).toUpperCase(Locale.ROOT))) {
                findings.add(
                        fault("The " + what + " " + name.apply(rule.rule()) + " is given twice.", rule.citation()));
            }
        }
    }

    private <T extends Rule> void ranges(RuleKind<T> kind, ToIntFunction<T> from, ToIntFunction<T> to, int highest) {
        for (Cited<T> rule : manual.rules(kind)) {
            int first = from.applyAsInt(rule.rule());
            int last = to.applyAsInt(rule.rule());
            if (first < 0 || first > last || last > highest) {
                findings.add(fault(
                        "%d to %d is no range: it must run upward, within 0 to %d.".formatted(first, last, highest),
                        rule.citation()));
            }
        }
    }

    /** Where ranges may nest, the narrower is an exception to the wider, as 33 is to 30 to 39. */
    private <T extends Rule> void apart(RuleKind<T> kind, ToIntFunction<T> from, ToIntFunction<T> to, boolean mayNest) {
        List<Range> earlier = new ArrayList<>();
        for (Cited<T> rule : manual.rules(kind)) {
            Range range = new Range(from.applyAsInt(rule.rule()), to.applyAsInt(rule.rule()));
            for (Range other : earlier) {
                boolean nested = range.holds(other) != other.holds(range);
                if (range.meets(other) && !(mayNest && nested)) {
                    findings.add(fault(range + " overlaps " + other + ".", rule.citation()));
                }
            }
            earlier.add(range);
        }
    }

    private <T extends Rule> void kinds(RuleKind<T> kind, Function<T, List<String>> named) {
        known(kind, named, UnitKinds.of(manual)::has, " is not a kind of unit.");
    }

    private <T extends Rule> void agencies(RuleKind<T> kind, Function<T, List<String>> named) {
        List<String> table = manual.rules(AgencyNumber.KIND).stream()
                .map(row -> row.rule().agency())
                .toList();
        known(kind, named, table::contains, " is not in the agency table.");
    }

    private <T extends Rule> void known(
            RuleKind<T> kind, Function<T, List<String>> named, Predicate<String> exists, String complaint) {
        for (Cited<T> rule : manual.rules(kind)) {
            named.apply(rule.rule()).stream()
                    .filter(exists.negate())
                    .forEach(code -> findings.add(Finding.warning(code + complaint, rule.citation())));
        }
    }
}
