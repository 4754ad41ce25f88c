package org.greenline.paging.channels;

/** A password, a token or a signing key. It does not print, so it cannot slip into a log. */
public record Secret(String text) {
    public static final Secret NONE = new Secret("");

    public boolean isEmpty() {
        return text.isEmpty();
    }

    @Override
    public String toString() {
        return "[secret]";
    }
}
