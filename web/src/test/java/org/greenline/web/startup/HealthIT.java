package org.greenline.web.startup;

import static org.assertj.core.api.Assertions.assertThat;

import org.greenline.web.harness.Api;
import org.greenline.web.harness.ApiTest;
import org.junit.jupiter.api.Test;

class HealthIT extends ApiTest {

    @Test
    void readinessNeedsNoSignInAndCoversTheDatabase() {
        assertThat(Api.fetch("/health/ready").expect(200).at("/checks/0/name").asString())
                .isEqualTo("database");
    }

    @Test
    void metricsNeedATokenAndCoverTheOutboxAndLatency() {
        assertThat(Api.fetch("/metrics").status()).isEqualTo(401);
        Api.as("chair").get("/units").ok();

        assertThat(Api.as("chair").getOutside("/metrics").body())
                .containsPattern("greenline_outbox_age_seconds\\{.*} \\d")
                .containsPattern("greenline_request_seconds\\{.*kind=\"api_read\".*quantile=\"0.95\".*} \\d")
                .contains("greenline_outbox_failed", "greenline_consoles", "memory_usedHeap");
    }
}
