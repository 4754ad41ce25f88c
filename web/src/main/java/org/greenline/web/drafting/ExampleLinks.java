package org.greenline.web.drafting;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.greenline.review.examples.ExampleDesk;

/** Tells the incident's screen whether its call can be made an example. */
@Named
@ApplicationScoped
public class ExampleLinks {

    @Inject
    ExampleDesk desk;

    public boolean offeredFor(long incident) {
        return desk.wasOverridden(incident);
    }
}
