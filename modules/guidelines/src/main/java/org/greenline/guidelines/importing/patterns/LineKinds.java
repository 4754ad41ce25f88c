package org.greenline.guidelines.importing.patterns;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What kind of words a line holds, judged by the habits of English-language policies. */
public final class LineKinds {
    public static final Pattern PAGE_NUMBER = Pattern.compile(
            "(?i)\\b(?:p ?a ?g ?e|pg\\.?)\\s*:?\\s*\\d{1,4}(?:\\s*(?:of|/)\\s*\\d{1,4})?\\b|\\b\\d{1,4} ?\\| ?p ?a ?g ?e\\b"
                    + "|(?:^|(?<=\\t))(?:\\d{1,4} of \\d{1,4}|[-–] ?\\d{1,4} ?[-–])(?=$|\\t)");

    private static final String SECTION_WORD =
            "purposes?|scope|policy|procedures?|authority|authorities|definitions?|background"
                    + "|introduction|overview|objectives?|responsibilit(?:y|ies)|references?|guidelines?|general|principles?|applicability"
                    + "|application|requirements|summary|intent|exceptions?|training|documentation|rationale|philosophy|discussion";
    private static final Pattern SECTION =
            Pattern.compile("(?i)(?:(?:general|cross|related|legal|statement of)[ -])?(?:" + SECTION_WORD
                    + ")(?: ?(?:and|&|/) ?(?:" + SECTION_WORD + ")| statement| information)?:?");
    private static final Pattern OFFICER = Pattern.compile(
            "\\b(?:(?i:director|chief|chair(?:person|man|woman)?|administrator|manager|president|officer|coordinator|sheriff|commissioner|secretary|superintendent)|M\\.?D)\\b");
    private static final Pattern SENTENCE_END = Pattern.compile("[.!?;][\"'”’)\\]]*$");
    private static final Pattern STOP = Pattern.compile("[.!?;:][\"'”’)\\]]*$");
    private static final int LONGEST_HEADING = 14;

    private LineKinds() {}

    public static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || !Character.isLetterOrDigit(text.charAt(i))) {
                if (i > start) {
                    words.add(text.substring(start, i));
                }
                start = i + 1;
            }
        }
        return words;
    }

    /** The same for two texts that differ only in spacing, punctuation and letter case. */
    public static String gist(String text) {
        return String.join(" ", words(text)).toLowerCase(Locale.ROOT);
    }

    public static boolean isProse(String text) {
        List<String> words = words(text);
        long small = words.stream()
                .filter(word -> Character.isLowerCase(word.charAt(0)))
                .count();
        return (small >= 7 && small * 2 > words.size())
                || (SENTENCE_END.matcher(text).find() && (small >= 2 || words.size() > LONGEST_HEADING));
    }

    public static boolean endsInAStop(String text) {
        return STOP.matcher(text.substring(Math.max(0, text.length() - 6))).find();
    }

    public static boolean startsSmall(String text) {
        return !text.isEmpty() && Character.isLowerCase(text.charAt(0));
    }

    /** Short, and not a sentence. */
    public static boolean couldHead(String text) {
        int words = words(text).size();
        return words > 0
                && words <= LONGEST_HEADING
                && text.length() < 200
                && !startsSmall(text)
                && text.chars().anyMatch(Character::isLetter)
                && !text.endsWith(",")
                && !SENTENCE_END.matcher(text).find();
    }

    public static boolean isCapitals(String text) {
        return text.chars().noneMatch(Character::isLowerCase)
                && text.chars().filter(Character::isUpperCase).count() > 2;
    }

    public static boolean isTitleCase(String text) {
        return words(text).stream()
                .noneMatch(
                        word -> word.length() > 3 && startsSmall(word) && !word.equals("with") && !word.equals("from"));
    }

    /** One of the headings that nearly every policy has. */
    public static boolean isSectionName(String text) {
        return !startsSmall(text) && SECTION.matcher(text).matches();
    }

    public static boolean namesAnOfficer(String text) {
        return OFFICER.matcher(text).find();
    }

    public static boolean isPageNumber(String text) {
        return PAGE_NUMBER.matcher(text).find()
                && !isProse(text)
                && !text.matches("(?i).*\\b(see|on|at|to|from) (page|pg).*");
    }

    public static String withoutColon(String text) {
        return text.replaceFirst("[ :–—-]{1,5}$", "");
    }
}
