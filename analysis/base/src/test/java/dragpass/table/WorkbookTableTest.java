package dragpass.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dragpass.files.InputException;
import dragpass.numeric.Samples;
import dragpass.time.Epoch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTableTest {
    private static final Column UTC = Column.time("utc").or("time");
    private static final Column DENSITY = Column.number("density", Unit.KG_KM3);
    private static final Column SIGMA =
            Column.number("density_sigma", Unit.KG_KM3).sigmaOf(DENSITY);
    private static final List<Column> ALL = List.of(UTC, DENSITY, SIGMA);
    private static final String NOTES = "<row r='1'>" + text("A1", "density is in the next sheet") + "</row>";
    private static final String DATA = "<row r='1'>" + text("A1", "Pass densities") + "</row><row r='3'>"
            + text("B3", "utc") + text("C3", "Density\n(kg/km³)") + text("D3", "density_sigma")
            + "</row><row r='4'><c r='B4' s='1'><v>37261.270953703701</v></c><c r='C4'><f>80/2</f><v>40</v></c><c r='D4' s='2'><v>0.05</v></c>"
            + text("G4", "a note")
            + "</row><row r='5'><c r='B5' s='3'><v>37262</v></c><c r='C5' t='e'><f>1/0</f><v>#DIV/0!</v></c></row>";

    @TempDir
    Path folder;

    private static String text(String cell, String text) {
        return "<c r='" + cell + "' t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    /** A sheet that starts with a blank is hidden. */
    private Path workbook(boolean from1904, String... sheets) throws IOException {
        String relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder list = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int k = 1; k <= sheets.length; k++) {
            list.append("<sheet name='S" + k + "' sheetId='" + k + "' r:id='r" + k
                    + (sheets[k - 1].startsWith(" ") ? "' state='hidden'/>" : "'/>"));
            links.append("<Relationship Id='r" + k + "' Type='" + relation + "/worksheet' Target='worksheets/sheet" + k
                    + ".xml'/>");
            parts.put(
                    "xl/worksheets/sheet" + k + ".xml",
                    "<worksheet><sheetData>" + sheets[k - 1] + "</sheetData></worksheet>");
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type
                        + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='" + type
                        + "styles+xml'/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='" + relation + "'><workbookPr date1904='" + (from1904 ? 1 : 0) + "'/><sheets>"
                        + list + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='dd/mm/yyyy'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='47'/><xf numFmtId='9'/><xf numFmtId='164'/></cellXfs></styleSheet>");
        Path file = folder.resolve("book.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file;
    }

    @Test
    void findsTheTableAmongSheetsAndBeneathATitle() throws IOException {
        Table table = Table.read(workbook(false, NOTES, DATA, " " + DATA), ALL);
        assertThat(table.times(UTC))
                .containsExactly(Epoch.parse("2002-01-05T06:30:10.4Z"), Epoch.parse("2002-01-06T00:00:00Z"));
        assertThat(table.numbers(DENSITY)).isEqualTo(Samples.of(40, Double.NaN));
        assertThat(table.numbers(SIGMA)).isEqualTo(Samples.of(2, Double.NaN));
        assertThat(table.line(0)).isEqualTo(4);
        assertThat(table.notices()).contains("the sheet \"S2\" was read, and not \"S1\"");
    }

    @Test
    void countsDaysFrom1904WhereTheWorkbookDoes() throws IOException {
        assertThat(Table.read(workbook(true, DATA), ALL).time(1, UTC)).isEqualTo(Epoch.parse("2006-01-07T00:00:00Z"));
    }

    @Test
    void namesWhatItCannotSettle() {
        assertThatThrownBy(() -> Table.read(workbook(false, DATA, DATA), ALL))
                .hasMessageContaining("\"S1\" and \"S2\" both hold such a table; hide one");
        assertThatThrownBy(() -> Table.read(workbook(false, DATA.replace("<v>40</v>", "")), ALL)
                        .numbers(DENSITY))
                .hasMessageContaining("a formula with no saved value");
        assertThatThrownBy(() -> Table.read(workbook(false, DATA + "<row"), ALL))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void aChangedByteGivesTheSameTableOrAMessage() throws IOException {
        Path file = workbook(false, DATA);
        byte[] whole = Files.readAllBytes(file);
        Random random = new Random(11);
        for (int trial = 0; trial < 150; trial++) {
            byte[] bytes = whole.clone();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            Files.write(file, bytes);
            try {
                assertThat(Table.read(file, ALL).numbers(DENSITY).first()).isEqualTo(40);
            } catch (InputException refusal) {
                assertThat(refusal.getMessage()).startsWith(file.toString());
            }
        }
    }
}
