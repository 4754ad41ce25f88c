package org.greenline.guidelines;

import java.util.List;

/** A way to try a manual's rules on something typed, such as a call or an identifier. */
public interface Trial {

    /** What is typed, as a label: "A call". */
    String subject();

    /** What the manual makes of the text, as lines of plain words. */
    List<String> run(Manual manual, String text);
}
