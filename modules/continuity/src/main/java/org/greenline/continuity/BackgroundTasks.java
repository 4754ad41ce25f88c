package org.greenline.continuity;

import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import org.greenline.continuity.backup.BackupRequests;

/** The chores that cannot wait for a request. */
@Singleton
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class BackgroundTasks {

    @Inject
    NoticeListener listener;

    @Inject
    BackupRequests backups;

    @Schedule(hour = "*", minute = "*", second = "*", persistent = false)
    void everySecond() {
        listener.keepListening();
        backups.answer();
    }
}
