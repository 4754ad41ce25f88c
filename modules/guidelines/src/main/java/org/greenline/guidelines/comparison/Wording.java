package org.greenline.guidelines.comparison;

import static java.util.stream.Collectors.joining;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.greenline.guidelines.comparison.Line.Shape;
import org.greenline.guidelines.comparison.Line.Span;

/** A text word by word, each marked as kept, added or removed. How its lines were wrapped makes no difference. */
public final class Wording {
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final int DEEPEST_ITEM = 5;

    // The layout travels among the words, so that it is compared with them. No word holds white space.
    private static final String PARAGRAPH = "\n";
    private static final String ROW = "\n|";
    private static final String CELL = " |";
    private static final String ITEM = "\n-";

    private record Word(Mark mark, String text) {}

    private final List<Word> words;

    private Wording(List<Word> words) {
        this.words = words;
    }

    public static Wording of(String text) {
        return of(text, Mark.KEPT);
    }

    public static Wording of(String text, Mark mark) {
        return new Wording(marked(split(text), mark));
    }

    public static Wording between(String before, String after) {
        List<String> old = split(before);
        List<Word> words = new ArrayList<>();
        // New words wait until the run of changes ends, so that a replacement always reads old, then new.
        List<Word> added = new ArrayList<>();
        int done = 0;
        for (AbstractDelta<String> delta : DiffUtils.diff(old, split(after), new MyersDiffWithLinearSpace<>())
                .getDeltas()) {
            int start = delta.getSource().getPosition();
            if (start > done) {
                words.addAll(added);
                added.clear();
                words.addAll(marked(old.subList(done, start), Mark.KEPT));
            }
            words.addAll(marked(delta.getSource().getLines(), Mark.REMOVED));
            added.addAll(marked(delta.getTarget().getLines(), Mark.ADDED));
            done = start + delta.getSource().size();
        }
        words.addAll(added);
        words.addAll(marked(old.subList(done, old.size()), Mark.KEPT));
        return new Wording(words);
    }

    /** One cell of a table. Words that only went would leave no trace once removals are hidden, so then all is new. */
    static Wording cell(String before, String after) {
        Wording edited = between(before, after);
        return edited.differs() && edited.words(Mark.ADDED).isEmpty()
                ? joined(List.of(of(before, Mark.REMOVED), of(after, Mark.ADDED)))
                : edited;
    }

    static Wording table(List<List<Wording>> rows) {
        List<Word> words = new ArrayList<>();
        for (List<Wording> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                words.add(new Word(Mark.KEPT, i == 0 ? ROW : CELL));
                row.get(i).words.stream().filter(word -> !isLayout(word.text())).forEach(words::add);
            }
        }
        return new Wording(words);
    }

    private static Wording joined(List<Wording> parts) {
        return new Wording(parts.stream().flatMap(part -> part.words.stream()).toList());
    }

    /** Each table, each list, and each run of paragraphs. */
    List<Wording> blocks() {
        List<Wording> blocks = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= words.size(); i++) {
            if (i == words.size()
                    || (words.get(i).text().startsWith("\n") && shape(words.get(i)) != shape(words.get(start)))) {
                blocks.add(new Wording(words.subList(start, i)));
                start = i;
            }
        }
        return blocks;
    }

    /** Every word, with no marks and no layout. */
    public String plain() {
        return words.stream().map(Word::text).filter(word -> !isLayout(word)).collect(joining(" "));
    }

    public Wording without(Mark mark) {
        return new Wording(words.stream().filter(word -> word.mark() != mark).toList());
    }

    public boolean differs() {
        return words.stream().anyMatch(word -> word.mark() != Mark.KEPT);
    }

    public int length() {
        return words.size();
    }

    /** The words with this mark, and no layout. */
    public String words(Mark mark) {
        return words.stream()
                .filter(word -> word.mark() == mark && !isLayout(word.text()))
                .map(Word::text)
                .collect(joining(" "));
    }

    public List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= words.size(); i++) {
            if (i == words.size() || words.get(i).text().startsWith("\n")) {
                Line line = line(words.subList(start, i));
                if (line.cells().stream().anyMatch(cell -> !cell.isEmpty())) {
                    lines.add(line);
                }
                start = i;
            }
        }
        return lines;
    }

    private static Line line(List<Word> words) {
        String opening = words.get(0).text();
        Shape shape = shape(words.get(0));
        List<List<Span>> cells = new ArrayList<>(List.of(new ArrayList<>()));
        for (int i = 0; i < words.size(); ) {
            Word first = words.get(i++);
            if (first.text().equals(CELL) && shape == Shape.ROW) {
                cells.add(new ArrayList<>());
            } else if (!isLayout(first.text())) {
                StringBuilder run = new StringBuilder(first.text());
                while (i < words.size()
                        && words.get(i).mark() == first.mark()
                        && !isLayout(words.get(i).text())) {
                    run.append(' ').append(words.get(i++).text());
                }
                cells.get(cells.size() - 1).add(new Span(first.mark(), run.toString()));
            }
        }
        return new Line(shape, shape == Shape.ITEM ? opening.length() - 1 : 0, cells);
    }

    private static Shape shape(Word opening) {
        return opening.text().equals(ROW) ? Shape.ROW : opening.text().startsWith(ITEM) ? Shape.ITEM : Shape.PARAGRAPH;
    }

    private static List<String> split(String text) {
        List<String> words = new ArrayList<>();
        boolean open = false;
        for (String raw : text.lines().toList()) {
            String line = raw.strip();
            if (line.isEmpty()) {
                open = false;
            } else if (line.length() > 2 && line.startsWith("|") && line.endsWith("|")) {
                String[] cells = line.substring(1, line.length() - 1).split("\\|", -1);
                for (int i = 0; i < cells.length; i++) {
                    words.add(i == 0 ? ROW : CELL);
                    addWords(words, cells[i]);
                }
                open = false;
            } else if (line.startsWith("- ")) {
                words.add(ITEM + "-".repeat(Math.min(raw.indexOf('-') / 2, DEEPEST_ITEM - 1)));
                addWords(words, line.substring(2));
                open = true;
            } else {
                if (!open) {
                    words.add(PARAGRAPH);
                }
                addWords(words, line);
                open = true;
            }
        }
        return words;
    }

    private static void addWords(List<String> words, String line) {
        SPACES.splitAsStream(line).filter(word -> !word.isEmpty()).forEach(words::add);
    }

    private static boolean isLayout(String word) {
        return word.startsWith("\n") || word.equals(CELL);
    }

    private static List<Word> marked(List<String> words, Mark mark) {
        return words.stream().map(word -> new Word(mark, word)).toList();
    }
}
