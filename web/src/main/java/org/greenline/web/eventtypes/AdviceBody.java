package org.greenline.web.eventtypes;

import java.util.List;
import org.greenline.eventtypes.Advice;
import org.greenline.eventtypes.Candidate;
import org.greenline.eventtypes.Caution;
import org.greenline.eventtypes.Question;
import org.greenline.kernel.Citation;

/** Advice as the API gives it. */
public record AdviceBody(List<CandidateBody> candidates, List<Question> questions, List<CautionBody> cautions) {
    public record CandidateBody(
            String code, String clause, String name, String reason, Citation citation, boolean guess) {
        static CandidateBody of(Candidate it) {
            return new CandidateBody(
                    it.code().text(), it.citation().clause(), it.name(), it.reason(), it.citation(), it.guess());
        }
    }

    public record CautionBody(String text, String clause, Citation citation) {
        static CautionBody of(Caution it) {
            return new CautionBody(it.text(), it.citation().clause(), it.citation());
        }
    }

    static AdviceBody of(Advice advice) {
        return new AdviceBody(
                advice.candidates().stream().map(CandidateBody::of).toList(),
                advice.questions(),
                advice.cautions().stream().map(CautionBody::of).toList());
    }
}
