package org.greenline.eventtypes.reading;

/** What the caller makes of a thing that the call names. Of two, the later constant prevails. */
enum Stance {
    STATED,
    DOUBTED,
    DENIED;

    Stance with(Stance other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
