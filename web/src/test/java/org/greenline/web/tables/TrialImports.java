package org.greenline.web.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Inject;
import jakarta.transaction.UserTransaction;
import java.util.List;
import org.greenline.kernel.Roles;
import org.greenline.tables.Choices;
import org.greenline.tables.Outcome;
import org.greenline.tables.Report;
import org.greenline.tables.TableDesk;
import org.greenline.tables.files.Format;
import org.greenline.web.harness.ContainerTest;

/** Imports for real, in a transaction that is rolled back, so that the shared county stays as it was. */
abstract class TrialImports extends ContainerTest {
    @Inject
    TableDesk desk;

    @Inject
    UserTransaction transaction;

    void trial(Runnable work) throws Exception {
        transaction.begin();
        try {
            runAs("importer", Roles.ADMIN, work);
        } finally {
            transaction.rollback();
        }
    }

    Report take(String table, String text) {
        return take(table, text.getBytes(UTF_8));
    }

    Report take(String table, byte[] file) {
        return desk.take(table, desk.open(file), Choices.NONE);
    }

    Report preview(String table, String text) {
        return desk.preview(table, desk.open(text.getBytes(UTF_8)), Choices.NONE);
    }

    String export(String table) {
        return new String(desk.export(table, Format.CSV), UTF_8);
    }

    static List<String> said(Report report, Outcome outcome) {
        return report.rows().stream()
                .filter(entry -> entry.outcome() == outcome)
                .map(entry -> entry.row() + ": " + entry.detail())
                .toList();
    }
}
