package org.greenline.web.console;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.greenline.kernel.BadInput;
import org.jspecify.annotations.Nullable;

/** A file that was sent to be imported. */
public record Upload(Part part) {
    /** From a form's field called "file". */
    public static Upload of(@Nullable Part part) {
        if (part == null || Objects.toString(part.getSubmittedFileName(), "").isEmpty()) {
            throw new BadInput("file", "Choose a file.");
        }
        return new Upload(part);
    }

    /** From a route, where the file is the whole body. */
    public static byte[] bodyOf(HttpServletRequest request) throws IOException {
        byte[] file = request.getInputStream().readAllBytes();
        if (String.valueOf(request.getContentType()).startsWith("multipart/")
                && file.length > 1
                && file[0] == '-'
                && file[1] == '-') {
            throw new BadInput("file", "Send the file's bytes as the whole body, not as a part of a form.");
        }
        return file;
    }

    public String name() {
        return part.getSubmittedFileName();
    }

    public byte[] bytes() {
        try (InputStream in = part.getInputStream()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
