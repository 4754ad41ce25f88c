package org.greenline.resources.radio.schemes;

import static java.util.Comparator.comparingInt;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.Citation;
import org.greenline.resources.radio.Identifier;
import org.greenline.resources.radio.IdentifierTokens;
import org.greenline.resources.radio.NumberBlock;
import org.greenline.resources.radio.RadioWords;
import org.greenline.resources.radio.Reading;
import org.greenline.resources.radio.Rejection;
import org.greenline.resources.rules.AgencyNumber;
import org.greenline.resources.rules.CountyNumbering;
import org.greenline.resources.rules.ResourceRange;
import org.greenline.resources.rules.StaffNumbering;
import org.greenline.resources.rules.UnitWord;
import org.jspecify.annotations.Nullable;

/** Engine 7580: two digits for the agency and two for the type. The number outranks the word. */
final class CountyScheme implements Scheme {
    private final Cited<CountyNumbering> numbering;
    private final List<Cited<ResourceRange>> ranges;
    private final List<Cited<StaffNumbering>> staffOnly;
    private final RadioWords words;
    private final AgencyTable agencies;

    CountyScheme(Manual manual, Cited<CountyNumbering> numbering, AgencyTable agencies) {
        this.numbering = numbering;
        this.agencies = agencies;
        ranges = manual.rules(ResourceRange.KIND);
        staffOnly = manual.rules(StaffNumbering.KIND);
        words = RadioWords.of(manual);
    }

    @Override
    public Optional<Reading> read(IdentifierTokens tokens, @Nullable Cited<UnitWord> word) {
        return FourDigits.of(tokens).map(digits -> read(tokens, word, digits));
    }

    @Override
    public Stream<NumberBlock> blocks(String agency, String kind, @Nullable Integer station) {
        return agencies.of(agency, station)
                .flatMap(row -> ranges.stream()
                        .filter(range -> range.rule().kinds().contains(kind))
                        .filter(range -> clauseFor(agency, range.rule()).isPresent())
                        .flatMap(range ->
                                words.forKind(kind).stream().limit(1).map(word -> block(row.rule(), range, word))));
    }

    private Reading read(IdentifierTokens tokens, @Nullable Cited<UnitWord> word, FourDigits digits) {
        Cited<AgencyNumber> row = agencies.numbered(digits.agency()).orElse(null);
        if (row == null) {
            return new Rejection(
                    "The agency table has no agency " + digits.agency() + ".", firstCitation(agencies.rows()));
        }
        Cited<ResourceRange> range = rangeOf(digits.last()).orElse(null);
        if (range == null) {
            return new Rejection(
                    "%s is %s, but no type of resource ends in %s."
                            .formatted(digits.agency(), row.rule().name(), digits.ending()),
                    firstCitation(ranges));
        }
        return clauseFor(row.rule().agency(), range.rule())
                .<Reading>map(clause -> identify(new IdentifierParts(tokens, word), word, digits, row, range, clause))
                .orElseGet(() -> rejectApparatus(row.rule()));
    }

    private Identifier identify(
            IdentifierParts parts,
            @Nullable Cited<UnitWord> word,
            FourDigits digits,
            Cited<AgencyNumber> row,
            Cited<ResourceRange> cited,
            Citation clause) {
        ResourceRange range = cited.rule();
        parts.of(AgencyTable.owner(row.rule()))
                .atStation(row.rule().station())
                .part(digits.agency(), row.rule().nameWithStation(), row.citation())
                .part(digits.ending(), range.span() + ": " + range.meaning(), cited.citation());
        range.kinds().stream()
                .flatMap(kind -> words.forKind(kind).stream())
                .findFirst()
                .ifPresent(parts::implying);
        if (word != null && Collections.disjoint(word.rule().kinds(), range.kinds())) {
            parts.warn("The word and the number disagree: “%s” was said, but %s means %s."
                    .formatted(word.rule().word(), digits.ending(), range.meaning()));
        }
        return parts.identify(clause, range.meaning(), range.kinds(), range.types());
    }

    /** The clause under which an agency may use a range; empty when it may not. */
    private Optional<Citation> clauseFor(String agency, ResourceRange range) {
        if (!numbering.rule().exceptAgencies().contains(agency)) {
            return Optional.of(numbering.citation());
        }
        return staffOf(agency)
                .filter(staff -> !Collections.disjoint(staff.rule().kinds(), range.kinds()))
                .map(Cited::citation);
    }

    private Rejection rejectApparatus(AgencyNumber row) {
        return staffOf(row.agency())
                .map(staff -> new Rejection(
                        row.name() + " uses four-digit numbers for staff only. Its apparatus has a scheme of its own.",
                        staff.citation()))
                .orElseGet(() -> new Rejection(row.name() + " does not use the county numbers.", numbering.citation()));
    }

    private Optional<Cited<StaffNumbering>> staffOf(String agency) {
        return staffOnly.stream()
                .filter(it -> it.rule().agency().equals(agency))
                .findFirst();
    }

    private Optional<Cited<ResourceRange>> rangeOf(int last) {
        return ranges.stream()
                .filter(range -> range.rule().covers(last))
                .min(comparingInt(range -> range.rule().to() - range.rule().from()));
    }

    private NumberBlock block(AgencyNumber row, Cited<ResourceRange> range, UnitWord word) {
        return NumberBlock.of(
                range.rule().meaning() + (row.station() == null ? "" : ", station " + row.station()),
                range.citation(),
                word,
                IntStream.rangeClosed(range.rule().from(), range.rule().to())
                        .filter(last -> rangeOf(last).equals(Optional.of(range)))
                        .mapToObj(last -> new FourDigits(row.number(), last).toString())
                        .toList());
    }

    private Citation firstCitation(List<? extends Cited<?>> rules) {
        return rules.isEmpty() ? numbering.citation() : rules.get(0).citation();
    }
}
