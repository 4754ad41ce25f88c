package org.greenline.paging.channels;

import static java.util.stream.Collectors.joining;

import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words that the media share. Whatever someone typed is kept to one line, so it cannot start one of its own. */
final class PageText {
    /** With the zone's short name, since one hour comes twice in the autumn. */
    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss zzz", Locale.US);

    /** Breaks and spaces of every kind, and what XML cannot carry. */
    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Z}\\x{FFFE}\\x{FFFF}]+");

    private static final int SUBJECT_LIMIT = 150;
    private static final int SMS_LIMIT = 1600;

    private PageText() {}

    static String headline(Message message) {
        return oneLine((message.late() ? "LATE " : "") + message.headline());
    }

    /** What the recipient must know before acting on an old page; otherwise empty. */
    static String caution(Message message) {
        String late = message.late() ? "This page is late: it dates from " + when(message) + "." : "";
        return oneLine(late + (message.closed() ? " The incident has since been closed." : ""));
    }

    static String when(Message message) {
        return WHEN.format(message.local(message.postedAt()));
    }

    /** A mail reader would decode "=?" as the start of an encoded word, which can hide a line break. */
    static String subject(Message message) {
        String subject = headline(message) + " at " + oneLine(message.place().text());
        return clip(subject.replace("=?", "= ?"), SUBJECT_LIMIT);
    }

    /** What has changed comes first. The narrative comes last, where cutting a long page short costs least. */
    static String plain(Message message) {
        boolean change = message.kind().followUp();
        return Stream.of(
                        headline(message),
                        change ? oneLine(message.text()) : "",
                        caution(message),
                        labelled("Location", message.place().text()),
                        labelled("Paged", when(message)),
                        labelled("Incident", message.incident() == 0 ? "" : "#" + message.incident()),
                        change ? "" : oneLine(message.text()),
                        labelled("Units", String.join(", ", message.units())),
                        labelled("Caller", message.narrative()))
                .filter(line -> !line.isEmpty())
                .collect(joining("\n"));
    }

    static String sms(Message message) {
        return clip(GsmAlphabet.fold(plain(message)), SMS_LIMIT);
    }

    static String oneLine(String text) {
        return BREAKS.matcher(text).replaceAll(" ").strip();
    }

    /** Empty when the value is. */
    static String labelled(String label, String value) {
        String line = oneLine(value);
        return line.isEmpty() ? "" : label + ": " + line;
    }

    static String clip(String text, int limit) {
        if (text.length() <= limit) {
            return text;
        }
        int end = limit - "...".length();
        return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + "...";
    }
}
