package org.greenline.eventtypes.reading;

/** A stretch of a call: from its first word to its last, counted with punctuation, and in characters. */
record Span(int first, int last, int start, int end) {
    private static final int LONGEST_QUOTE = 60;

    /** From the earlier of the two to the later. */
    Span through(Span other) {
        return new Span(
                Math.min(first, other.first),
                Math.max(last, other.last),
                Math.min(start, other.start),
                Math.max(end, other.end));
    }

    /** Negative when the other does not come after this one. */
    int wordsBefore(Span other) {
        return other.first - last - 1;
    }

    boolean covers(Span other) {
        return first <= other.first && other.last <= last;
    }

    String quote(String call) {
        String words =
                call.substring(start, Math.min(end, start + LONGEST_QUOTE)).replace('\n', ' ');
        return "“" + words + (end - start > LONGEST_QUOTE ? "…”" : "”");
    }
}
