package org.greenline.guidelines.importing.cleanup;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.greenline.guidelines.importing.source.SourceLine;

/** A document's lines, each of them either in the body or left out. There is no third place to lose one in. */
public final class BodyLines {
    private final List<SourceLine> lines;
    private final BitSet out = new BitSet();

    public BodyLines(List<SourceLine> lines) {
        this.lines = lines;
    }

    public int size() {
        return lines.size();
    }

    public SourceLine line(int i) {
        return lines.get(i);
    }

    public void leaveOut(int i) {
        out.set(i);
    }

    public boolean isOut(int i) {
        return out.get(i);
    }

    /** The places of the lines still in the body. */
    public List<Integer> kept() {
        return IntStream.range(0, size()).filter(i -> !isOut(i)).boxed().toList();
    }

    public List<SourceLine> body() {
        List<SourceLine> body = new ArrayList<>();
        for (int i : kept()) {
            body.add(i > 0 && isOut(i - 1) ? line(i).after(SourceLine.Gap.PAGE) : line(i));
        }
        return body;
    }

    public List<SourceLine> leftOut() {
        return out.stream().mapToObj(lines::get).toList();
    }
}
