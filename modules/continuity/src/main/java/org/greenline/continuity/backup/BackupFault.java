package org.greenline.continuity.backup;

/** Why a backup was not made or restored, as one line that tells the operator what to do. */
public final class BackupFault extends RuntimeException {

    private static final long serialVersionUID = 1L;

    BackupFault(String line) {
        super(line);
    }

    BackupFault(String line, Throwable cause) {
        super(line, cause);
    }
}
