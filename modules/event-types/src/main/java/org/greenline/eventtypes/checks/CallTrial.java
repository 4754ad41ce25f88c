package org.greenline.eventtypes.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.greenline.eventtypes.Advice;
import org.greenline.eventtypes.Advisor;
import org.greenline.eventtypes.decision.FirstChoice;
import org.greenline.eventtypes.reading.CallReader;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.Trial;

/** Tries a caller's words on a manual: out of fire season, and in it too where that changes the first advice. */
final class CallTrial implements Trial {
    private static final int SHOWN = 3;

    @Override
    public String subject() {
        return "A call";
    }

    @Override
    public List<String> run(Manual manual, String text) {
        List<String> lines = inWords(Advisor.of(manual).advise(text, Map.of(), false));
        List<String> inSeason = inWords(Advisor.of(manual).advise(text, Map.of(), true));
        boolean differs = !inSeason.stream().findFirst().equals(lines.stream().findFirst());
        addPoints(manual, text, false, lines);
        if (differs) {
            lines.add("In fire season:");
            lines.addAll(inSeason);
            addPoints(manual, text, true, lines);
        }
        return lines.isEmpty() ? List.of("Nothing fits.") : lines;
    }

    private static void addPoints(Manual manual, String text, boolean fireSeason, List<String> lines) {
        List<String> points =
                FirstChoice.of(manual).points(CallReader.of(manual).read(text), fireSeason, SHOWN);
        if (!points.isEmpty()) {
            lines.add("Points, as head start + signs: " + String.join(", ", points) + ".");
        }
    }

    private static List<String> inWords(Advice advice) {
        List<String> lines = new ArrayList<>();
        advice.candidates().stream()
                .limit(SHOWN)
                .forEach(it -> lines.add("%d. %s (%s). %s"
                        .formatted(lines.size() + 1, it.code(), it.citation().label(), it.reason())));
        advice.questions().stream().limit(1).forEach(question -> lines.add("Asks: " + question.text()));
        advice.cautions().forEach(caution -> lines.add("Caution: " + caution.text()));
        return lines;
    }
}
