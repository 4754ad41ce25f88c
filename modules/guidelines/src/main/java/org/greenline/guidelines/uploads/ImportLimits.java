package org.greenline.guidelines.uploads;

import org.greenline.kernel.BadInput;

/** How much the importer takes on, and its words for refusing. */
public final class ImportLimits {
    public static final int FILE_BYTES = 25 * 1024 * 1024;
    public static final String TOO_LARGE = "The file is larger than the limit of 25 MB.";
    public static final int CLAUSES = 5_000;

    static final int PAGES = 1_000;
    public static final long UNPACKED_BYTES = 100L * 1024 * 1024;
    static final int CHARACTERS = 5_000_000;
    static final int LINES = 100_000;
    public static final String RECOGNISE = "Run text recognition (OCR) on it, or import the original Word file.";

    private ImportLimits() {}

    public static BadInput refusal(String why) {
        return new BadInput("file", why);
    }

    public static BadInput unpacksTooLarge() {
        return refusal(
                "The file unpacks to more than the limit: 100 MB in all, or 30 MB for a Word file's text and layout.");
    }

    public static BadInput damaged(String format, String how) {
        return refusal("This " + format + " is damaged: " + how + ". Save or download it again.");
    }

    public static BadInput otherFormat(String what) {
        return refusal("This is " + what + ". Save it as PDF, DOCX, Markdown or text, and import that.");
    }

    public static void requirePages(long pages) {
        if (pages > PAGES) {
            throw refusal("The document has %,d pages; the limit is %,d.".formatted(pages, PAGES));
        }
    }

    public static void requireText(long characters, long lines) {
        if (characters > CHARACTERS || lines > LINES) {
            throw refusal(
                    "The document has more text than the limit of %,d characters or %,d lines. Import it in parts."
                            .formatted(CHARACTERS, LINES));
        }
    }
}
