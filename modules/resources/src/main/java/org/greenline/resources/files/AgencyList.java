package org.greenline.resources.files;

import static java.util.stream.Collectors.groupingBy;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.greenline.kernel.BadInput;
import org.greenline.resources.places.AddressWords;
import org.greenline.schema.resources.Agency;

/** The registered agencies, as files refer to them. */
public record AgencyList(List<Agency> all) {
    private static final Set<String> IN_ANY_NAME = Set.of(
            "the",
            "of",
            "and",
            "fire",
            "protection",
            "district",
            "department",
            "dept",
            "volunteer",
            "company",
            "fd",
            "fpd",
            "vfd",
            "csd");

    /** A spreadsheet drops the zero of 07. */
    static boolean sameCode(String one, String other) {
        return StringUtils.stripStart(one, "0").equalsIgnoreCase(StringUtils.stripStart(other, "0"));
    }

    Optional<Agency> coded(String code) {
        return all.stream()
                .filter(agency -> sameCode(agency.code(), code))
                .max(Comparator.comparing(agency -> agency.code().equalsIgnoreCase(code)));
    }

    Agency named(String codeOrName) {
        return coded(codeOrName)
                .or(() -> only(all.stream()
                        .filter(agency -> agency.name().equalsIgnoreCase(codeOrName))
                        .toList()))
                .orElseThrow(() -> new BadInput(
                        "agency", "No agency has the code “%s”. Import the agencies first.".formatted(codeOrName)));
    }

    /** The one whose name a station's begins with and holds most of, as "Gold Ridge St. 2" does "Gold Ridge FPD". */
    Optional<Agency> behind(String stationName) {
        List<String> station = telling(stationName);
        return all.stream()
                .filter(agency -> {
                    List<String> words = telling(agency.name());
                    return !words.isEmpty() && station.containsAll(words) && station.indexOf(words.get(0)) == 0;
                })
                .collect(groupingBy(agency -> telling(agency.name()).size()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByKey())
                .flatMap(longest -> only(longest.getValue()));
    }

    private static List<String> telling(String name) {
        return AddressWords.unpunctuated(name).stream()
                .filter(word -> !IN_ANY_NAME.contains(word))
                .toList();
    }

    private static Optional<Agency> only(List<Agency> found) {
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }
}
