package org.greenline.web.viewstate;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.ServletContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.access.Secrets;

/**
 * A digest of every Facelets file. A generated id follows from a component's place in its file, so after a page has
 * changed, an old screen's Edit button could be taken for Remove.
 */
@ApplicationScoped
public class PagesVersion {
    @Inject
    ServletContext application;

    private String digest;

    @PostConstruct
    void read() {
        digest = Secrets.digest(filesIn("/")
                .filter(path -> path.endsWith(".xhtml"))
                .sorted()
                .map(this::contentOf)
                .toArray(byte[][]::new));
    }

    public String digest() {
        return digest;
    }

    private Stream<String> filesIn(String folder) {
        Set<String> paths = folder.equals("/WEB-INF/classes/") ? null : application.getResourcePaths(folder);
        return paths == null
                ? Stream.empty()
                : paths.stream().flatMap(path -> path.endsWith("/") ? filesIn(path) : Stream.of(path));
    }

    private byte[] contentOf(String path) {
        try (InputStream in = application.getResourceAsStream(path)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
