package org.greenline.eventtypes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** A row of a set of calls, with the types that its writer accepts. */
public record LabelledCall(String text, boolean fireSeason, List<String> accepted, boolean grave) {
    public static List<LabelledCall> in(String file) {
        try (InputStream in = LabelledCall.class.getResourceAsStream("/calls/" + file)) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split("\t", -1))
                    .map(row -> new LabelledCall(
                            row[0], row[1].equals("yes"), List.of(row[2].split("\\|", -1)), row[3].equals("yes")))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Advice advice() {
        return adviceOn(text);
    }

    Advice adviceOn(String reworded) {
        return Advisor.of(Calls.TODAY).advise(reworded, Map.of(), fireSeason);
    }

    boolean isRightWithin(int places) {
        return Calls.codes(advice()).stream().limit(places).anyMatch(accepted::contains);
    }

    boolean isGraveAndLedByALesserType() {
        int advised = Calls.gravity(Calls.first(advice()));
        return grave && accepted.stream().allMatch(type -> Calls.gravity(type) > advised);
    }
}
