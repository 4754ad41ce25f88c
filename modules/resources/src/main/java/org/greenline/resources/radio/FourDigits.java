package org.greenline.resources.radio;

import java.util.Locale;
import java.util.Optional;

/** A county number cut in two. The agency's part may start with a letter, as N61 does. */
record FourDigits(String agency, int last) {
    static Optional<FourDigits> of(Heard heard) {
        int cut = heard.number().length() - 2;
        return heard.digits().length() == 4
                ? Optional.of(new FourDigits(
                        heard.number().substring(0, cut),
                        Integer.parseInt(heard.number().substring(cut))))
                : Optional.empty();
    }

    String ending() {
        return String.format(Locale.ROOT, "%02d", last);
    }

    @Override
    public String toString() {
        return agency + ending();
    }
}
