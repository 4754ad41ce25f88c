package org.greenline.web.viewstate;

import jakarta.faces.component.UIViewRoot;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The root of every view. Its view map is its own, where Faces would share one through the session. */
public class StoredViewRoot extends UIViewRoot {
    private final Map<String, Object> viewMap = new LinkedHashMap<>();

    /** How this request found the view in the database, or left it there. */
    @Nullable
    SavedView saved;

    @Override
    public Map<String, Object> getViewMap(boolean create) {
        return viewMap;
    }
}
