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
import org.greenline.resources.places.HouseNumber;

/** Active911's Cadpage format: a {@code NAME: value} line for each field. */
final class Cadpage {

    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("MM/dd/yyyy", Locale.US);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.US);

    /** Mail is re-wrapped on its way, which could bring a name in the middle of a value to the start of a line. */
    private static final Pattern END_OF_A_NAME = Pattern.compile("(?<=\\p{L}) ?:+");

    private Cadpage() {}

    /**
     * Only Cadpage's own parser reads GPS. Active911 maps the address, and takes a point in its place where there is none.
     *
     * @param city for a location with no known town
     * @param state may be empty
     */
    static String of(Message message, String city, String state) {
        Location place = message.place();
        Position exact = place.approximate() ? null : place.position();
        String point = exact == null ? "" : String.format(Locale.ROOT, "%.5f,%.5f", exact.lat(), exact.lon());
        boolean byPoint = exact != null && !message.addressing().streetAddress();
        String town = message.addressing().town();
        ZonedDateTime posted = message.local(message.postedAt());
        String caller = message.narrative().isBlank() ? "" : "Caller: " + message.narrative();
        String news = message.kind().followUp()
                ? message.text() + " " + PageText.caution(message)
                : PageText.caution(message) + " " + message.text();
        return Stream.of(
                        field("CALL", PageText.headline(message)),
                        field("PLACE", byPoint ? place.text() : landmarkIn(place)),
                        field("ADDR", byPoint ? point : place.text()),
                        field("CITY", town.isEmpty() ? city : town),
                        field("ST", state),
                        field("ID", message.incident() == 0 ? "" : String.valueOf(message.incident())),
                        field("DATE", DATE.format(posted)),
                        field("TIME", TIME.format(posted)),
                        field("GPS", point),
                        field("UNIT", String.join(", ", message.units())),
                        field("INFO", news + " Paged " + PageText.when(message) + ". " + caller))
                .filter(line -> !line.isEmpty())
                .collect(joining("\n"));
    }

    private static String landmarkIn(Location place) {
        String known = requireNonNullElse(place.place(), "");
        return place.approximate() || !place.text().contains(known) || HouseNumber.leading(known) != null ? "" : known;
    }

    private static String field(String name, String value) {
        return PageText.labelled(
                name, END_OF_A_NAME.matcher(PageText.oneLine(value)).replaceAll(" -"));
    }
}
