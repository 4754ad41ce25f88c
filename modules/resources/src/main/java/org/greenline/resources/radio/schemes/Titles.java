package org.greenline.resources.radio.schemes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.WordUtils;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.resources.radio.Identifier;
import org.greenline.resources.radio.Identifier.Named;
import org.greenline.resources.radio.Identifier.Part;
import org.greenline.resources.radio.IdentifierTokens;
import org.greenline.resources.radio.RadioWords;
import org.greenline.resources.radio.Reading;
import org.greenline.resources.radio.Rejection;
import org.greenline.resources.rules.NamedVessel;
import org.greenline.resources.rules.RadioTitle;

/** Identifiers with no unit number: the centre's own positions, and vessels that go by name. */
public final class Titles {
    private final List<Cited<RadioTitle>> titles;
    private final List<Cited<NamedVessel>> vessels;

    public Titles(Manual manual) {
        titles = manual.rules(RadioTitle.KIND);
        vessels = manual.rules(NamedVessel.KIND);
    }

    public Optional<Reading> read(IdentifierTokens tokens) {
        return titles.stream()
                .filter(title -> IdentifierTokens.key(title.rule().word()).equals(IdentifierTokens.key(tokens.word())))
                .findFirst()
                .map(title -> title(tokens, title))
                .or(() -> vessels.stream()
                        .flatMap(vessel -> vessel(tokens, vessel).stream())
                        .findFirst());
    }

    public List<String> spellings() {
        return titles.stream()
                .map(title -> IdentifierTokens.key(title.rule().word()))
                .toList();
    }

    private static Reading title(IdentifierTokens tokens, Cited<RadioTitle> cited) {
        RadioTitle title = cited.rule();
        if (!tokens.tail().isEmpty()
                || (title.channelFollows()
                        ? tokens.value() < 1
                        : !tokens.number().isEmpty())) {
            return new Rejection(
                    "“%s” %s."
                            .formatted(
                                    title.word(),
                                    title.channelFollows() ? "takes the number of a channel" : "stands alone"),
                    cited.citation());
        }
        List<Part> parts = new ArrayList<>(List.of(new Part(title.word(), title.meaning(), cited.citation())));
        if (title.channelFollows()) {
            parts.add(new Part(tokens.number(), "the channel being worked", cited.citation()));
        }
        return new Identifier(
                (title.word() + " " + tokens.number()).strip(),
                title.channelFollows() ? RadioWords.speak(title.word(), tokens, "") : title.word(),
                cited.citation(),
                null,
                title.meaning(),
                null,
                null,
                null,
                null,
                List.copyOf(parts),
                List.of());
    }

    private static Optional<Identifier> vessel(IdentifierTokens tokens, Cited<NamedVessel> cited) {
        NamedVessel vessel = cited.rule();
        return nameAfter(vessel.word(), tokens.word())
                .filter(name -> tokens.number().isEmpty())
                .map(name -> {
                    String spoken = vessel.word() + " " + name;
                    String written = spoken.toUpperCase(Locale.ROOT);
                    return new Identifier(
                            written,
                            spoken,
                            cited.citation(),
                            null,
                            vessel.meaning(),
                            null,
                            null,
                            null,
                            new Named(written, List.of(vessel.kind()), List.of()),
                            List.of(
                                    new Part(vessel.word(), vessel.meaning(), cited.citation()),
                                    new Part(name, "the vessel’s name", cited.citation())),
                            List.of());
                });
    }

    /** The word may have been typed as two, as in "fire boat". */
    private static Optional<String> nameAfter(String word, String said) {
        for (int space = said.indexOf(' '); space >= 0; space = said.indexOf(' ', space + 1)) {
            if (IdentifierTokens.key(said.substring(0, space)).equals(IdentifierTokens.key(word))) {
                return Optional.of(WordUtils.capitalizeFully(said.substring(space + 1)));
            }
        }
        return Optional.empty();
    }
}
