package org.greenline.web.importing;

import java.io.Serializable;
import org.greenline.guidelines.importing.Proposal;
import org.greenline.guidelines.importing.ProposedClause;

/** What is typed into the form that corrects one imported clause. */
public class ClauseCorrection implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int place;
    private String number;
    private int depth;
    private String heading;
    private String text;
    private String key;

    ClauseCorrection(int place, ProposedClause clause) {
        this.place = place;
        number = clause.number();
        depth = clause.depth();
        heading = clause.heading();
        text = clause.text();
        key = clause.key();
    }

    void applyTo(Proposal proposal) {
        proposal.correct(place, number, depth, heading, text, key);
    }

    public int getPlace() {
        return place;
    }

    public String getNumber() {
        return number;
    }

    public void setNumber(String number) {
        this.number = number;
    }

    public int getDepth() {
        return depth;
    }

    public void setDepth(int depth) {
        this.depth = depth;
    }

    public String getHeading() {
        return heading;
    }

    public void setHeading(String heading) {
        this.heading = heading;
    }

    public String getText() {
        return text;
    }

    public void setText(String text) {
        this.text = text;
    }

    public String getKey() {
        return key;
    }

    public void setKey(String key) {
        this.key = key;
    }
}
