package org.greenline.resources.radio.schemes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.resources.radio.Identifier;
import org.greenline.resources.radio.IdentifierTokens;
import org.greenline.resources.radio.NumberBlock;
import org.greenline.resources.radio.RadioWords;
import org.greenline.resources.radio.Reading;
import org.greenline.resources.radio.Rejection;
import org.greenline.resources.rules.AmbulanceNumbering;
import org.greenline.resources.rules.CountyNumbering;
import org.greenline.resources.rules.GenericNumber;
import org.greenline.resources.rules.StatewideNumbering;
import org.greenline.resources.rules.StationNumbering;
import org.greenline.resources.rules.UnitWord;
import org.greenline.resources.rules.UnnumberedKind;
import org.greenline.resources.rules.ZoneChief;
import org.jspecify.annotations.Nullable;

/** Every scheme that a manual has for units, in the order in which they get to claim an identifier. */
public final class UnitSchemes {
    private final List<Scheme> schemes = new ArrayList<>();
    private final List<ZoneScheme> zones;
    private final List<Cited<UnnumberedKind>> unnumbered;
    private final RadioWords words;

    public UnitSchemes(Manual manual) {
        AgencyTable agencies = new AgencyTable(manual);
        words = RadioWords.of(manual);
        unnumbered = manual.rules(UnnumberedKind.KIND);
        zones = manual.rules(ZoneChief.KIND).stream()
                .map(it -> new ZoneScheme(it, words))
                .toList();

        schemes.add(new SeriesScheme(manual, agencies));
        manual.rules(AmbulanceNumbering.KIND).forEach(it -> schemes.add(new AmbulanceScheme(manual, it, agencies)));
        manual.rules(StatewideNumbering.KIND).forEach(it -> schemes.add(new StatewideScheme(it, words, agencies)));
        manual.rules(CountyNumbering.KIND).forEach(it -> schemes.add(new CountyScheme(manual, it, agencies)));
        schemes.addAll(zones);
        manual.rules(GenericNumber.KIND).forEach(it -> schemes.add(new GenericScheme(it, words, agencies)));
        manual.rules(StationNumbering.KIND).forEach(it -> schemes.add(new StationScheme(manual, it, agencies)));
    }

    public Reading read(IdentifierTokens tokens) {
        Cited<UnitWord> word = words.find(tokens.word()).orElse(null);
        if (word == null && !tokens.word().isEmpty()) {
            return new Rejection("The manual has no word “" + tokens.word() + "”.", null);
        }
        Optional<Rejection> noIdentifiers = unnumbered(word);
        if (tokens.number().isEmpty()) {
            return noIdentifiers.orElseGet(() -> new Rejection("A number must follow “" + tokens.word() + "”.", null));
        }
        if (!tokens.tail().isEmpty()) {
            return new Rejection("“" + tokens.tail() + "” means nothing after this number.", null);
        }
        return schemes.stream()
                .flatMap(scheme -> scheme.read(tokens, word).stream())
                .findFirst()
                .or(() -> noIdentifiers)
                .or(() -> zones.stream()
                        .flatMap(zone -> zone.reject(tokens, word).stream())
                        .findFirst())
                .orElseGet(() -> new Rejection(
                        word == null
                                ? tokens.number()
                                        + " alone fits no scheme. A short number needs its word, such as Engine."
                                : "No scheme has “%s” with the number %s."
                                        .formatted(word.rule().word(), tokens.number()),
                        word == null ? null : word.citation()));
    }

    public List<NumberBlock> blocks(String agency, String kind, @Nullable Integer station) {
        return schemes.stream()
                .flatMap(scheme -> scheme.blocks(agency, kind, station))
                .filter(block -> !block.designators().isEmpty())
                // A scheme may offer a word that an earlier one keeps for itself, as the ambulances keep MEDIC.
                .filter(block -> read(words.hear(block.designators().get(0))) instanceof Identifier)
                .toList();
    }

    private Optional<Rejection> unnumbered(@Nullable Cited<UnitWord> word) {
        if (word == null) {
            return Optional.empty();
        }
        return unnumbered.stream()
                .filter(it -> word.rule().kinds().contains(it.rule().kind()))
                .findFirst()
                .map(it -> new Rejection(
                        "The manual lists who provides a %s (%s), but gives them no identifiers."
                                .formatted(
                                        word.rule().meaning(),
                                        String.join(", ", it.rule().providers())),
                        it.citation()));
    }
}
