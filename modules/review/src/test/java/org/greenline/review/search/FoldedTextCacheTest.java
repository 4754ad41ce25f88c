package org.greenline.review.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class FoldedTextCacheTest {
    private static final List<Passage> TEXTS =
            List.of(new Passage("Location", "Peña Road 555"), new Passage("Note", "0142 is\nthe gate"));

    @Test
    void anIncidentsTextsAreKeptOnlyForItsVersion() {
        FoldedTextCache cache = new FoldedTextCache(1000);
        Passage all = cache.put(12, 1, TEXTS);

        assertThat(cache.get(12, 1)).isEqualTo(all);
        assertThat(cache.get(12, 2)).isNull();
    }

    @Test
    void nothingIsFoundAcrossTwoTexts() {
        SearchedIncident incident = new SearchedIncident(12, null, List.of(new FoldedTextCache(0).put(12, 1, TEXTS)));

        assertThat(new SearchWords(List.of("pena", "\"is the\"")).foundIn(incident))
                .isTrue();
        assertThat(new SearchWords(List.of("555-0142")).foundIn(incident)).isFalse();
    }

    @Test
    void aFullCacheTakesNoOtherIncidentButStillTakesANewVersion() {
        FoldedTextCache cache = new FoldedTextCache(300);
        cache.put(12, 1, TEXTS);
        cache.put(13, 1, TEXTS);
        cache.put(12, 2, TEXTS);

        assertThat(cache.get(13, 1)).isNull();
        assertThat(cache.get(12, 2)).isNotNull();
    }
}
