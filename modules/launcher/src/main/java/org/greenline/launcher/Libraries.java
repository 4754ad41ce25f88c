package org.greenline.launcher;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The WAR's libraries, unpacked for a command that needs no server. */
final class Libraries implements AutoCloseable {

    private final Path folder;
    private final URLClassLoader loader;
    private final ClassLoader before = Thread.currentThread().getContextClassLoader();

    private Libraries(Path folder, List<URL> jars) {
        this.folder = folder;
        loader = new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        Thread.currentThread().setContextClassLoader(loader);
    }

    static Libraries unpack() throws IOException {
        Path folder = Files.createTempDirectory("greenline");
        List<URL> jars = new ArrayList<>();
        try (ZipInputStream war = new ZipInputStream(new BufferedInputStream(Server.resource(Server.WAR)))) {
            for (ZipEntry entry = war.getNextEntry(); entry != null; entry = war.getNextEntry()) {
                if (entry.getName().matches("WEB-INF/lib/.*\\.jar")) {
                    Path jar = folder.resolve(jars.size() + ".jar");
                    Files.copy(war, jar);
                    jars.add(jar.toUri().toURL());
                }
            }
        }
        return new Libraries(folder, jars);
    }

    Class<?> load(String name) throws ClassNotFoundException {
        return loader.loadClass(name);
    }

    @Override
    public void close() throws IOException {
        Thread.currentThread().setContextClassLoader(before);
        loader.close();
        try {
            DataFolder.delete(folder);
        } catch (IOException stillOpen) {
            // Windows keeps a jar that a driver has read from. The command itself is done.
        }
    }
}
