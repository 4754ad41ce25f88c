package org.greenline.guidelines.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.greenline.guidelines.Samples.CATALOGUE;
import static org.greenline.guidelines.Samples.clause;
import static org.greenline.guidelines.Samples.edition;
import static org.greenline.guidelines.Samples.limit;

import java.time.Instant;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.archive.ManualFile.Entry;
import org.greenline.guidelines.storage.ContentHash;
import org.greenline.guidelines.storage.EditionMapper;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.TypedText;
import org.greenline.schema.guidelines.Document;
import org.greenline.schema.guidelines.Revision;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManualFileTest {
    private final Entry first = Entry.of(edition(clause("A", "3.1", "Spills “over” five.", limit(5))));
    private final ManualFile file = ManualFile.of(List.of(first, signed()));

    @Test
    void everythingWrittenIsReadBack() {
        assertThat(ManualFile.read(file.write(), CATALOGUE)).isEqualTo(file);
    }

    @Property(tries = 100, seed = "3")
    void anyWordingIsReadBack(@ForAll @StringLength(max = 60) String typed) {
        String wording = TypedText.lines("text", "The wording", "_x0041_ \\u0041 " + typed, 100);
        ManualFile written = ManualFile.of(List.of(Entry.of(edition(clause("A", "3.1", wording, limit(5))))));

        assertThat(ManualFile.read(written.write(), CATALOGUE)).isEqualTo(written);
    }

    @Test
    void aRevisionAlteredAfterSigningIsRefused() {
        byte[] altered = new String(file.write(), UTF_8)
                .replace("over ten", "over fifty")
                .getBytes(UTF_8);

        assertThatThrownBy(() -> ManualFile.read(altered, CATALOGUE))
                .hasMessage("G-3, revision 2: Its content is not what was signed.");
    }

    @Test
    void aGapInTheHistoryIsRefused() {
        assertThatThrownBy(
                        () -> ManualFile.read(ManualFile.of(List.of(signed())).write(), CATALOGUE))
                .hasMessageContaining("Revision 1 should come here");
    }

    @Test
    void rulesThatNoModuleKnowsAreRefusedByName() {
        assertThatThrownBy(() -> ManualFile.read(file.write(), new RuleCatalogue(List.of())))
                .hasMessageContaining("spill-limit");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "%PDF-1.7",
                "[]",
                "{\"format\":\"greenline-manual/1\",\"revisions\":[{",
                "{\"format\":\"greenline-manual/1\"}"
            })
    void anythingElseIsRefusedWithAReason(String content) {
        assertThatThrownBy(() -> ManualFile.read(content.getBytes(UTF_8), CATALOGUE))
                .isInstanceOf(BadInput.class);
    }

    private Entry signed() {
        Instant now = Instant.parse("2026-03-01T12:00:00.123456Z");
        Revision revision = new Revision(
                new Document("G-3"),
                2,
                first.masthead(),
                EditionMapper.content(List.of(clause("A", "3.1", "Spills over ten.", limit(10)))),
                List.of());
        revision.submit("author", now);
        revision.sign("Chair", "ann", ContentHash.of(revision), now);
        revision.sign("Director", "bob", ContentHash.of(revision), now);
        revision.approve(now);
        return Entry.of(revision);
    }
}
