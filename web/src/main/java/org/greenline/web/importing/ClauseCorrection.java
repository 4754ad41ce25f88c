package org.greenline.web.importing;

import org.greenline.guidelines.importing.Proposal;
import org.greenline.guidelines.importing.ProposedClause;
import org.greenline.web.drafting.ClauseForm;

/** What is typed into the form that corrects one imported clause. */
public class ClauseCorrection extends ClauseForm {
    private final int place;
    private final String name;
    private String key;

    ClauseCorrection(int place, ProposedClause clause) {
        this.place = place;
        name = ("clause " + clause.number() + " " + clause.heading()).strip();
        fill(clause.number(), clause.depth(), clause.heading(), clause.text());
        key = clause.key();
    }

    void applyTo(Proposal proposal) {
        proposal.correct(place, getNumber(), getDepth(), getHeading(), getText(), key);
    }

    public int getPlace() {
        return place;
    }

    /** As it was read, whatever has been typed since. */
    public String getName() {
        return name;
    }

    public String getKey() {
        return key;
    }

    public void setKey(String key) {
        this.key = key;
    }
}
