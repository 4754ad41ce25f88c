package org.greenline.web.training;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.eventtypes.EventType;
import org.greenline.incidents.Call;
import org.greenline.incidents.Turnout;
import org.greenline.training.DrillDesk;
import org.greenline.training.PracticeVerdict;
import org.greenline.training.PracticeView;
import org.greenline.web.console.ButtonParameters;
import org.jspecify.annotations.Nullable;
import org.primefaces.PrimeFaces;

/** The call form's other side, for a request that names a practice call. It can reach no desk but the drills'. */
@Model
public class PracticeForm {

    @Inject
    DrillDesk desk;

    private @Nullable PracticeView view;
    private @Nullable PracticeVerdict verdict;

    /** In the address of the page, and in every request that its form sends. */
    public String getKey() {
        return ButtonParameters.text("practice");
    }

    public boolean isOn() {
        return !getKey().isEmpty();
    }

    public PracticeView assess(Call typed) {
        view = desk.view(getKey(), typed);
        return view;
    }

    public void answer(Call typed, Turnout turnout) {
        verdict = desk.answer(getKey(), typed, turnout);
        PrimeFaces.current().ajax().addCallbackParam("marked", true);
    }

    public List<EventType> typesLike(String typed) {
        return desk.typesLike(getKey(), typed);
    }

    public @Nullable PracticeView getView() {
        return view;
    }

    public @Nullable PracticeVerdict getVerdict() {
        return verdict;
    }
}
