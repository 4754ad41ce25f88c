package org.greenline.resources.files;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.resources.fleet.RegisterInput;
import org.greenline.resources.fleet.RegisterRows;
import org.greenline.schema.resources.Agency;
import org.greenline.tables.Column;
import org.greenline.tables.Rows;
import org.greenline.tables.Table;
import org.greenline.tables.Template;

/** Agencies in and out of files. */
@ApplicationScoped
class AgencyRows implements Table {
    private static final Column CODE =
            Column.required("code", "As the manual has it, such as SRS", "agency code", "macs id", "agency id", "id");
    private static final Column NAME = Column.required("name", "", "agency name", "agency", "department");

    @Inject
    RegisterRows registerRows;

    @Override
    public Template template() {
        return new Template(
                "agencies", "Agencies", 10, 1_000, "A row with a known code renames that agency.", List.of(CODE, NAME));
    }

    @Override
    public Stream<List<?>> rows() {
        return registerRows.agencies().all().stream().map(agency -> List.of(agency.code(), agency.name()));
    }

    @Override
    public Runnable plan(Rows rows) {
        AgencyList agencies = registerRows.agencies();
        List<Runnable> writes = new ArrayList<>();
        rows.each(row -> {
            String typed = RegisterInput.agencyCode(row.code(CODE));
            String name = row.text(NAME, 100);
            Agency held = agencies.coded(typed).orElse(null);
            String code = held == null ? typed : held.code();
            if (!row.repeats(code, code)
                    && row.settle(code, held == null ? null : List.of(code, held.name()), List.of(code, name))) {
                writes.add(held == null ? () -> registerRows.add(new Agency(code, name)) : () -> held.rename(name));
            }
        });
        return () -> registerRows.write(writes);
    }
}
