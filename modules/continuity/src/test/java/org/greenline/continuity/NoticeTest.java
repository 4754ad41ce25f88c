package org.greenline.continuity;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class NoticeTest {

    @Test
    void theBulletinOfAWholeFleetGoesInPartsThatPostgresTakes() {
        Set<Long> ids =
                LongStream.range(0, 1000).map(n -> Long.MAX_VALUE - n).boxed().collect(toSet());
        Bulletin whole = new Bulletin("dispatch", ids, ids);

        assertThat(whole.inParts()).allMatch(part -> Notice.write(part).length() < 8000);
        assertThat(whole.inParts().stream().reduce(Bulletin::and)).contains(whole);
    }

    @Test
    void aBulletinWithNoIdsStillGoes() {
        assertThat(Bulletin.on("pages").inParts()).containsExactly(Bulletin.on("pages"));
    }

    @Test
    void aNodeHearsANewerNodeButNotItself() {
        assertThat(Notice.read(Notice.write(Bulletin.on("pages")))).isEmpty();
        assertThat(Notice.read("""
                {"node": "other", "bulletin": {"topic": "dispatch", "units": [7], "crews": [1]}}""")).contains(new Bulletin("dispatch", Set.of(), Set.of(7L)));
    }
}
