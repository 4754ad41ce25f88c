package org.greenline.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.greenline.kernel.Position;
import org.greenline.tables.files.TableFile;

/** A small table with a column of each sort, and what it made of a file. */
record Hydrants(List<List<?>> read, Report report) {
    static final Column NUMBER = Column.required("number", "", "no");
    static final Column NAME = Column.optional("name", "");
    static final Column LAT = Column.latitude(true);
    static final Column LON = Column.longitude(true);
    static final Template TEMPLATE = new Template("hydrants", "Hydrants", 1, 300, "", List.of(NUMBER, NAME, LAT, LON));

    static Hydrants in(String text) {
        return in(text.getBytes(UTF_8), Choices.NONE);
    }

    static Hydrants in(byte[] file, Choices choices) {
        Rows rows = new Rows(TEMPLATE, TableFile.read(file), choices);
        List<List<?>> read = new ArrayList<>();
        rows.each(row -> {
            Position at = row.requiredPosition(LAT, LON);
            String number = row.code(NUMBER);
            List<?> cells = List.of(number, row.text(NAME, 100), at.lat(), at.lon());
            if (!row.repeats(number, number) && row.settle(number, null, cells)) {
                read.add(cells);
            }
        });
        return new Hydrants(read, rows.report());
    }

    List<String> said(Outcome outcome) {
        return report.rows().stream()
                .filter(entry -> entry.outcome() == outcome)
                .map(entry -> entry.row() + ": " + entry.detail())
                .toList();
    }
}
