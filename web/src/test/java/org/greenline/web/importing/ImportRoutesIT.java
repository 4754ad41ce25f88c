package org.greenline.web.importing;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.ApiTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ImportRoutesIT extends ApiTest {
    private static final String ROUTE = "/imports/preview";
    private static final String POLICY =
            "Staging\nPolicy 41\nEffective: March 3, 2024\n\n41.1 Level One: Units stop a block away & wait.\n\n41.2 They report 100% of moves.\n";

    @Test
    void aPreviewIsTheSameWhateverTypeTheFileIsSentAs() {
        for (String type :
                List.of("text/plain", "application/pdf", "application/json", "application/x-www-form-urlencoded")) {
            JsonNode preview = Api.as("admin")
                    .with("Content-Type", type)
                    .upload(ROUTE, POLICY.getBytes(UTF_16))
                    .expect(200);

            assertThat(preview.required("number").asString()).isEqualTo("41");
            assertThat(preview.required("title").asString()).isEqualTo("Staging");
            assertThat(preview.required("date").asString()).isEqualTo("2024-03-03");
            assertThat(preview.required("clauses").findValuesAsString("text"))
                    .containsExactly("Level One\n\nUnits stop a block away & wait.", "They report 100% of moves.");
            assertThat(preview.required("warnings")).isEmpty();
        }
        Api.as("admin").get("/documents/41/changes").expect(404);
    }

    @Test
    void aWordFileIsReadInTheServer() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (XWPFDocument word = new XWPFDocument()) {
            POLICY.lines().forEach(line -> word.createParagraph().createRun().setText(line));
            word.write(file);
        }

        assertThat(Api.as("admin")
                        .upload(ROUTE, file.toByteArray())
                        .expect(200)
                        .required("clauses")
                        .findValuesAsString("number"))
                .containsExactly("41.1", "41.2");
    }

    @Test
    void aDocumentMayBeLargerThanOtherBodiesButNotThanItsOwnLimit() {
        Api.as("admin")
                .upload(ROUTE, (POLICY + "\n".repeat(1_200_000)).getBytes(UTF_8))
                .expect(200);

        assertThat(Api.as("admin")
                        .upload(ROUTE, new byte[25 * 1024 * 1024 + 1])
                        .expect(413)
                        .required("detail")
                        .asString())
                .contains("25 MB");
    }

    @Test
    void aFileThatCannotBeReadIsToldWhy() {
        assertThat(Api.as("admin")
                        .post(ROUTE, "%PDF-1.7 cut short")
                        .expect(422)
                        .required("detail")
                        .asString())
                .contains("damaged");
        assertThat(Api.as("admin")
                        .post(ROUTE, "")
                        .expect(422)
                        .required("detail")
                        .asString())
                .contains("empty");
    }

    @Test
    void onlyAnAdminImports() {
        Api.as("dispatcher").post(ROUTE, POLICY).expect(403);
        Api.anonymous().post(ROUTE, POLICY).expect(401);
    }
}
