package org.greenline.allcall.rosters;

import static org.greenline.guidelines.Finding.fault;
import static org.greenline.guidelines.Finding.warning;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.greenline.allcall.muster.County;
import org.greenline.allcall.rules.AllCallRules;
import org.greenline.allcall.rules.TaskForceRoster;
import org.greenline.allcall.rules.TaskForceRoster.Post;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.EventCode;
import org.greenline.resources.UnitKinds;
import org.greenline.resources.radio.IdentifierDecoder;
import org.greenline.resources.radio.Rejection;

/**
 * Finds all-call rules that contradict each other, the rest of the manual or the fleet. A roster is kept as it was
 * approved, so what is doubtful in one is a warning; only what would stop an all-call is a fault.
 */
public final class RosterCheck {
    private final Manual manual;
    private final AllCallRules rules;
    private final County county;

    public RosterCheck(Manual manual, County county) {
        this.manual = manual;
        this.rules = AllCallRules.of(manual);
        this.county = county;
    }

    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        findings.addAll(twice(rules.rosters(), it -> "Region " + it.region() + " has two rosters."));
        findings.addAll(twice(rules.rosters(), it -> "Two rosters are named " + it.name() + "."));
        findings.addAll(twice(rules.sites(), it -> "The staging site " + it.name() + " is given twice."));
        findings.addAll(twice(rules.apparatus(), it -> "The engines for " + it.event() + " are given twice."));
        findings.addAll(missingRules());
        findings.addAll(unknownNames());
        for (Cited<TaskForceRoster> roster : rules.rosters()) {
            flags(roster.rule()).forEach(flag -> findings.add(warning(flag, roster.citation())));
        }
        return findings.stream().distinct().toList();
    }

    /** What a reader of this roster should be told. */
    List<String> flags(TaskForceRoster roster) {
        List<String> flags = new ArrayList<>();
        roster.stations().forEach(post -> flags.addAll(flags(roster, post)));
        for (String leader : roster.leaders()) {
            if (county.called(leader).isPresent()) {
                continue;
            }
            if (IdentifierDecoder.of(manual).decode(leader) instanceof Rejection rejection) {
                flags.add("%s's leader %s is not a valid designator. %s"
                        .formatted(roster.name(), leader, rejection.reason()));
            } else if (hasFleet()) {
                flags.add("%s's leader %s is not in the fleet.".formatted(roster.name(), leader));
            }
        }
        if (roster.stations().isEmpty() || roster.leaders().isEmpty()) {
            flags.add(roster.name() + " needs both stations and a leader.");
        }
        roster.doubts().forEach(doubt -> flags.add(roster.name() + ": " + doubt));
        return flags.stream().distinct().toList();
    }

    private List<String> flags(TaskForceRoster roster, Post post) {
        List<String> flags = new ArrayList<>();
        List<String> forces = AllCallRules.rules(rules.rosters())
                .flatMap(other -> other.stations().stream()
                        .filter(it -> it.isAt(post.agency(), post.station()))
                        .map(it -> other.name()))
                .toList();
        if (forces.size() > 1) {
            flags.add("%s is on the rosters of %s. It goes once, and leaves a gap in the one called later."
                    .formatted(post.label(), String.join(" and ", forces)));
        }
        if (IdentifierDecoder.of(manual).owners().stream()
                .noneMatch(it -> it.code().equalsIgnoreCase(post.agency()))) {
            flags.add(post.agency() + " is on a roster, but not in the manual's agency table.");
        }
        if (hasFleet() && county.at(post).isEmpty()) {
            flags.add("%s is on the roster of %s, but the fleet has no such station."
                    .formatted(post.label(), roster.name()));
        }
        return flags;
    }

    private List<Finding> missingRules() {
        if (rules.rosters().isEmpty()) {
            return List.of();
        }
        Citation rosters = rules.rosters().get(0).citation();
        try {
            rules.page();
            rules.firstWave();
            rules.apparatusFor(new EventCode(""));
        } catch (Conflict missing) {
            return List.of(fault(String.valueOf(missing.getMessage()), rosters));
        }
        return rules.requesters().isEmpty() ? List.of(fault("Nobody may ask for an all-call.", rosters)) : List.of();
    }

    private List<Finding> unknownNames() {
        List<Finding> findings = new ArrayList<>();
        rules.sites().stream()
                .filter(site -> AllCallRules.rules(rules.rosters())
                        .noneMatch(it -> it.region() == site.rule().region()))
                .forEach(site -> findings.add(warning(
                        "Region " + site.rule().region() + " has staging sites but no roster.", site.citation())));
        rules.firstWaves()
                .forEach(wave -> Stream.of(
                                wave.rule().stationKind(), wave.rule().leaderKind())
                        .filter(kind -> !UnitKinds.of(manual).has(kind))
                        .forEach(kind ->
                                findings.add(Finding.fault(kind + " is not a kind of unit.", wave.citation()))));
        return findings;
    }

    /** A new installation has a manual before it has stations, and is not told that each one is missing. */
    private boolean hasFleet() {
        return !county.stations().isEmpty();
    }

    private static <T> List<Finding> twice(List<Cited<T>> rules, Function<T, String> complaint) {
        Set<String> seen = new HashSet<>();
        return rules.stream()
                .filter(it -> !seen.add(complaint.apply(it.rule()).toLowerCase(Locale.ROOT)))
                .map(it -> fault(complaint.apply(it.rule()), it.citation()))
                .toList();
    }
}
