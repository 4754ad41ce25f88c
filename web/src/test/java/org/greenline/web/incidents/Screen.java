package org.greenline.web.incidents;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.List;

/** What a dispatcher can see without scrolling. */
final class Screen {

    private static final String WHOLLY_IN_VIEW = """
            all => new Promise(done => {
              if (!all.length) return done([]);
              const observer = new IntersectionObserver(seen => {
                observer.disconnect();
                done(seen.filter(it => it.intersectionRatio > 0.99).map(it => it.target.dataset.incident));
              });
              all.forEach(it => observer.observe(it));
            })""";

    private Screen() {}

    static Locator row(Page board, long incident) {
        return board.locator("#board tr[data-incident='" + incident + "']");
    }

    /** From the top of the board. */
    static List<Long> incidents(Page board) {
        return numbers(rows(board).evaluateAll("all => all.map(it => it.dataset.incident)"));
    }

    static List<Long> incidentsWhollyInView(Page board) {
        return numbers(rows(board).evaluateAll(WHOLLY_IN_VIEW));
    }

    private static Locator rows(Page board) {
        return board.locator("#incidents > [data-incident]");
    }

    private static List<Long> numbers(Object list) {
        return ((List<?>) list).stream().map(it -> Long.valueOf((String) it)).toList();
    }
}
