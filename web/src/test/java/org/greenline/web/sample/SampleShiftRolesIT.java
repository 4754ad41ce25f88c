package org.greenline.web.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.ejb.EJBAccessException;
import jakarta.inject.Inject;
import org.greenline.kernel.Roles;
import org.greenline.sample.SampleShiftDesk;
import org.greenline.web.harness.ContainerTest;
import org.junit.jupiter.api.Test;

class SampleShiftRolesIT extends ContainerTest {
    @Inject
    SampleShiftDesk desk;

    @Test
    void aLiaisonMayNotStartIt() {
        assertThatThrownBy(() -> as("liaison", Roles.LIAISON, desk::start)).isInstanceOf(EJBAccessException.class);
        assertThat(as("admin", Roles.ADMIN, desk::running)).isFalse();
    }
}
