package org.greenline.review.statistics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import java.util.List;
import org.greenline.review.Period;
import org.greenline.review.statistics.Statistics.Breakdown;
import org.greenline.review.statistics.Statistics.Processing;
import org.greenline.review.statistics.Statistics.Times;
import org.greenline.tables.files.Format;
import org.greenline.tables.files.Streamed;
import org.greenline.tables.files.TableFile;
import org.junit.jupiter.api.Test;

class StatisticsSheetTest {
    private static final Times TIMED = new Times(50L, 90L, 10, 2, 80, 8);
    private static final Times UNTIMED = new Times(null, null, 0, 7, 240, 0);

    private final StatisticsSheet sheet = new StatisticsSheet(
            new Statistics(
                    7,
                    0,
                    List.of(),
                    List.of(),
                    new Processing(60, 0, 0, 0, null, List.of(), null),
                    List.of(),
                    List.of(),
                    new StatisticsFilter("", "", "MED", ""),
                    12,
                    3.5,
                    TIMED,
                    UNTIMED,
                    UNTIMED,
                    List.of(new Breakdown("007", "=1+1, Peña", 7, 12, 3.5, TIMED, UNTIMED, UNTIMED)),
                    List.of(),
                    List.of()),
            Period.openEnded("2026-06-01", "2026-06-30", ZoneOffset.UTC),
            ZoneOffset.UTC);

    @Test
    void theCsvHasNoFormulaAndNoZeroForATimeThatWasNotMeasured() {
        assertThat(new String(bytes(Format.CSV), UTF_8).lines())
                .hasSize(3)
                .endsWith("agency,007,\"'=1+1, Peña\",7,12,3.5,50,90,80,8,10,2,,,240,0,0,7,,,240,0,0,7,"
                        + "2026-06-01,2026-06-30,,,MED,,no");
    }

    @Test
    void theWorkbookKeepsCodesAndNamesAsText() {
        assertThat(TableFile.read(bytes(Format.XLSX))
                        .grids()
                        .get(0)
                        .top(3)
                        .get(2)
                        .cells())
                .startsWith("agency", "007", "=1+1, Peña", "7", "12", "3.5");
    }

    private byte[] bytes(Format format) {
        return Streamed.bytes(out -> sheet.write(format, out));
    }
}
