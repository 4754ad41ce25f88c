package org.greenline.paging.channels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.greenline.schema.paging.PageKind;
import org.junit.jupiter.api.Test;

class CapAlertTest {
    /** The OASIS schema is not part of the project. It is looked for beside the checkout. */
    private static final Path SCHEMA = Path.of("../../../shared/data/formats/CAP-v1.2-os.xsd");

    private static final String SENDER = "dispatch@example.test";

    @Test
    void everyKindOfAlertIsValidAgainstTheSchema() throws Exception {
        assumeTrue(Files.exists(SCHEMA), "No CAP schema at " + SCHEMA);
        Validator validator =
                SchemaFactory.newDefaultInstance().newSchema(SCHEMA.toFile()).newValidator();
        Samples awkward = following(PageKind.ALL_CALL);
        awkward.text = "Regions 7 & 8 </description> \0 \uFFFF \uD83D ]]> 🔥";
        awkward.age = Duration.ofHours(1);

        for (Message message : List.of(
                allCall().message(),
                awkward.message(),
                following(PageKind.STAND_DOWN).message(),
                Message.test(ZonedDateTime.now(ZoneOffset.UTC)))) {
            String xml = CapAlert.of(message, SENDER);
            assertThatCode(() -> validator.validate(new StreamSource(new StringReader(xml))))
                    .as(xml)
                    .doesNotThrowAnyException();
        }
    }

    @Test
    void anAllCallIsARestrictedAlertAtItsStagingSiteInLocalTime() {
        assertThat(CapAlert.of(allCall().message(), SENDER))
                .contains(
                        "<sent>2026-07-04T12:05:09-07:00</sent><status>Actual</status><msgType>Alert</msgType>",
                        "<scope>Restricted</scope>",
                        "<expires>2026-07-05T00:05:09-07:00</expires>",
                        "<areaDesc>Ragle Ranch Park</areaDesc><circle>38.40000,-122.85000 0</circle>")
                .doesNotContain("references");
    }

    @Test
    void anExpansionUpdatesAndAStandDownCancelsWhatWentBefore() {
        String reference = "<references>dispatch@example.test,page-0,2026-01-04T10:00:00-08:00</references>";

        assertThat(CapAlert.of(following(PageKind.ALL_CALL).message(), SENDER)).contains(">Update<", reference);
        assertThat(CapAlert.of(following(PageKind.STAND_DOWN).message(), SENDER))
                .contains(">Cancel<", reference);
    }

    @Test
    void aTestSaysThatItIsOne() {
        assertThat(CapAlert.of(Message.test(ZonedDateTime.now(ZoneOffset.UTC)), SENDER))
                .contains("-00:00</sent><status>Test</status>");
    }

    private static Samples allCall() {
        Samples sample = new Samples();
        sample.kind = PageKind.ALL_CALL;
        sample.place = Samples.AT_A_SITE;
        return sample;
    }

    private static Samples following(PageKind kind) {
        Samples sample = allCall();
        sample.kind = kind;
        sample.earlier = List.of(new Message.Earlier("page-0", Instant.parse("2026-01-04T18:00:00Z")));
        return sample;
    }
}
