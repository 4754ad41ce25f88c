package org.greenline.web.viewstate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.inject.Inject;
import java.io.Serializable;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.greenline.access.Secrets;
import org.junit.jupiter.api.Test;

class SerializedViewTest {
    static class SamplePage implements Serializable {
        @Inject
        @SuppressWarnings("UnnecessaryAssignment") // No container makes this page.
        Object desk = new Object();

        String upload = "";
        List<String> rows = new ArrayList<>(List.of("a", "b")).subList(0, 1);
        transient String password = "sample-password-1";
        transient Optional<String> read = Optional.of("from the database");
    }

    private final SamplePage page = new SamplePage();

    @Test
    void whatWasInjectedIsInjectedAnew() throws Exception {
        Object desk = page.desk;

        SamplePage copy = (SamplePage) SerializedView.of(page).read(field -> "new " + field.getName());

        assertThat(copy.desk).isEqualTo("new desk");
        assertThat(copy.rows).containsExactly("a");
        assertThat(page.desk).isSameAs(desk);
    }

    @Test
    void anUploadIsKeptApartFromWhatEachRequestRewrites() throws Exception {
        page.upload = "x".repeat(5_000_000);

        SerializedView view = SerializedView.of(page);
        SerializedView stored = new SerializedView(view.objects(), SerializedView.textsOf(view.textsAsBytes()));

        assertThat(view.objects().capacity()).isLessThan(1000);
        assertThat(((SamplePage) stored.read(field -> "")).upload).isEqualTo(page.upload);
    }

    @Test
    void aTransientPasswordIsNeitherStoredNorRemembered() throws Exception {
        SerializedView view = SerializedView.of(page);
        SamplePage copy = (SamplePage) view.read(field -> "");
        TransientFields.of(Map.of("page", page)).putInto(Map.of("page", copy));

        assertThat(new String(view.objects().array(), ISO_8859_1)).doesNotContain(page.password);
        assertThat(copy.password).isNull();
        assertThat(copy.read).isSameAs(page.read);
    }

    @Test
    void stateOpensOnlyUnchangedAndForItsOwnTokenAccountAndPage() throws Exception {
        ViewKey key = new ViewKey(Secrets.token(), "admin", "/a.xhtml");
        byte[] plain = "typed".getBytes(ISO_8859_1);
        byte[] stored = key.encrypt(plain);

        assertThat(key.decrypt(stored)).isEqualTo(plain);
        for (ViewKey other : List.of(
                new ViewKey(Secrets.token(), "admin", "/a.xhtml"),
                new ViewKey(key.token(), "chair", "/a.xhtml"),
                new ViewKey(key.token(), "admin", "/b.xhtml"))) {
            assertThatThrownBy(() -> other.decrypt(stored)).isInstanceOf(GeneralSecurityException.class);
        }
        stored[stored.length / 2] ^= 1;
        assertThatThrownBy(() -> key.decrypt(stored)).isInstanceOf(GeneralSecurityException.class);
    }
}
