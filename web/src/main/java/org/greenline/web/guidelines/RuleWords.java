package org.greenline.web.guidelines;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.greenline.guidelines.DisplayNames;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleText;

/** Rules and their kinds in plain words, for the pages. */
@Named
@ApplicationScoped
public class RuleWords {
    @Inject
    RuleCatalogue catalogue;

    public String describe(RuleText rule) {
        return catalogue.describe(rule);
    }

    public String kindName(String kind) {
        return catalogue.labelOf(kind);
    }

    public String label(String name) {
        return DisplayNames.of(name);
    }

    /** A view is stored between requests, so it holds this bean and not the catalogue itself. */
    public RuleCatalogue catalogue() {
        return catalogue;
    }
}
