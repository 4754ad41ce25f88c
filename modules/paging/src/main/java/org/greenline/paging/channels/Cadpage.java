package org.greenline.paging.channels;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.greenline.kernel.Position;
import org.greenline.resources.Location;

/** Active911's Cadpage format: a {@code NAME: value} line for each field. */
final class Cadpage {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("MM/dd/yyyy", Locale.US);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.US);

    /** Mail is re-wrapped on its way, which could bring a name in the middle of a value to the start of a line. */
    private static final Pattern END_OF_A_NAME = Pattern.compile("(?<=\\p{L}) ?:+");

    private Cadpage() {}

    /** The city is for a location that names no town. */
    static String of(Message message, String city) {
        Location place = message.place();
        String known = requireNonNullElse(place.place(), "");
        Position exact = place.approximate() ? null : place.position();
        ZonedDateTime posted = message.local(message.postedAt());
        String caller = message.narrative().isBlank() ? "" : "Caller: " + message.narrative();
        String info = String.join(
                " ", PageText.caution(message), message.text(), "Paged " + PageText.when(message) + ".", caller);
        return Stream.of(
                        field("CALL", PageText.headline(message)),
                        field("PLACE", place.approximate() || !place.text().contains(known) ? "" : known),
                        field("ADDR", place.text()),
                        field("CITY", place.approximate() && !known.isEmpty() ? known : city),
                        field("ID", message.incident() == 0 ? "" : String.valueOf(message.incident())),
                        field("DATE", DATE.format(posted)),
                        field("TIME", TIME.format(posted)),
                        field(
                                "MAP",
                                exact == null ? "" : String.format(Locale.ROOT, "%.5f,%.5f", exact.lat(), exact.lon())),
                        field("UNIT", String.join(", ", message.units())),
                        field("INFO", info))
                .filter(line -> !line.isEmpty())
                .collect(joining("\n"));
    }

    private static String field(String name, String value) {
        return PageText.labelled(
                name, END_OF_A_NAME.matcher(PageText.oneLine(value)).replaceAll(" -"));
    }
}
