package org.greenline.web.eventtypes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.ejb.EJBAccessException;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Map;
import org.greenline.eventtypes.AdviceDesk;
import org.greenline.eventtypes.FireSeason;
import org.greenline.eventtypes.FireSeasonChanged;
import org.greenline.eventtypes.FireSeasonDesk;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.Roles;
import org.greenline.web.harness.ContainerTest;
import org.junit.jupiter.api.Test;

public class FireSeasonIT extends ContainerTest {
    @Inject
    FireSeason season;

    @Inject
    FireSeasonDesk desk;

    @Inject
    AdviceDesk advice;

    @Test
    void aDeclarationIsLoggedAndTurnsTheAdviceUntilItIsEnded() {
        Instant declaredAt;
        runAs("night-supervisor", Roles.SUPERVISOR, () -> desk.declare("CAL FIRE", "Early this year."));
        try {
            FireSeasonChanged line = as("liaison", Roles.LIAISON, desk::log).get(0);
            declaredAt = line.at();
            assertThat(line)
                    .isEqualTo(new FireSeasonChanged(
                            true, declaredAt, "night-supervisor", "CAL FIRE", "Early this year."));
            assertThat(grassFire(null)).isEqualTo("VEG");
        } finally {
            runAs("night-supervisor", Roles.SUPERVISOR, () -> desk.end("Duty chief", ""));
        }

        assertThat(grassFire(null)).isEqualTo("VEG-WINTER");
        assertThat(grassFire(declaredAt)).isEqualTo("VEG");
    }

    @Test
    void aSeasonThatIsNotDeclaredCannotBeEnded() {
        assertThatThrownBy(() -> runAs("supervisor", Roles.SUPERVISOR, () -> desk.end("Duty chief", "")))
                .isInstanceOf(Conflict.class);
    }

    @Test
    void onlyASupervisorDeclares() {
        assertThatThrownBy(() -> runAs("dispatcher", Roles.DISPATCHER, () -> desk.declare("CAL FIRE", "")))
                .isInstanceOf(EJBAccessException.class);
        assertThat(season.declared()).isFalse();
    }

    private String grassFire(Instant asOf) {
        return as("dispatcher", Roles.DISPATCHER, () -> advice.advise("grass fire", Map.of(), null, asOf))
                .candidates()
                .get(0)
                .code()
                .text();
    }
}
