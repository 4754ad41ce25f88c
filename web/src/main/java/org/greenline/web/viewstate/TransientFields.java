package org.greenline.web.viewstate;

import jakarta.faces.component.UIViewAction;
import jakarta.faces.component.UIViewRoot;
import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import jakarta.faces.view.ViewMetadata;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.Part;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a view's beans have read and do not store: their {@code transient} fields. A node remembers them for its recent
 * views, and otherwise reads them again. Text and uploads are not remembered, so a password lasts one request.
 *
 * @param values by the bean's key in the view map
 */
record TransientFields(Map<String, Map<Field, Object>> values) {
    static TransientFields of(Map<String, Object> viewMap) {
        Map<String, Map<Field, Object>> values = new HashMap<>();
        viewMap.forEach((key, bean) -> {
            for (Field field : BeanFields.of(bean)) {
                Object value = Modifier.isTransient(field.getModifiers()) && !InjectedFields.isInjected(field)
                        ? BeanFields.get(field, bean)
                        : null;
                if (value != null && !(value instanceof CharSequence || value instanceof Part)) {
                    values.computeIfAbsent(key, it -> new HashMap<>()).put(field, value);
                }
            }
        });
        return new TransientFields(values);
    }

    /** Runs the page's view actions, as its address first did, on beans that are then thrown away. */
    static TransientFields readAgain(UIViewRoot view, Map<String, Object> spareBeans, Map<String, List<String>> query) {
        FacesContext faces = FacesContext.getCurrentInstance();
        ExternalContext external = faces.getExternalContext();
        HttpServletRequest request = (HttpServletRequest) external.getRequest();
        view.getViewMap().putAll(spareBeans);
        external.setRequest(new FirstRequest(request, query));
        try {
            for (UIViewAction action : ViewMetadata.getViewActions(view)) {
                if (action.isRendered()) {
                    action.getActionExpression().invoke(faces.getELContext(), null);
                }
            }
            return of(view.getViewMap());
        } finally {
            external.setRequest(request);
            // If what the page showed has gone since, its message says so; a 404 would hide that message.
            external.setResponseStatus(200);
            view.getViewMap().clear();
        }
    }

    void putInto(Map<String, Object> viewMap) {
        viewMap.forEach((key, bean) ->
                values.getOrDefault(key, Map.of()).forEach((field, value) -> BeanFields.set(field, bean, value)));
    }

    private static final class FirstRequest extends HttpServletRequestWrapper {
        private final Map<String, String[]> parameters = new HashMap<>();

        FirstRequest(HttpServletRequest request, Map<String, List<String>> query) {
            super(request);
            query.forEach((name, values) -> parameters.put(name, values.toArray(String[]::new)));
        }

        @Override
        public @Nullable String getParameter(String name) {
            String[] values = parameters.get(name);
            return values == null ? null : values[0];
        }

        @Override
        public String @Nullable [] getParameterValues(String name) {
            return parameters.get(name);
        }

        @Override
        public Enumeration<String> getParameterNames() {
            return Collections.enumeration(parameters.keySet());
        }

        @Override
        public Map<String, String[]> getParameterMap() {
            return parameters;
        }
    }
}
