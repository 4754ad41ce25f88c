package org.greenline.paging.channels;

import com.ibm.icu.text.Transliterator;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The 7-bit alphabet of text messages. One character outside it cuts every segment from 153 characters to 67. */
final class GsmAlphabet {

    /** GSM 03.38, with its extension table. */
    private static final Pattern OUTSIDE = Pattern.compile("[^\\n -_a-~£¥èéùìòÇØøÅåΔΦΓΛΩΠΨΣΘΞÆæßÉ¤¡ÄÖÑÜ§¿äöñüà€]+");

    /** Slow to set up, so it is loaded only when a text needs it. */
    private static final class Latin {
        static final Transliterator TO_ASCII = Transliterator.getInstance("Any-Latin; Latin-ASCII");
    }

    private GsmAlphabet() {}

    /** What has no likeness in the alphabet, such as an emoji, becomes a question mark. */
    static String fold(String text) {
        String usual = Normalizer.normalize(text, Normalizer.Form.NFC)
                .replace('×', 'x')
                .replace("°", " deg ")
                .replaceAll("[`‘’′]", "'")
                .replaceAll("[“”″]", "\"")
                .replaceAll("[·–—]", "-");
        return OUTSIDE.matcher(usual)
                .replaceAll(run -> Matcher.quoteReplacement(OUTSIDE.matcher(Latin.TO_ASCII.transliterate(run.group()))
                        .replaceAll("?")));
    }
}
