package org.greenline.testlimits;

import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeoutException;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Interrupts and fails a jqwik property that outlasts a test's limit. Jupiter's timeout does not reach jqwik. */
public final class PropertyTimeLimit implements AroundPropertyHook {
    /** Shrinking runs the property again, and it may hang again. */
    private static final long INTERRUPT_EVERY_MILLIS = 50;

    private final Duration limit;

    public PropertyTimeLimit() {
        this(Duration.ofSeconds(Long.getLong("greenline.test.seconds", 300)));
    }

    public PropertyTimeLimit(Duration limit) {
        this.limit = limit;
    }

    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        Interrupter interrupter = new Interrupter(Thread.currentThread());
        Timer timer = new Timer("property time limit", true);
        timer.schedule(interrupter, limit.toMillis(), INTERRUPT_EVERY_MILLIS);
        PropertyExecutionResult result;
        boolean overran;
        try {
            result = property.execute();
        } finally {
            timer.cancel();
            overran = interrupter.stop();
        }
        if (!overran) {
            return result;
        }
        TimeoutException timeout = new TimeoutException("The property timed out after " + limit);
        result.throwable().ifPresent(timeout::addSuppressed);
        return result.mapToFailed(timeout);
    }

    private static final class Interrupter extends TimerTask {
        private final Thread thread;
        private boolean stopped;
        private boolean fired;

        Interrupter(Thread thread) {
            this.thread = thread;
        }

        @Override
        public synchronized void run() {
            if (!stopped) {
                fired = true;
                thread.interrupt();
            }
        }

        /** Returns whether it fired, and leaves no interrupt for the next test. */
        synchronized boolean stop() {
            stopped = true;
            Thread.interrupted();
            return fired;
        }
    }
}
