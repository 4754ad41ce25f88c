package org.greenline.launcher;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.stream.Stream;

/** The data folder, held by one server at a time. The system frees the lock however the process ends. */
final class DataFolder implements AutoCloseable {

    private static final String LOCK = "greenline.lock";

    private final Path root;
    private final FileChannel lock;

    private DataFolder(Path root, FileChannel lock) {
        this.root = root;
        this.lock = lock;
    }

    static DataFolder claim(Path root) {
        try {
            create(root);
            FileChannel lock = FileChannel.open(root.resolve(LOCK), CREATE, WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw new CannotStart("Another Greenline is using the data folder " + root
                        + ". Stop it, or set GREENLINE_DATA to another folder.");
            }
            return new DataFolder(root, lock);
        } catch (FileAlreadyExistsException e) {
            throw new CannotStart("GREENLINE_DATA must be a folder, and " + e.getFile() + " is a file.");
        } catch (AccessDeniedException e) {
            throw new CannotStart("No permission to write " + e.getFile() + ". Set GREENLINE_DATA to another folder.");
        } catch (IOException e) {
            throw new CannotStart("Cannot use the data folder " + root + ": " + e.getMessage());
        }
    }

    Path logs() throws IOException {
        return Files.createDirectories(root.resolve("logs"));
    }

    /** An empty place to unpack the server. Emptied at each start, so that a killed run leaves no litter. */
    Path freshScratch() throws IOException {
        Path scratch = root.resolve("greenline.unpacked");
        if (Files.exists(scratch)) {
            delete(scratch);
        }
        return Files.createDirectory(scratch);
    }

    static boolean isInUse(Path root) throws IOException {
        try (FileChannel lock = FileChannel.open(root.resolve(LOCK), WRITE)) {
            return lock.tryLock() == null;
        } catch (NoSuchFileException neverUsed) {
            return false;
        }
    }

    static void delete(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    /** A new folder is its owner's alone, since it will hold callers' details. */
    private static void create(Path root) throws IOException {
        if (Files.isDirectory(root)) {
            return;
        }
        Files.createDirectories(root);
        if (root.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwx------"));
        }
    }
}
