package org.greenline.web.viewstate;

import jakarta.faces.context.FacesContext;
import jakarta.faces.render.RenderKit;
import jakarta.faces.render.RenderKitFactory;
import jakarta.faces.render.RenderKitWrapper;
import jakarta.faces.render.ResponseStateManager;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Installs {@link StoredResponseState}, which Faces takes from the render kit. */
public class StoredStateRenderKits extends RenderKitFactory {
    public StoredStateRenderKits(RenderKitFactory wrapped) {
        super(wrapped);
    }

    @Override
    public @Nullable RenderKit getRenderKit(FacesContext faces, String id) {
        RenderKit kit = getWrapped().getRenderKit(faces, id);
        return kit == null
                ? null
                : new RenderKitWrapper(kit) {
                    @Override
                    public ResponseStateManager getResponseStateManager() {
                        return new StoredResponseState(super.getResponseStateManager());
                    }
                };
    }

    @Override
    public void addRenderKit(String id, RenderKit kit) {
        getWrapped().addRenderKit(id, kit);
    }

    @Override
    public Iterator<String> getRenderKitIds() {
        return getWrapped().getRenderKitIds();
    }
}
