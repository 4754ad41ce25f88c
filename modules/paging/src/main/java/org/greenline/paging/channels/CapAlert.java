package org.greenline.paging.channels;

import static java.util.stream.Collectors.joining;

import java.io.StringWriter;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.greenline.kernel.Position;
import org.greenline.schema.paging.PageKind;

/** An all-call, its expansion or its stand-down in the Common Alerting Protocol 1.2. It never carries a narrative. */
final class CapAlert {
    static final String MEDIA_TYPE = "application/cap+xml; charset=utf-8";

    private static final String NAMESPACE = "urn:oasis:names:tc:emergency:cap:1.2";
    private static final int HEADLINE_LIMIT = 160;

    /** An operational period. A receiver that misses the stand-down then drops the alert by itself. */
    private static final Duration IN_FORCE = Duration.ofHours(12);

    /** CAP allows neither "Z" nor fractions of a second. */
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd'T'HH:mm:ssxxx", Locale.US);

    private final Message message;
    private final String sender;
    private final XMLStreamWriter xml;

    private CapAlert(Message message, String sender, XMLStreamWriter xml) {
        this.message = message;
        this.sender = sender;
        this.xml = xml;
    }

    static String of(Message message, String sender) {
        StringWriter text = new StringWriter();
        try {
            new CapAlert(message, sender, XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).alert();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("Writing to a string cannot fail", e);
        }
        return text.toString();
    }

    private void alert() throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        xml.writeStartElement("alert");
        xml.writeDefaultNamespace(NAMESPACE);
        element("identifier", message.page());
        element("sender", sender);
        element("sent", time(message.postedAt()));
        element("status", message.kind() == PageKind.TEST ? "Test" : "Actual");
        element("msgType", standDown() ? "Cancel" : message.earlier().isEmpty() ? "Alert" : "Update");
        element("scope", "Restricted");
        element("restriction", "Fire and EMS agencies");
        element("note", PageText.caution(message));
        element(
                "references",
                message.earlier().stream()
                        .map(it -> String.join(",", sender, it.page(), time(it.postedAt())))
                        .collect(joining(" ")));
        element("incidents", message.incident() == 0 ? "" : String.valueOf(message.incident()));
        info();
        xml.writeEndDocument();
        xml.close();
    }

    /** An all-call says that a disaster needs help now, but not how bad it is, so the severity is not claimed. */
    private void info() throws XMLStreamException {
        boolean calling = message.kind() == PageKind.ALL_CALL;
        xml.writeStartElement("info");
        element("category", "Fire");
        element("category", "Rescue");
        element("event", message.kind().label() + " " + message.eventType());
        element("responseType", calling ? "Execute" : standDown() ? "AllClear" : "None");
        element("urgency", calling ? "Immediate" : standDown() ? "Past" : "Unknown");
        element("severity", "Unknown");
        element("certainty", calling ? "Observed" : "Unknown");
        element("expires", time(message.postedAt().plus(IN_FORCE)));
        element("headline", PageText.clip(PageText.headline(message), HEADLINE_LIMIT));
        element("description", message.text());
        if (!message.units().isEmpty()) {
            xml.writeStartElement("parameter");
            element("valueName", "units");
            element("value", String.join(", ", message.units()));
            xml.writeEndElement();
        }
        xml.writeStartElement("area");
        element("areaDesc", message.place().text());
        Position at = message.place().position();
        if (at != null && !message.place().approximate()) {
            element("circle", String.format(Locale.ROOT, "%.5f,%.5f 0", at.lat(), at.lon()));
        }
        xml.writeEndElement();
        xml.writeEndElement();
    }

    private boolean standDown() {
        return message.kind() == PageKind.STAND_DOWN;
    }

    private String time(Instant instant) {
        return TIME.format(message.local(instant)).replace("+00:00", "-00:00");
    }

    /** Left out when it would be empty. */
    private void element(String name, String text) throws XMLStreamException {
        String line = PageText.oneLine(text);
        if (!line.isEmpty()) {
            xml.writeStartElement(name);
            xml.writeCharacters(line);
            xml.writeEndElement();
        }
    }
}
