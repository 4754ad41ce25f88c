package org.greenline.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.ejb.EJBAccessException;
import jakarta.ejb.EJBException;
import jakarta.persistence.OptimisticLockException;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.NotFound;
import org.junit.jupiter.api.Test;

class ProblemTest {

    @Test
    void aRefusalIsFoundUnderTheContainersWrappers() {
        assertThat(Problem.causedBy(new RuntimeException(new EJBException(new BadInput("lat", "Too far north.")))))
                .isEqualTo(new Problem("about:blank", "Unprocessable Content", 422, "Too far north.", "lat"));
        assertThat(Problem.causedBy(new EJBException(new NotFound("No."))).status())
                .isEqualTo(404);
        assertThat(Problem.causedBy(new EJBAccessException()).status()).isEqualTo(403);
        assertThat(Problem.causedBy(new EJBException(new OptimisticLockException()))
                        .status())
                .isEqualTo(409);
    }

    @Test
    void aFaultOfOursSaysNothingOfItsCause() {
        Problem problem = Problem.causedBy(new IllegalStateException("select * from account"));
        assertThat(problem.status()).isEqualTo(500);
        assertThat(problem.toString()).doesNotContain("select", "IllegalState");
    }
}
