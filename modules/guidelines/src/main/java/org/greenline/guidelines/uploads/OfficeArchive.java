package org.greenline.guidelines.uploads;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.greenline.kernel.BadInput;

/** What is checked of an Office file before anything in it is unpacked. */
public final class OfficeArchive {
    private static final int MOST_ENTRIES = 10_000;

    private OfficeArchive() {}

    /** Goes by the sizes that the archive declares, so a reader must still bound what it unpacks. */
    public static void check(ZipFile zip, long unpackedBytes, Supplier<BadInput> tooLarge) {
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        if (entries.size() > MOST_ENTRIES
                || entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > unpackedBytes) {
            throw tooLarge.get();
        }
        if (entries.stream().anyMatch(entry -> entry.getGeneralPurposeBit().usesEncryption())) {
            throw encrypted();
        }
    }

    /** Office keeps both its old formats and its encrypted new ones in a compound file. */
    public static boolean isEncryptedOfficeFile(byte[] compound) {
        try (POIFSFileSystem file = new POIFSFileSystem(new ByteArrayInputStream(compound))) {
            return file.getRoot().hasEntryCaseInsensitive("EncryptedPackage");
        } catch (IOException | RuntimeException e) {
            throw ImportLimits.damaged("Office file", "it cannot be opened");
        }
    }

    public static BadInput encrypted() {
        return ImportLimits.refusal("This file is encrypted with a password. Import a copy saved without one.");
    }
}
