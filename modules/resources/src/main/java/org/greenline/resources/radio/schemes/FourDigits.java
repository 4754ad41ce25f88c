package org.greenline.resources.radio.schemes;

import java.util.Locale;
import java.util.Optional;
import org.greenline.resources.radio.IdentifierTokens;

/** A county number cut in two. The agency's part may start with a letter, as N61 does. */
record FourDigits(String agency, int last) {
    static Optional<FourDigits> of(IdentifierTokens tokens) {
        int cut = tokens.number().length() - 2;
        return tokens.digits().length() == 4
                ? Optional.of(new FourDigits(
                        tokens.number().substring(0, cut),
                        Integer.parseInt(tokens.number().substring(cut))))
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
