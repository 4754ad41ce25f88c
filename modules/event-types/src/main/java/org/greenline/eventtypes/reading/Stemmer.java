package org.greenline.eventtypes.reading;

import java.util.regex.Pattern;
import org.tartarus.snowball.ext.EnglishStemmer;

/**
 * Lucene's Snowball stemmer, held to plurals and tenses. Left to itself it hears an elevator in "elevated" and an
 * explosion in "explosive". For one thread at a time.
 */
final class Stemmer {
    private static final Pattern INFLECTION = Pattern.compile("e?[sd]?|y|.?(?:ed|ings?)");
    private static final Pattern PLURAL = Pattern.compile("(?<=ss)es$|(?<![su])s$");

    private final EnglishStemmer snowball = new EnglishStemmer();

    String stem(String word) {
        snowball.setCurrent(word);
        snowball.stem();
        String stem = snowball.getCurrent();
        int kept = 0;
        while (kept < Math.min(stem.length(), word.length()) && stem.charAt(kept) == word.charAt(kept)) {
            kept++;
        }
        if (INFLECTION.matcher(word.substring(kept)).matches()) {
            return stem;
        }
        return PLURAL.matcher(word).replaceFirst("");
    }
}
