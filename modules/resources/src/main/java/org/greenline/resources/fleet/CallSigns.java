package org.greenline.resources.fleet;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.TypedText;
import org.greenline.resources.Designator;
import org.greenline.resources.radio.EditDistance;
import org.greenline.resources.radio.Identifier;
import org.greenline.resources.radio.IdentifierDecoder;
import org.greenline.resources.radio.IdentifierTokens;
import org.greenline.resources.radio.RadioWords;
import org.greenline.resources.rules.ResourceRange;

/** Every name that a unit of the fleet answers to. Never guesses: a name that could mean two units means neither. */
public final class CallSigns {
    /** One name of a unit: its designator, or one of its aliases. */
    public record Entry(Designator callSign, long unit, Designator designator, String kind) {}

    private record Known(Entry entry, IdentifierTokens tokens, String key) {

        Entry unit() {
            return new Entry(entry.designator(), entry.unit(), entry.designator(), entry.kind());
        }
    }

    private final RadioWords words;
    private final IdentifierDecoder decoder;
    private final List<ResourceRange> ranges;
    private final List<Known> known;
    private final Map<String, Entry> byKey = new HashMap<>();
    private final Map<String, String> keys = new HashMap<>();

    CallSigns(Manual manual, List<Entry> entries) {
        words = RadioWords.of(manual);
        decoder = IdentifierDecoder.of(manual);
        ranges = decoder.ranges();
        known = entries.stream()
                .sorted(comparing(entry -> entry.callSign().text()))
                .map(entry -> new Known(
                        entry,
                        words.hear(entry.callSign().text()),
                        key(entry.callSign().text())))
                .toList();
        known.forEach(it -> byKey.putIfAbsent(it.key(), it.unit()));
        known.forEach(it -> keys.put(it.entry().callSign().text(), it.key()));
    }

    public long unitCalled(String field, String typedOrSpoken) {
        String typed = TypedText.required(field, "The unit", typedOrSpoken, IdentifierTokens.LIMIT);
        List<Entry> meant = meantBy(typed);
        if (meant.size() == 1) {
            return meant.get(0).unit();
        }
        if (meant.isEmpty() && decoder.decode(typed) instanceof Identifier title && title.unit() == null) {
            throw new BadInput(field, "%s is in the centre, and is not a unit.".formatted(title.written()));
        }
        if (meant.isEmpty()) {
            throw new BadInput(
                    field,
                    "No unit is called " + typed + "."
                            + nearest(typed)
                                    .map(unit -> " The nearest is " + unit + ".")
                                    .orElse(""));
        }
        throw new BadInput(
                field,
                "%s could be %s. Say which."
                        .formatted(
                                typed,
                                meant.stream().map(it -> it.designator().text()).collect(joining(" or "))));
    }

    /** One entry for each unit that the text could mean. */
    public List<Entry> meantBy(String typed) {
        Optional<Entry> exact = holderOf(typed);
        if (exact.isPresent()) {
            return List.of(exact.get());
        }
        if (decoder.decode(typed) instanceof Identifier member && member.position() != null && member.unit() != null) {
            return meantBy(member.unit().designator());
        }
        IdentifierTokens tokens = words.hear(typed);
        if (tokens.number().isEmpty() || !tokens.tail().isEmpty()) {
            return List.of();
        }
        // "Rescue 4433" is the MCI unit, but "Engine 7595" may be a slip for 7585 and must not move the tender.
        return units(it -> it.tokens().number().equals(tokens.number())
                && it.tokens().tail().isEmpty()
                && (tokens.word().isEmpty() || fits(tokens, it.entry().kind())));
    }

    /** The unit that has exactly this name, however it is written. */
    public Optional<Entry> holderOf(String name) {
        return Optional.ofNullable(byKey.get(Objects.requireNonNullElseGet(keys.get(name), () -> key(name))));
    }

    /** A number that means something even without its word is taken by any unit that has it; E1 leaves T1 free. */
    public boolean isFree(String designator) {
        String number = words.hear(designator).number();
        return holderOf(designator).isEmpty()
                && units(it -> it.tokens().number().equals(number)).stream()
                        .noneMatch(other -> ownerOf(number).isPresent()
                                && ownerOf(number).equals(ownerOf(designator))
                                && ownerOf(number)
                                        .equals(ownerOf(other.designator().text())));
    }

    private Optional<String> ownerOf(String name) {
        return decoder.decode(name) instanceof Identifier identifier
                ? Optional.ofNullable(identifier.owner()).map(Identifier.Owner::code)
                : Optional.empty();
    }

    /** Whether the word is one for this kind of unit, or for the broader range that the number lies in. */
    private boolean fits(IdentifierTokens tokens, String kind) {
        return words.find(tokens.word()).stream()
                .flatMap(word -> word.rule().kinds().stream())
                .anyMatch(said -> said.equals(kind) || nested(said, kind));
    }

    private boolean nested(String outerKind, String innerKind) {
        return ranges.stream()
                .filter(outer -> outer.kinds().contains(outerKind))
                .anyMatch(outer -> ranges.stream()
                        .anyMatch(inner -> !inner.equals(outer)
                                && inner.kinds().contains(innerKind)
                                && outer.covers(inner.from())));
    }

    private List<Entry> units(Predicate<Known> test) {
        return known.stream().filter(test).map(Known::unit).distinct().toList();
    }

    private Optional<Designator> nearest(String typed) {
        String key = key(typed);
        String number = words.hear(typed).number();
        return known.stream()
                .filter(it -> !key.isEmpty())
                .min(comparingInt((Known it) ->
                                !number.isEmpty() && it.tokens().number().equals(number) ? 0 : 1)
                        .thenComparingInt(it -> EditDistance.distance(key, it.key()))
                        .thenComparingInt(it ->
                                -EditDistance.commonStart(number, it.tokens().number())))
                .map(it -> it.entry().designator());
    }

    private String key(String name) {
        return words.write(name).replace(" ", "");
    }
}
