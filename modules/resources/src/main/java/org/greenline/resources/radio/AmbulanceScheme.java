package org.greenline.resources.radio;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.resources.rules.AmbulanceBlock;
import org.greenline.resources.rules.AmbulanceNumbering;
import org.greenline.resources.rules.UnitWord;
import org.jspecify.annotations.Nullable;

/** MEDIC 301: the word gives the level of care, and the number the provider and mostly the zone. */
final class AmbulanceScheme implements Scheme {
    private final Cited<AmbulanceNumbering> numbering;
    private final List<Cited<AmbulanceBlock>> blocks;
    private final List<UnitWord> levels;
    private final List<String> kinds;
    private final AgencyTable agencies;

    AmbulanceScheme(Manual manual, Cited<AmbulanceNumbering> numbering, AgencyTable agencies) {
        this.numbering = numbering;
        this.agencies = agencies;
        blocks = manual.rules(AmbulanceBlock.KIND);
        levels = RadioWords.of(manual).all(numbering.rule().words());
        kinds = levels.stream()
                .flatMap(word -> word.kinds().stream())
                .distinct()
                .toList();
    }

    @Override
    public Optional<Reading> read(Heard heard, @Nullable Cited<UnitWord> word) {
        if (word == null
                ? !asLongAsABlock(heard)
                : Collections.disjoint(word.rule().kinds(), kinds)) {
            return Optional.empty();
        }
        return Optional.of(blocks.stream()
                .filter(block -> block.rule().covers(heard.value()))
                .findFirst()
                .<Reading>map(block -> identify(heard, word, block))
                .orElseGet(() -> reject(heard)));
    }

    @Override
    public Stream<NumberBlock> blocks(String agency, String kind, @Nullable Integer station) {
        return blocks.stream()
                .filter(block -> block.rule().agency().equals(agency))
                .flatMap(block -> levels.stream()
                        .filter(level -> level.kinds().contains(kind))
                        .map(level -> NumberBlock.of(
                                level.meaning(),
                                block.citation(),
                                level,
                                block.rule().from(),
                                block.rule().to())));
    }

    private boolean asLongAsABlock(Heard heard) {
        return blocks.stream()
                .anyMatch(block -> String.valueOf(block.rule().from()).length()
                        == heard.number().length());
    }

    private Identifier identify(Heard heard, @Nullable Cited<UnitWord> word, Cited<AmbulanceBlock> cited) {
        AmbulanceBlock block = cited.rule();
        Findings findings = new Findings(heard, word)
                .of(agencies.owner(block.agency(), block.provider()))
                .part(
                        heard.number(),
                        "%s, which has %d to %d".formatted(block.provider(), block.from(), block.to()),
                        cited.citation());
        if (block.firstDigitIsZone()) {
            int zone = Character.digit(heard.number().charAt(0), 10);
            findings.inZone(zone)
                    .part(String.valueOf(zone), "the first digit: fire zone " + zone, numbering.citation());
        }
        if (word == null || !levels.contains(word.rule())) {
            findings.warn("Say %s before the number, to give the level of care."
                    .formatted(String.join(" or ", numbering.rule().words())));
        }
        return findings.identify(
                cited.citation(), word == null ? "ambulance" : word.rule().meaning(), kinds, List.of());
    }

    private Rejection reject(Heard heard) {
        String spans = blocks.stream()
                .map(Cited::rule)
                .sorted((one, other) -> Integer.compare(one.from(), other.from()))
                .map(block -> block.from() + "–" + block.to())
                .collect(joining(", "));
        return new Rejection(
                "No ambulance provider has the number %s. The blocks are %s.".formatted(heard.number(), spans),
                numbering.citation());
    }
}
