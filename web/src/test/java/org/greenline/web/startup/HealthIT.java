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
    void serverMetricsAreNotPublished() {
        assertThat(Api.fetch("/metrics").status()).isNotEqualTo(200);
    }
}
