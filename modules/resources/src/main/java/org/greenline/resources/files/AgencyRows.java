package org.greenline.resources.files;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.resources.fleet.AskFirstChanges;
import org.greenline.resources.fleet.RegisterInput;
import org.greenline.resources.fleet.RegisterRows;
import org.greenline.schema.resources.Agency;
import org.greenline.tables.CellValues;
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

    private static final Column ASK_FIRST =
            Column.optional("ask_first", "Yes where its own centre must agree before its units go");

    @Inject
    RegisterRows registerRows;

    @Inject
    AskFirstChanges askFirstChanges;

    @Override
    public Template template() {
        return new Template(
                "agencies",
                "Agencies",
                10,
                1_000,
                "A row with a known code changes that agency.",
                List.of(CODE, NAME, ASK_FIRST));
    }

    @Override
    public Stream<List<?>> rows() {
        return registerRows.agencies().all().stream().map(AgencyRows::cells);
    }

    @Override
    public Runnable plan(Rows rows) {
        AgencyList agencies = registerRows.agencies();
        List<Runnable> writes = new ArrayList<>();
        List<Agency> concerned = new ArrayList<>();
        rows.each(row -> {
            String typed = RegisterInput.agencyCode(row.code(CODE));
            String name = row.text(NAME, 100);
            Agency held = agencies.coded(typed).orElse(null);
            String code = held == null ? typed : held.code();
            boolean askFirst = row.has(ASK_FIRST) ? row.flag(ASK_FIRST) : held != null && held.askFirst();
            if (!row.repeats(code, code)
                    && row.settle(
                            code,
                            held == null ? null : cells(held),
                            List.of(code, name, CellValues.yesOrNo(askFirst)))) {
                Agency agency = held == null ? new Agency(code, name) : held;
                if (askFirst || agency.askFirst()) {
                    concerned.add(agency);
                }
                writes.add(() -> {
                    agency.rename(name);
                    agency.askFirst(askFirst);
                    registerRows.add(agency);
                });
            }
        });
        return () -> {
            registerRows.write(writes);
            if (!concerned.isEmpty()) {
                askFirstChanges.announce(concerned);
            }
        };
    }

    private static List<?> cells(Agency agency) {
        return List.of(agency.code(), agency.name(), CellValues.yesOrNo(agency.askFirst()));
    }
}
