package org.greenline.accountability.rules;

import org.greenline.guidelines.forms.PickList;

/** The benchmarks that an incident can reach. */
public final class BenchmarkList implements PickList {
    @Override
    public String noun() {
        return "a benchmark";
    }
}
