package org.greenline.web.viewstate;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.faces.FacesException;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.greenline.access.Secrets;
import org.greenline.continuity.ViewStore;
import org.greenline.web.security.AccountPrincipal;
import org.jspecify.annotations.Nullable;

/** Saves a view at the end of a request, and restores it at the start of the next. */
@ApplicationScoped
public class OpenViews {
    private static final Logger LOG = Logger.getLogger(OpenViews.class.getName());

    private final RecentTransients recent = new RecentTransients();

    @Inject
    ViewStore store;

    @Inject
    PagesVersion pages;

    @Inject
    BeanManager beans;

    @Inject
    HttpServletRequest request;

    /** Fills the view map, and returns the state of the components. */
    public Object restore(StoredViewRoot view, String token) {
        ViewKey key = new ViewKey(token, username(), view.getViewId());
        ViewStore.Found found = store.find(key.id()).orElseThrow(ViewNotRestored::expired);
        if (!found.username().equals(key.username())) {
            throw ViewNotRestored.ofAnotherAccount();
        }
        try {
            byte[] texts = found.texts().array();
            SerializedView serialized = new SerializedView(
                    ByteBuffer.wrap(key.decrypt(found.content().array())),
                    texts.length == 0 ? List.of() : SerializedView.textsOf(key.decrypt(texts)));
            ViewContents contents = (ViewContents) serialized.read(this::inject);
            if (!contents.pagesVersion().equals(pages.digest())) {
                throw ViewNotRestored.upgraded();
            }
            if (!contents.transients().equals(RecentTransients.NONE)) {
                transientsOf(view, contents.transients(), serialized).putInto(contents.viewMap());
            }
            view.getViewMap().putAll(contents.viewMap());
            view.saved = new SavedView(key, contents, serialized, texts.length);
            return contents.components();
        } catch (GeneralSecurityException e) {
            throw ViewNotRestored.expired();
        } catch (IOException | ClassNotFoundException | ClassCastException e) {
            LOG.log(Level.WARNING, e, () -> "The stored state of " + key.viewId() + " does not fit this version");
            throw ViewNotRestored.upgraded();
        }
    }

    /** Returns the token that restores the view. It stays the same for as long as the screen is open. */
    public String save(StoredViewRoot view, Object components) {
        SavedView before = view.saved;
        ViewKey key = before == null ? new ViewKey(Secrets.token(), username(), view.getViewId()) : before.key();
        ViewContents contents = new ViewContents(
                pages.digest(),
                before == null ? query() : before.contents().query(),
                components,
                new LinkedHashMap<>(view.getViewMap()),
                recent.replace(
                        before == null
                                ? RecentTransients.NONE
                                : before.contents().transients(),
                        TransientFields.of(view.getViewMap())));
        try {
            SerializedView now = SerializedView.of(contents);
            view.saved = new SavedView(key, contents, now, write(key, now, before));
            return key.token();
        } catch (IOException | GeneralSecurityException e) {
            throw new FacesException("The state of " + key.viewId() + " cannot be stored: " + e, e);
        }
    }

    /**
     * For a request that ends without rendering. Faces empties the view map when it leaves for another page, and then a
     * second click on Save must find nothing to save again.
     */
    public void leave(StoredViewRoot view) {
        SavedView saved = Objects.requireNonNull(view.saved);
        if (view.getViewMap().isEmpty()) {
            store.remove(saved.key().id());
        } else {
            save(view, saved.contents().components());
        }
    }

    /** Writes only what has changed, and returns the room that the long texts take. */
    private long write(ViewKey key, SerializedView now, @Nullable SavedView before)
            throws IOException, GeneralSecurityException {
        if (before != null && now.texts().equals(before.serialized().texts())) {
            if (!now.objects().equals(before.serialized().objects())) {
                store.replace(
                        key.id(), key.username(), key.encrypt(now.objects().array()), null, before.textBytes());
            }
            return before.textBytes();
        }
        byte[] content = key.encrypt(now.objects().array());
        byte[] texts = now.texts().isEmpty() ? new byte[0] : key.encrypt(now.textsAsBytes());
        if (before == null) {
            store.add(key.id(), key.username(), content, texts);
        } else {
            store.replace(key.id(), key.username(), content, texts, texts.length);
        }
        return texts.length;
    }

    private TransientFields transientsOf(StoredViewRoot view, String stamp, SerializedView serialized)
            throws IOException, ClassNotFoundException {
        TransientFields fields = recent.find(stamp).orElse(null);
        if (fields == null) {
            ViewContents spare = (ViewContents) serialized.read(this::inject);
            fields = TransientFields.readAgain(view, spare.viewMap(), spare.query());
            recent.put(stamp, fields);
        }
        return fields;
    }

    /** A posted form's fields are left out, since one may be a password. */
    private Map<String, List<String>> query() {
        Map<String, List<String>> query = new LinkedHashMap<>();
        if (request.getMethod().equals("GET")) {
            request.getParameterMap().forEach((name, values) -> query.put(name, List.of(values)));
        }
        return query;
    }

    private String username() {
        return AccountPrincipal.identityOf(request)
                .map(it -> it.profile().username())
                .orElse("");
    }

    private Object inject(Field field) {
        Annotation[] qualifiers = Stream.of(field.getAnnotations())
                .filter(it -> beans.isQualifier(it.annotationType()))
                .toArray(Annotation[]::new);
        Bean<?> bean = beans.resolve(beans.getBeans(field.getGenericType(), qualifiers));
        return beans.getReference(bean, field.getGenericType(), beans.createCreationalContext(bean));
    }
}
