package org.greenline.tables.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** A file that is written as it is made. It leaves the stream open. */
@FunctionalInterface
public interface Streamed {
    void writeTo(OutputStream out) throws IOException;

    /** For a caller that needs the whole of it. */
    static byte[] bytes(Streamed file) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            file.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }
}
