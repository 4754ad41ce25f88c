package org.greenline.eventtypes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.kernel.EventCode;
import org.junit.jupiter.api.Test;

class AdviceReplayTest {
    private static final Manual STARTER = StarterManual.history().latest();

    @Test
    void aReplayGivesTheAdvisorsFirstCandidateWithAndWithoutAnswers() throws IOException {
        var lines = Files.readAllLines(Path.of("src/test/resources/calls/examples.tsv"));
        assertThat(lines).hasSizeGreaterThan(50);

        // Every cell will do as a call: the words, and the bare codes too.
        lines.stream().flatMap(line -> Stream.of(line.split("\t", -1))).forEach(text -> {
            agree(text, Map.of(), true);
            for (Question question : agree(text, Map.of(), false).questions()) {
                question.options().forEach(option -> agree(text, Map.of(question.id(), option.id()), false));
            }
        });
    }

    @Test
    void anAnswerThatTheManualNoLongerOffersIsLeftOut() {
        assertThat(AdviceReplay.call("house on fire", Map.of("gone", "yes"), false)
                        .apply(STARTER))
                .map(Cited::rule)
                .contains(new EventCode("STRUC"));
    }

    private Advice agree(String text, Map<String, String> answers, boolean fireSeason) {
        Advice advice = Advisor.of(STARTER).advise(text, answers, fireSeason);
        assertThat(AdviceReplay.call(text, answers, fireSeason).apply(STARTER))
                .as("%s, answered %s", text, answers)
                .isEqualTo(advice.candidates().stream().findFirst().map(it -> new Cited<>(it.code(), it.citation())));
        return advice;
    }
}
