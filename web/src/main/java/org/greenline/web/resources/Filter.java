package org.greenline.web.resources;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Locale;

/** Narrows a list to the rows that hold every typed word. */
public class Filter implements Serializable {
    private String text = "";

    boolean lets(Object... cells) {
        String row = Arrays.toString(cells).toLowerCase(Locale.ROOT);
        return Arrays.stream(text.toLowerCase(Locale.ROOT).split("\\s+")).allMatch(row::contains);
    }

    public String getText() {
        return text;
    }

    public void setText(String text) {
        this.text = text;
    }
}
