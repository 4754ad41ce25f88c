package org.greenline.web.review;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.greenline.review.impact.AffectedCalls;
import org.greenline.review.impact.ImpactDesk;
import org.jspecify.annotations.Nullable;
import org.primefaces.model.FilterMeta;
import org.primefaces.model.LazyDataModel;
import org.primefaces.model.SortMeta;

/** The calls that a preview found to differ, read a page at a time. */
@Dependent
public class ImpactCallList extends LazyDataModel<AffectedCalls.Row> {
    @Inject
    ImpactDesk desk;

    private long revision;
    private @Nullable Integer only;

    /** @param only the place of one difference; absent for all */
    void show(long revision, @Nullable Integer only) {
        this.revision = revision;
        this.only = only;
    }

    public @Nullable Integer getOnly() {
        return only;
    }

    /** Loading a page sets the count. */
    @Override
    public int count(Map<String, FilterMeta> filters) {
        return 0;
    }

    @Override
    public List<AffectedCalls.Row> load(
            int first, int size, Map<String, SortMeta> order, Map<String, FilterMeta> filters) {
        AffectedCalls page = desk.affected(revision, only, first, size);
        setRowCount(page.total());
        return page.rows();
    }
}
