package org.greenline.testlimits;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import net.jqwik.api.Example;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

class PropertyTimeLimitTest {

    @Example
    void everyPropertyRunsUnderTheLimit() {
        assertThat(Arrays.stream(new Throwable().getStackTrace()).map(StackTraceElement::getClassName))
                .contains(PropertyTimeLimit.class.getName());
    }

    @Example
    @AddLifecycleHook(ExpectsATimeout.class)
    boolean aPropertyThatHangsIsInterruptedAndFails() throws InterruptedException {
        return new CountDownLatch(1).await(1, TimeUnit.MINUTES);
    }

    static class ExpectsATimeout implements AroundPropertyHook {
        @Override
        public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
            PropertyExecutionResult result =
                    new PropertyTimeLimit(Duration.ofMillis(1)).aroundProperty(context, property);

            assertThat(result.status()).isEqualTo(PropertyExecutionResult.Status.FAILED);
            assertThat(result.throwable()).containsInstanceOf(TimeoutException.class);
            assertThat(Thread.currentThread().isInterrupted()).isFalse();
            return result.mapToSuccessful();
        }
    }
}
