package org.greenline.web.drafting;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.drafting.ProofRoom;
import org.greenline.guidelines.drafting.TrialResult;
import org.greenline.web.console.Forms;
import org.jspecify.annotations.Nullable;

/** The "try it" box: runs what is typed against a draft, and against the published manual beside it. */
@Named
@ViewScoped
public class TrialBox implements Serializable {
    @Inject
    ProofRoom proofs;

    @Inject
    Forms forms;

    private String subject = "";
    private String text = "";
    private @Nullable TrialResult result;

    public void run(long draft, @Nullable ClauseText unsaved) {
        clear();
        forms.attempt(() -> result = proofs.tryIt(draft, unsaved, subject, text));
    }

    public void clear() {
        result = null;
    }

    public List<String> getSubjects() {
        return proofs.subjects();
    }

    public @Nullable TrialResult getResult() {
        return result;
    }

    public String getSubject() {
        return subject;
    }

    public void setSubject(String subject) {
        this.subject = subject;
    }

    public String getText() {
        return text;
    }

    public void setText(String text) {
        this.text = text;
    }
}
