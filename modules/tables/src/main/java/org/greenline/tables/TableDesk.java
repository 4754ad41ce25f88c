package org.greenline.tables;

import static java.util.Comparator.comparingInt;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.NotFound;
import org.greenline.kernel.Roles;
import org.greenline.tables.files.Format;
import org.greenline.tables.files.TableFile;

/**
 * The service that imports and exports a centre's data as files, for admins. An import is one transaction: every row,
 * or none.
 */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class TableDesk {
    public record Listing(Template template, long rows, boolean canBeEmptied) implements Serializable {}

    @Inject
    Instance<Table> tables;

    public List<Listing> all() {
        return tables.stream()
                .sorted(comparingInt((Table table) -> table.template().order())
                        .thenComparing(table -> table.template().name()))
                .map(table -> new Listing(
                        table.template(), table.size(), table.emptying().isPresent()))
                .toList();
    }

    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public TableFile open(byte[] bytes) {
        return TableFile.read(bytes);
    }

    public Report preview(String name, TableFile file, Choices choices) {
        Table table = table(name);
        Rows rows = new Rows(table.template(), file, choices);
        table.plan(rows);
        return rows.report();
    }

    public Report take(String name, TableFile file, Choices choices) {
        return take(table(name), file, choices, planned -> {});
    }

    /** Refused unless the file would still do just what its preview showed. */
    public Report takeAsPreviewed(String name, TableFile file, Choices choices, Report preview) {
        return take(table(name), file, choices, planned -> {
            if (!planned.equals(preview)) {
                throw new Conflict("Nothing was imported: the stored data has changed since the preview."
                        + firstNews(planned, preview));
            }
        });
    }

    public byte[] export(String name, Format format) {
        Table table = table(name);
        Template template = table.template();
        if (!template.formats().contains(format)) {
            throw new BadInput("format", template.title() + " cannot be exported as " + format.extension() + ".");
        }
        return format.write(
                name,
                template.columns().stream().map(Column::name).toList(),
                table.rows().toList());
    }

    public void empty(String name) {
        table(name)
                .emptying()
                .orElseThrow(() -> new Conflict("These are removed one at a time, on their own screen."))
                .run();
    }

    private static Report take(Table table, TableFile file, Choices choices, Consumer<Report> check) {
        Rows rows = new Rows(table.template(), file, choices);
        Runnable changes = table.plan(rows);
        Report planned = rows.report();
        check.accept(planned);
        if (!planned.sound()) {
            throw new BadInput("file", "Nothing was imported. " + firstFault(planned));
        }
        if (planned.changes() > 0) {
            changes.run();
        }
        return rows.report();
    }

    private static String firstNews(Report planned, Report preview) {
        return planned.rows().stream()
                .filter(entry -> !preview.rows().contains(entry))
                .findFirst()
                .map(entry -> " Now, for %s: %s".formatted(entry.subject(), entry.detail()))
                .orElse("");
    }

    private Table table(String name) {
        return tables.stream()
                .filter(table -> table.template().name().equals(name))
                .findFirst()
                .orElseThrow(() -> new NotFound("There is no table of that name."));
    }

    private static String firstFault(Report report) {
        if (!report.faults().isEmpty()) {
            return String.join(" ", report.faults());
        }
        Report.Entry first = report.rows().get(0);
        long errors = report.count(Outcome.ERROR);
        return "Row " + first.row() + ": " + first.detail()
                + (errors > 1 ? " A preview lists the errors, %,d in all.".formatted(errors) : "");
    }
}
