package org.greenline.web.drafting;

import java.io.Serializable;

/** A clause's number, level, heading and wording while they are being typed, in a draft or in an import. */
public abstract class ClauseForm implements Serializable {
    private String number = "";
    private int depth;
    private String heading = "";
    private String text = "";

    protected void fill(String number, int depth, String heading, String text) {
        this.number = number;
        this.depth = depth;
        this.heading = heading;
        this.text = text;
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
}
