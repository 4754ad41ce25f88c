package org.greenline.web.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.greenline.kernel.Roles.ADMIN;
import static org.greenline.kernel.Roles.LIAISON;

import jakarta.ejb.EJBAccessException;
import jakarta.inject.Inject;
import java.time.Clock;
import org.greenline.guidelines.drafting.DraftingDesk;
import org.greenline.kernel.Conflict;
import org.greenline.review.Period;
import org.greenline.review.impact.ImpactDesk;
import org.greenline.web.harness.ContainerTest;
import org.junit.jupiter.api.Test;

class ImpactDeskIT extends ContainerTest {
    @Inject
    DraftingDesk drafting;

    @Inject
    ImpactDesk desk;

    @Inject
    Clock clock;

    @Test
    void aDraftWithAFaultOrAnApprovedRevisionIsNotRunAndALiaisonSeesNoPreview() {
        Period period = Period.of(null, null, clock);
        long empty = as("admin", ADMIN, () -> drafting.startDocument("T-IMPACT", "Sample", "Chair\nDirector"));
        try {
            assertThatThrownBy(() -> runAs("admin", ADMIN, () -> desk.start(empty, period)))
                    .isInstanceOf(Conflict.class)
                    .hasMessageContaining("fault");
            assertThatThrownBy(() -> runAs("admin", ADMIN, () -> desk.start(desk.idOf("RC", 1), period)))
                    .isInstanceOf(Conflict.class)
                    .hasMessageContaining("approved");
            assertThat(as("admin", ADMIN, () -> desk.latest(empty))).isEmpty();
            assertThatThrownBy(() -> as("liaison", LIAISON, () -> desk.kept(empty)))
                    .isInstanceOf(EJBAccessException.class);
        } finally {
            runAs("admin", ADMIN, () -> drafting.discard(empty));
        }
    }
}
