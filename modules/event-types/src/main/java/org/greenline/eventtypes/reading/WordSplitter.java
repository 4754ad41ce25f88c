package org.greenline.eventtypes.reading;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.apache.lucene.analysis.pattern.PatternReplaceFilter;
import org.apache.lucene.analysis.pattern.PatternTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/** Cuts text into lower-case words without accents. "82YOF" is two words; "c/o", "S.O.B." and "1/2" are one each. */
final class WordSplitter {
    private static final Pattern WORD = Pattern.compile("""
            \\d{1,3}(?:,\\d{3}){1,3}(?!\\d) | \\d/\\d(?!\\d) | \\d++(?:\\.\\d++)? | (?<![\\p{L}.])\\.\\d++  # numbers
            | \\p{L}(?:/\\p{L}){1,2}(?!\\p{L})                                                      # c/o
            | \\p{L}(?:\\.\\p{L}){1,4}(?!\\p{L})\\.?                                                  # s.o.b.
            | \\p{L}++(?:['’]\\p{L}++)? | [<>@&]
            """, Pattern.COMMENTS);
    /** The end of "I'll" goes too, or it would read as "ill". */
    private static final Pattern MARKS = Pattern.compile("'ll$|[',]|\\.(?!\\d)");

    private WordSplitter() {}

    /** The chain is built for each text: an Analyzer would keep it in thread locals of the server's threads. */
    static List<Word> split(String text) {
        Tokenizer tokenizer = new PatternTokenizer(WORD, 0);
        tokenizer.setReader(new StringReader(text));
        try (TokenStream stream =
                new PatternReplaceFilter(new LowerCaseFilter(new ASCIIFoldingFilter(tokenizer)), MARKS, "", true)) {
            CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
            OffsetAttribute offset = stream.addAttribute(OffsetAttribute.class);
            List<Word> words = new ArrayList<>();
            int end = 0;
            stream.reset();
            while (stream.incrementToken()) {
                Punctuation gap = Punctuation.of(text.substring(end, offset.startOffset()));
                end = offset.endOffset();
                words.add(new Word(term.toString(), offset.startOffset(), end, gap));
            }
            stream.end();
            return words;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> texts(String text) {
        return split(text).stream().map(Word::text).toList();
    }
}
