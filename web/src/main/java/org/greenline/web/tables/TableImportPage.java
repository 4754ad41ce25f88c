package org.greenline.web.tables;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.faces.context.FacesContext;
import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.Part;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.NotFound;
import org.greenline.tables.Choices;
import org.greenline.tables.Outcome;
import org.greenline.tables.Report;
import org.greenline.tables.Rows;
import org.greenline.tables.TableDesk;
import org.greenline.tables.Template;
import org.greenline.tables.files.TableFile;
import org.greenline.web.console.ButtonParameters;
import org.greenline.web.console.Forms;
import org.greenline.web.console.Upload;
import org.jspecify.annotations.Nullable;

/** Upload a file, match its columns, read what it would do, and import it. */
@Named
@ViewScoped
public class TableImportPage implements Serializable {
    @Inject
    TableDesk desk;

    @Inject
    Forms forms;

    private @Nullable Template table;
    private transient @Nullable Part file;
    private @Nullable TableFile opened;
    private String fileName = "";
    private String sheet = "";
    private String headerRow = "";
    private final Map<String, String> columns = new HashMap<>();
    private final Map<String, String> values = new HashMap<>();
    private Choices previewed = Choices.NONE;
    private @Nullable Report report;

    public void load() {
        String name = ButtonParameters.text("table");
        table = desk.all().stream()
                .map(TableDesk.Listing::template)
                .filter(template -> template.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new NotFound("There is no table of that name."));
    }

    public void upload() {
        forms.attempt(() -> {
            Upload upload = Upload.of(file);
            opened = desk.open(upload.bytes());
            fileName = upload.name();
            show(Choices.NONE);
        });
    }

    public void preview() {
        forms.attempt(() -> show(choices()));
    }

    /** Imports only what has been previewed: after a change of columns, it shows the new preview instead. */
    public @Nullable String take() {
        Choices seen = previewed;
        boolean done = forms.attempt(() -> {
            if (choices().equals(seen)) {
                takeAsPreviewed();
            } else {
                show(choices());
                forms.confirm("The columns have changed. Check the new preview, then import.");
            }
        });
        if (!done || opened != null) {
            return null;
        }
        Report taken = requireNonNull(report);
        forms.confirm("Imported %s: %,d new, %,d changed, %,d skipped."
                .formatted(
                        fileName,
                        taken.count(Outcome.ADDED),
                        taken.count(Outcome.CHANGED),
                        taken.count(Outcome.SKIPPED)));
        FacesContext.getCurrentInstance().getExternalContext().getFlash().setKeepMessages(true);
        return taken.draft() == null
                ? "/tables/tables.xhtml?faces-redirect=true"
                : "/guidelines/draft.xhtml?faces-redirect=true&id=" + taken.draft();
    }

    private void takeAsPreviewed() {
        try {
            report = desk.takeAsPreviewed(getTable().name(), requireNonNull(opened), previewed, requireNonNull(report));
            opened = null;
        } catch (Conflict stale) {
            Report shown = report;
            show(previewed);
            throw Objects.equals(shown, report)
                    ? stale
                    : new Conflict(stale.getMessage() + " Check the new preview, then import.");
        }
    }

    /** The columns that were chosen under one row of headings mean nothing under another. */
    private Choices choices() {
        Integer row = Choices.headerRow(headerRow);
        if (!sheet.equals(previewed.sheet())) {
            return new Choices(sheet, null, Map.of(), typed(values));
        }
        return new Choices(
                sheet, row, Objects.equals(row, previewed.headerRow()) ? typed(columns) : Map.of(), typed(values));
    }

    private void show(Choices choices) {
        report = desk.preview(getTable().name(), requireNonNull(opened), choices);
        Report.Layout layout = report.layout();
        sheet = layout.sheet();
        headerRow = String.valueOf(layout.headerRow());
        getTable().columns().forEach(column -> {
            columns.put(column.name(), Objects.toString(layout.columns().get(column.name()), ""));
            values.putIfAbsent(column.name(), "");
        });
        previewed = new Choices(sheet, Choices.headerRow(headerRow), typed(columns), typed(values));
    }

    private static Map<String, String> typed(Map<String, String> fields) {
        Map<String, String> typed = new HashMap<>();
        fields.forEach((name, text) -> typed.put(name, requireNonNullElse(text, "")));
        return typed;
    }

    public List<SelectItem> getHeadings() {
        List<String> headings = requireNonNull(report).layout().headings();
        return IntStream.rangeClosed(1, headings.size())
                .mapToObj(number -> new SelectItem(String.valueOf(number), number + ". " + headings.get(number - 1)))
                .toList();
    }

    public List<Outcome> getOutcomes() {
        return Arrays.stream(Outcome.values())
                .filter(outcome -> requireNonNull(report).count(outcome) > 0)
                .toList();
    }

    public boolean isCutShort() {
        return getOutcomes().stream()
                .anyMatch(
                        it -> it != Outcome.UNCHANGED && requireNonNull(report).count(it) > Rows.LISTED);
    }

    public Template getTable() {
        return requireNonNull(table);
    }

    public @Nullable Report getReport() {
        return report;
    }

    public String getFileName() {
        return fileName;
    }

    public Map<String, String> getColumns() {
        return columns;
    }

    public Map<String, String> getValues() {
        return values;
    }

    public @Nullable Part getFile() {
        return file;
    }

    public void setFile(@Nullable Part file) {
        this.file = file;
    }

    public String getSheet() {
        return sheet;
    }

    public void setSheet(@Nullable String sheet) {
        this.sheet = requireNonNullElse(sheet, "");
    }

    public String getHeaderRow() {
        return headerRow;
    }

    public void setHeaderRow(@Nullable String headerRow) {
        this.headerRow = requireNonNullElse(headerRow, "");
    }
}
