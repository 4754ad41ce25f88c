package org.greenline.resources.radio.schemes;

import java.util.ArrayList;
import java.util.List;
import org.greenline.guidelines.Cited;
import org.greenline.kernel.Citation;
import org.greenline.resources.radio.Identifier;
import org.greenline.resources.radio.Identifier.Named;
import org.greenline.resources.radio.Identifier.Owner;
import org.greenline.resources.radio.Identifier.Part;
import org.greenline.resources.radio.IdentifierTokens;
import org.greenline.resources.radio.RadioWords;
import org.greenline.resources.rules.UnitWord;
import org.jspecify.annotations.Nullable;

/** What a scheme learns about a unit's identifier, part by part. */
final class IdentifierParts {
    private final IdentifierTokens tokens;
    private final List<Part> parts = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private @Nullable UnitWord word;
    private @Nullable Owner owner;
    private @Nullable Integer station;
    private @Nullable Integer zone;

    IdentifierParts(IdentifierTokens tokens, @Nullable Cited<UnitWord> said) {
        this.tokens = tokens;
        if (said != null) {
            word = said.rule();
            part(word.word(), word.meaning(), said.citation());
        }
    }

    /** Supplies the word for a number that was said without one. */
    IdentifierParts implying(UnitWord implied) {
        word = word == null ? implied : word;
        return this;
    }

    IdentifierParts part(String text, String meaning, Citation citation) {
        parts.add(new Part(text, meaning, citation));
        return this;
    }

    IdentifierParts warn(String warning) {
        warnings.add(warning);
        return this;
    }

    IdentifierParts of(@Nullable Owner owner) {
        this.owner = owner;
        return this;
    }

    IdentifierParts atStation(@Nullable Integer station) {
        this.station = station;
        return this;
    }

    IdentifierParts inZone(int zone) {
        this.zone = zone;
        return this;
    }

    /** For schemes in which the word alone tells what the unit is. */
    Identifier identify(Citation citation, String kind) {
        return identify(citation, kind, word == null ? List.of() : word.kinds(), List.of());
    }

    Identifier identify(Citation citation, String kind, List<String> kinds, List<Integer> types) {
        String written = (word == null ? "" : IdentifierTokens.key(word.prefix())) + tokens.number();
        return new Identifier(
                written,
                RadioWords.speak(word == null ? "" : word.word(), tokens, ""),
                citation,
                owner,
                kind,
                station,
                zone,
                null,
                new Named(written, kinds, types),
                List.copyOf(parts),
                List.copyOf(warnings));
    }
}
