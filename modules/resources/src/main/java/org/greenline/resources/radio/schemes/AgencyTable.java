package org.greenline.resources.radio.schemes;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.resources.radio.Identifier.Owner;
import org.greenline.resources.rules.AgencyNumber;
import org.greenline.resources.rules.AmbulanceBlock;
import org.jspecify.annotations.Nullable;

/** The county's agency table, looked up by number or by agency. */
public final class AgencyTable {
    private final List<Cited<AgencyNumber>> rows;

    public AgencyTable(Manual manual) {
        rows = manual.rules(AgencyNumber.KIND);
    }

    List<Cited<AgencyNumber>> rows() {
        return rows;
    }

    Optional<Cited<AgencyNumber>> numbered(String number) {
        return rows.stream()
                .filter(row -> row.rule().number().equalsIgnoreCase(number))
                .findFirst();
    }

    /** All the agency's rows, or only that station's where it has a row of its own. */
    Stream<Cited<AgencyNumber>> of(String agency, @Nullable Integer station) {
        List<Cited<AgencyNumber>> all =
                rows.stream().filter(row -> row.rule().agency().equals(agency)).toList();
        List<Cited<AgencyNumber>> own = all.stream()
                .filter(row -> station != null && station.equals(row.rule().station()))
                .toList();
        return (own.isEmpty() ? all : own).stream();
    }

    /** A provider has a MACS id only if it is in the table too. */
    Owner owner(String code, @Nullable String name) {
        Optional<Owner> listed = of(code, null).findFirst().map(row -> owner(row.rule()));
        return new Owner(
                code,
                name != null ? name : listed.map(Owner::name).orElse(code),
                listed.filter(Owner::codeIsMacsId).isPresent());
    }

    /** An agency with several rows is named as in the row that is not one station's. */
    public List<Owner> owners(List<Cited<AmbulanceBlock>> providers) {
        Map<String, Owner> byCode = new TreeMap<>();
        rows.stream()
                .map(Cited::rule)
                .sorted(Comparator.comparing(row -> row.station() != null))
                .forEach(row -> byCode.putIfAbsent(row.agency(), owner(row)));
        providers.stream()
                .map(Cited::rule)
                .forEach(block -> byCode.putIfAbsent(block.agency(), owner(block.agency(), block.provider())));
        return List.copyOf(byCode.values());
    }

    static Owner owner(AgencyNumber row) {
        return new Owner(row.agency(), row.name(), !row.noMacsId());
    }
}
