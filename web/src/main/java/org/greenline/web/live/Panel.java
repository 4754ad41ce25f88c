package org.greenline.web.live;

import java.util.Optional;
import java.util.stream.Stream;

/** What many consoles show alike, and a node therefore reads once for all of them. Only staff may follow one. */
enum Panel {
    /** First, since the others can better wait. */
    BOARD("board", ChangeForwarder.DISPATCH),
    OUTSTANDING("outstanding", ChangeForwarder.DISPATCH),
    ALL_CALLS("all-calls", ChangeForwarder.DISPATCH),
    MARKS("marks", ChangeForwarder.DISPATCH),
    PAGING("paging", ChangeForwarder.PAGES),
    MANUAL("manual", ChangeForwarder.MANUAL);

    private final String word;
    private final String topic;

    Panel(String word, String topic) {
        this.word = word;
        this.topic = topic;
    }

    static Optional<Panel> named(String word) {
        return Stream.of(values()).filter(panel -> panel.word.equals(word)).findFirst();
    }

    String word() {
        return word;
    }

    /** The topic of the notices that may change it. */
    String topic() {
        return topic;
    }
}
