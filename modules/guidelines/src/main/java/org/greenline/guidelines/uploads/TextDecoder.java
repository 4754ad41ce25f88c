package org.greenline.guidelines.uploads;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The characters of a text file, which does not say how it is encoded. */
public final class TextDecoder {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    // Western words never have four accented letters in a row.
    private static final Pattern FOREIGN = Pattern.compile("[\\xA1-\\xFF]{4}");
    private static final Pattern NOT_TEXT = Pattern.compile("[\\uFEFF\\x00]|\\e\\[[\\d;]{0,12}m");
    private static final int SAMPLE = 8_000;
    private static final int CERTAIN = 100;
    private static final char UNREADABLE = '\uFFFD';

    private TextDecoder() {}

    public record Decoded(String text, Charset charset) {}

    public static String decode(byte[] bytes, List<String> warnings) {
        return read(bytes, warnings)
                .orElseThrow(
                        () -> ImportLimits.refusal("This is not a PDF, DOCX, Markdown or text file, or it is damaged."))
                .text();
    }

    /** Empty when the bytes are not text. */
    public static Optional<Decoded> read(byte[] bytes, List<String> warnings) {
        CharsetMatch guess = new CharsetDetector().setText(bytes).detect();
        Charset charset = wide(bytes, guess).orElseGet(() -> narrow(bytes, guess, warnings));
        String text = charset.decode(ByteBuffer.wrap(bytes)).toString();
        long controls = text.chars()
                .limit(SAMPLE)
                .filter(c -> c < '\t' || (c > '\r' && c < ' ') || c == UNREADABLE)
                .count();
        if (controls > 2 + Math.min(text.length(), SAMPLE) / 50) {
            return Optional.empty();
        }
        if (text.indexOf(UNREADABLE) >= 0) {
            warnings.add("Some characters could not be read. Each is shown as " + UNREADABLE + ".");
        }
        return Optional.of(new Decoded(NOT_TEXT.matcher(text).replaceAll(""), charset));
    }

    private static Optional<Charset> wide(byte[] bytes, CharsetMatch guess) {
        if (guess != null && guess.getConfidence() == CERTAIN && guess.getName().matches("UTF-(16|32).*")) {
            return Optional.of(Charset.forName(guess.getName()));
        }
        // With no mark, UTF-16 shows in the zero that is half of every Latin letter.
        int pairs = Math.min(bytes.length, SAMPLE) / 2;
        long even = IntStream.range(0, pairs).filter(i -> bytes[2 * i] == 0).count();
        long odd = IntStream.range(0, pairs).filter(i -> bytes[2 * i + 1] == 0).count();
        if (Math.abs(even - odd) <= pairs / 4) {
            return Optional.empty();
        }
        return Optional.of(even > odd ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static Charset narrow(byte[] bytes, CharsetMatch guess, List<String> warnings) {
        String asUtf8 = new String(bytes, StandardCharsets.UTF_8);
        long broken = asUtf8.chars().filter(c -> c == UNREADABLE).count();
        if (broken == 0 || asUtf8.chars().filter(c -> c > 127).count() > 4 * broken) {
            return StandardCharsets.UTF_8;
        }
        // A few accents and curly quotes are too little for a statistical guess.
        long high = IntStream.range(0, bytes.length).filter(i -> bytes[i] < 0).count();
        if (high < bytes.length / 5 || guess == null || !Charset.isSupported(guess.getName())) {
            if (FOREIGN.matcher(new String(bytes, StandardCharsets.ISO_8859_1)).find()) {
                warnings.add(
                        "The file is not Unicode, and was read as Windows-1252. If letters look wrong, save it as UTF-8.");
            }
            return WINDOWS;
        }
        warnings.add("The file is not Unicode, and was read as " + guess.getName()
                + ". If letters look wrong, save it as UTF-8.");
        return Charset.forName(guess.getName());
    }
}
