package org.greenline.testlimits;

import java.lang.management.ManagementFactory;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;

/**
 * Ends a test JVM, with every process that it started, just before Surefire's own limit. Surefire would kill the JVM
 * alone, and leave its servers and browsers running.
 */
public final class ForkTimeLimit implements LauncherSessionListener {
    private static final long LEAD_SECONDS = 10;

    @Override
    public void launcherSessionOpened(LauncherSession session) {
        Long seconds = Long.getLong("greenline.fork.seconds");
        if (seconds == null) {
            return;
        }
        long left = TimeUnit.SECONDS.toMillis(seconds - LEAD_SECONDS)
                - ManagementFactory.getRuntimeMXBean().getUptime();
        TimerTask end = new TimerTask() {
            @Override
            public void run() {
                System.err.println("The tests did not end within their limit of " + seconds + " s.");
                ProcessHandle.current().descendants().toList().forEach(ProcessHandle::destroyForcibly);
                System.exit(1);
            }
        };
        new Timer("fork time limit", true).schedule(end, Math.max(0, left));
    }
}
