package org.greenline.continuity;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class NotifyPayloadTest {

    @Test
    void theNoticeOfAWholeFleetGoesInPartsThatPostgresTakes() {
        Set<Long> ids =
                LongStream.range(0, 1000).map(n -> Long.MAX_VALUE - n).boxed().collect(toSet());
        ChangeNotice whole = new ChangeNotice("dispatch", ids, ids);

        assertThat(whole.inParts()).allMatch(part -> NotifyPayload.write(part).length() < 8000);
        assertThat(whole.inParts().stream().reduce(ChangeNotice::and)).contains(whole);
    }

    @Test
    void aNoticeWithNoIdsStillGoes() {
        assertThat(ChangeNotice.on("pages").inParts()).containsExactly(ChangeNotice.on("pages"));
    }

    @Test
    void aNodeHearsANewerNodeButNotItself() {
        assertThat(NotifyPayload.read(NotifyPayload.write(ChangeNotice.on("pages"))))
                .isEmpty();
        assertThat(NotifyPayload.read("""
                {"node": "other", "bulletin": {"topic": "dispatch", "units": [7], "crews": [1]}}""")).contains(new ChangeNotice("dispatch", Set.of(), Set.of(7L)));
    }
}
