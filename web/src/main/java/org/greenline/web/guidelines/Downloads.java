package org.greenline.web.guidelines;

import java.io.ByteArrayInputStream;
import org.primefaces.model.DefaultStreamedContent;
import org.primefaces.model.StreamedContent;

/** Files that a page hands to the browser. */
public final class Downloads {

    private Downloads() {}

    public static StreamedContent of(String name, String type, byte[] content) {
        return DefaultStreamedContent.builder().name(name).contentType(type).stream(
                        () -> new ByteArrayInputStream(content))
                .build();
    }
}
