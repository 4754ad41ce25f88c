package org.greenline.web.viewstate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.servlet.http.HttpServletRequest;
import java.io.InvalidClassException;
import java.io.Serializable;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.greenline.continuity.ViewStore;
import org.greenline.review.records.Found;
import org.greenline.web.harness.ContainerTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** In the container only because a view root needs the server's Faces classes. */
class OpenViewsIT extends ContainerTest {
    /** Fails to be read as a class does whose fields an upgrade has changed. */
    static class ChangedClass implements Serializable {
        Object readResolve() throws InvalidClassException {
            throw new InvalidClassException("local class incompatible");
        }
    }

    private final OpenViews views = new OpenViews();
    private final List<String> writes = new ArrayList<>();
    private String version = "first";

    @BeforeEach
    @SuppressWarnings("UnnecessaryAssignment") // No container made this instance.
    void wire() {
        views.pages = new PagesVersion() {
            @Override
            public String digest() {
                return version;
            }
        };
        views.request = (HttpServletRequest) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {HttpServletRequest.class},
                (proxy, method, arguments) -> method.getName().equals("getMethod") ? "POST" : null);
        views.store = new ViewStore() {
            private Found row;

            @Override
            public Optional<Found> find(String id) {
                return Optional.ofNullable(row);
            }

            @Override
            public void add(String id, String username, byte[] content, byte[] texts) {
                row = new Found(username, ByteBuffer.wrap(content), ByteBuffer.wrap(texts));
            }

            @Override
            public void replace(String id, String username, byte[] content, byte[] texts, long textBytes) {
                writes.add(texts == null ? "without texts" : "with texts");
            }
        };
    }

    @Test
    void aRequestWritesOnlyWhatItChanged() {
        String token = opened("x".repeat(SerializedView.LONG_TEXT));
        StoredViewRoot view = view();
        Object components = views.restore(view, token);

        views.save(view, components);
        assertThat(writes).isEmpty();
        view.getViewMap().put("sheet", "Units");
        views.save(view, components);
        view.getViewMap().put("bean", "y".repeat(SerializedView.LONG_TEXT));

        assertThat(views.save(view, components)).isEqualTo(token);
        assertThat(writes).containsExactly("without texts", "with texts");
    }

    @Test
    void aScreenFromBeforeAChangeOfPagesIsToldOfTheUpgrade() {
        String token = opened("typed");
        version = "second";

        assertThatThrownBy(() -> views.restore(view(), token)).hasMessageContaining("has been upgraded");
    }

    @Test
    void aScreenWhoseClassHasChangedIsToldOfTheUpgrade() {
        String token = opened(new ChangedClass());

        assertThatThrownBy(() -> views.restore(view(), token)).hasMessageContaining("has been upgraded");
    }

    private String opened(Object bean) {
        StoredViewRoot view = view();
        view.getViewMap().put("bean", bean);
        return views.save(view, "components");
    }

    private static StoredViewRoot view() {
        return new StoredViewRoot() {
            @Override
            public String getViewId() {
                return "/sample.xhtml";
            }
        };
    }
}
