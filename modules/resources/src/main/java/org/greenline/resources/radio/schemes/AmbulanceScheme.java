package org.greenline.resources.radio.schemes;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.resources.radio.Identifier;
import org.greenline.resources.radio.IdentifierTokens;
import org.greenline.resources.radio.NumberBlock;
import org.greenline.resources.radio.RadioWords;
import org.greenline.resources.radio.Reading;
import org.greenline.resources.radio.Rejection;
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
    public Optional<Reading> read(IdentifierTokens tokens, @Nullable Cited<UnitWord> word) {
        if (word == null
                ? !asLongAsABlock(tokens)
                : Collections.disjoint(word.rule().kinds(), kinds)) {
            return Optional.empty();
        }
        return Optional.of(blocks.stream()
                .filter(block -> block.rule().covers(tokens.value()))
                .findFirst()
                .<Reading>map(block -> identify(tokens, word, block))
                .orElseGet(() -> reject(tokens)));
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

    private boolean asLongAsABlock(IdentifierTokens tokens) {
        return blocks.stream()
                .anyMatch(block -> String.valueOf(block.rule().from()).length()
                        == tokens.number().length());
    }

    private Identifier identify(IdentifierTokens tokens, @Nullable Cited<UnitWord> word, Cited<AmbulanceBlock> cited) {
        AmbulanceBlock block = cited.rule();
        IdentifierParts parts = new IdentifierParts(tokens, word)
                .of(agencies.owner(block.agency(), block.provider()))
                .part(
                        tokens.number(),
                        "%s, which has %d to %d".formatted(block.provider(), block.from(), block.to()),
                        cited.citation());
        if (block.firstDigitIsZone()) {
            int zone = Character.digit(tokens.number().charAt(0), 10);
            parts.inZone(zone).part(String.valueOf(zone), "the first digit: fire zone " + zone, numbering.citation());
        }
        if (word == null || !levels.contains(word.rule())) {
            parts.warn("Say %s before the number, to give the level of care."
                    .formatted(String.join(" or ", numbering.rule().words())));
        }
        return parts.identify(
                cited.citation(), word == null ? "ambulance" : word.rule().meaning(), kinds, List.of());
    }

    private Rejection reject(IdentifierTokens tokens) {
        String spans = blocks.stream()
                .map(Cited::rule)
                .sorted((one, other) -> Integer.compare(one.from(), other.from()))
                .map(block -> block.from() + "–" + block.to())
                .collect(joining(", "));
        return new Rejection(
                "No ambulance provider has the number %s. The blocks are %s.".formatted(tokens.number(), spans),
                numbering.citation());
    }
}
