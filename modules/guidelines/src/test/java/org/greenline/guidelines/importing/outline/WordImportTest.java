package org.greenline.guidelines.importing.outline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.time.LocalDate;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.XWPFAbstractNum;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFNumbering;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFStyle;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.junit.jupiter.api.Test;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTAbstractNum;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTLvl;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTNumLvl;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyle;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STNumberFormat;

class WordImportTest {
    private final XWPFDocument word = new XWPFDocument();
    private final XWPFNumbering numbering = word.createNumbering();
    private int schemes;

    @Test
    void automaticDecimalNumbersAreCountedFromTheirStart() throws IOException {
        word.createHeader(HeaderFooterType.DEFAULT)
                .createParagraph()
                .createRun()
                .setText("Policy 19\tRevised: May 22, 2025");
        word.createParagraph().createRun().setText("Move-ups");
        BigInteger list = list(19, "decimal %1", "decimal %1.%2", "decimal %1.%2.%3");
        item(list, 1, "An empty station is covered.");
        item(list, 2, "The nearest engine moves.");
        item(list(1, "bullet -"), 0, "By day");
        item(list, 1, "It returns when released.");
        Outline outline = imported();

        assertThat(Found.tree(outline)).containsExactly("19.1", "·19.1.1", "19.2");
        assertThat(Found.text(outline, "19.1.1")).isEqualTo("The nearest engine moves.\n\n- By day");
        assertThat(outline.number()).isEqualTo("19");
        assertThat(outline.title()).isEqualTo("Move-ups");
        assertThat(outline.date()).isEqualTo(LocalDate.of(2025, 5, 22));
    }

    @Test
    void numbersComeThroughStylesAndAListCanRestart() throws IOException {
        CTStyle style = CTStyle.Factory.newInstance();
        style.setStyleId("H1");
        style.addNewName().setVal("heading 1");
        style.addNewPPr().addNewNumPr().addNewNumId().setVal(list(1, "upperRoman %1."));
        word.createStyles().addStyle(new XWPFStyle(style));
        BigInteger letters = list(1, "upperLetter %1.");
        BigInteger again = numbering.addNum(numbering.getAbstractNumID(letters));
        CTNumLvl restart = numbering.getNum(again).getCTNum().addNewLvlOverride();
        restart.setIlvl(BigInteger.ZERO);
        restart.addNewStartOverride().setVal(BigInteger.ONE);

        paragraph("Before the test").setStyle("H1");
        item(letters, 0, "Warn the stations.");
        item(letters, 0, "Clear the channel.");
        paragraph("After the test").setStyle("H1");
        item(again, 0, "Log the result.");

        assertThat(Found.tree(imported()))
                .containsExactly("I Before the test", "·I.A", "·I.B", "II After the test", "·II.A");
    }

    @Test
    void tablesAreKeptAndTrackedChangesAreReadAsAccepted() throws IOException {
        XWPFParagraph clause = paragraph("6.1 Tones are tested ");
        clause.getCTP().addNewDel().addNewR().addNewDelText().setStringValue("daily.");
        clause.getCTP().addNewIns().addNewR().addNewT().setStringValue("weekly.");
        XWPFTable table = word.createTable(2, 2);
        table.getRow(0).getCell(0).setText("Day");
        table.getRow(0).getCell(1).setText("Hour");
        table.getRow(1).getCell(1).setText("18:00");
        Outline outline = imported();

        assertThat(Found.text(outline, "6.1")).isEqualTo("Tones are tested weekly.\n\n| Day | Hour |\n|  | 18:00 |");
        assertThat(outline.warnings()).anyMatch(warning -> warning.contains("tracked changes"));
    }

    private BigInteger list(int start, String... levels) {
        CTAbstractNum scheme = CTAbstractNum.Factory.newInstance();
        scheme.setAbstractNumId(BigInteger.valueOf(schemes++));
        for (int i = 0; i < levels.length; i++) {
            CTLvl level = scheme.addNewLvl();
            level.setIlvl(BigInteger.valueOf(i));
            level.addNewStart().setVal(BigInteger.valueOf(i == 0 ? start : 1));
            level.addNewNumFmt().setVal(STNumberFormat.Enum.forString(levels[i].split(" ", 2)[0]));
            level.addNewLvlText().setVal(levels[i].split(" ", 2)[1]);
        }
        return numbering.addNum(numbering.addAbstractNum(new XWPFAbstractNum(scheme)));
    }

    private void item(BigInteger list, int level, String text) {
        XWPFParagraph paragraph = paragraph(text);
        paragraph.setNumID(list);
        paragraph.setNumILvl(BigInteger.valueOf(level));
    }

    private XWPFParagraph paragraph(String text) {
        XWPFParagraph paragraph = word.createParagraph();
        paragraph.createRun().setText(text);
        return paragraph;
    }

    private Outline imported() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        word.write(out);
        return Outline.of(out.toByteArray());
    }
}
