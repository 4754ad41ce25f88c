package org.greenline.web.viewstate;

import jakarta.enterprise.context.NormalScope;
import jakarta.enterprise.context.spi.Context;
import jakarta.enterprise.context.spi.Contextual;
import jakarta.enterprise.context.spi.CreationalContext;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.AfterBeanDiscovery;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.Extension;
import jakarta.enterprise.inject.spi.ProcessBeanAttributes;
import jakarta.faces.context.FacesContext;
import jakarta.faces.view.ViewScoped;
import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps every {@code @ViewScoped} bean in the view map, and so in the database, where Faces would keep it in the
 * session. Each request works on its own copy, and {@code @PreDestroy} is never called.
 */
public class StoredViewScope implements Extension {
    /** Stands in for {@code @ViewScoped}, whose own context cannot be replaced. */
    @NormalScope(passivating = true)
    @Retention(RetentionPolicy.RUNTIME)
    public @interface InViewMap {}

    void moveBean(@Observes ProcessBeanAttributes<?> bean) {
        if (bean.getBeanAttributes().getScope() == ViewScoped.class) {
            bean.configureBeanAttributes().scope(InViewMap.class);
        }
    }

    void addContext(@Observes AfterBeanDiscovery discovery) {
        discovery.addContext(new ViewMapContext());
    }

    private static final class ViewMapContext implements Context {
        @Override
        public Class<? extends Annotation> getScope() {
            return InViewMap.class;
        }

        @Override
        public boolean isActive() {
            FacesContext faces = FacesContext.getCurrentInstance();
            return faces != null && faces.getViewRoot() != null;
        }

        @Override
        public <T> T get(Contextual<T> bean, CreationalContext<T> creation) {
            T instance = get(bean);
            if (instance == null) {
                instance = bean.create(creation);
                viewMap().put(keyOf(bean), instance);
            }
            return instance;
        }

        @Override
        @SuppressWarnings("unchecked") // Only this bean's instance is put under its key.
        public <T> @Nullable T get(Contextual<T> bean) {
            return (T) viewMap().get(keyOf(bean));
        }

        private static Map<String, Object> viewMap() {
            return FacesContext.getCurrentInstance().getViewRoot().getViewMap();
        }

        /** The container's own id for a bean may differ from one start to the next. */
        private static String keyOf(Contextual<?> contextual) {
            Bean<?> bean = (Bean<?>) contextual;
            return bean.getBeanClass().getName() + " " + bean.getName();
        }
    }
}
