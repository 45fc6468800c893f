package org.skrei.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    private static final Field CATCH = Field.named("catch");
    private static final TableFormat PLAIN = TableFormat.defaults();
    private static final String HEADER = "<row r=\"1\"><c r=\"A1\" t=\"inlineStr\"><is><t>year</t></is></c>"
            + "<c r=\"B1\" t=\"inlineStr\"><is><t>catch</t></is></c></row>";

    @TempDir
    Path folder;

    private List<Double> catches(byte[] bytes, TableFormat format) throws IOException {
        InputTable table = InputTable.read(Files.write(folder.resolve("t.xlsx"), bytes), format, Field.YEAR, CATCH)
                .value();
        return table.rows().stream().map(row -> row.number(table.column(CATCH))).toList();
    }

    private static byte[] withCell(String cell) throws IOException {
        return Workbooks.fromXml(HEADER + "<row r=\"2\"><c r=\"A2\"><v>1990</v></c>" + cell + "</row>", "", 0, "");
    }

    @Test
    void takesTheFirstSheetWithTheHeadersOrTheOneNamed() throws IOException {
        byte[] book = Workbooks.of("Read me\nCompiled in;2020", "year;catch\n1990;1", "year;catch\n1990;2");
        assertThat(catches(book, PLAIN)).containsExactly(1.0);
        assertThat(catches(book, PLAIN.withSheet("s3"))).containsExactly(2.0);
        assertThat(catches(book, PLAIN.withSheet("3"))).containsExactly(2.0);
        assertThatThrownBy(() -> catches(book, PLAIN.withSheet("x"))).hasMessageContaining("'S1', 'S2' and 'S3'");
    }

    @Test
    void passesOverASheetThatOnlyHasYears() throws IOException {
        assertThat(catches(Workbooks.of("year;price\n1990;7", "year;catch\n1990;2"), PLAIN))
                .containsExactly(2.0);
    }

    @Test
    void theDecimalMarkAppliesToTextAlone() throws IOException {
        byte[] book = Workbooks.of("\n\n;year;catch\n;1990;1.234\n;'1991;'1.234");
        assertThat(catches(book, PLAIN.withDecimal(DecimalMark.COMMA))).containsExactly(1.234, 1234.0);
    }

    @Test
    void aFormulaGivesItsSavedResultOrIsRefused() throws IOException {
        assertThat(catches(withCell("<c r=\"B2\"><f>1+1</f><v>2</v></c>"), PLAIN))
                .containsExactly(2.0);
        assertThat(catches(withCell("<c r=\"B2\" t=\"e\"><v>#N/A</v></c>"), PLAIN))
                .containsExactly(Double.NaN);
        assertThatThrownBy(() -> catches(withCell("<c r=\"B2\"><f>1+1</f></c>"), PLAIN))
                .hasMessageContaining("sheet 'S1' row 2: '=1+1'");
        assertThatThrownBy(() -> catches(withCell("<c r=\"B2\" t=\"e\"><f>1/0</f><v>#DIV/0!</v></c>"), PLAIN))
                .hasMessageContaining("'#DIV/0!'");
    }

    @Test
    void aDateIsNoNumber() throws IOException {
        assertThatThrownBy(() -> catches(withCell("<c r=\"B2\" t=\"d\"><v>2024-05-31T00:00:00</v></c>"), PLAIN))
                .hasMessageContaining("is a date");
        assertThatThrownBy(() -> catches(styled("d.m"), PLAIN))
                .hasMessageContainingAll("2024-05-31 in cell B2", "is a date");
        for (String format : List.of("#,##0", "0 \"days\"", "[Red]0.0", "General")) {
            assertThat(catches(styled(format), PLAIN)).containsExactly(45_443.0);
        }
    }

    private static byte[] styled(String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            var sheet = book.newWorksheet("S1");
            sheet.value(0, 0, "year");
            sheet.value(0, 1, "catch");
            sheet.value(1, 0, 1990);
            sheet.value(1, 1, 45_443);
            sheet.style(1, 1).format(format).set();
        }
        return bytes.toByteArray();
    }

    @Test
    void formattingFarFromTheTableCostsNothing() throws IOException {
        byte[] book = Workbooks.fromXml(
                HEADER + "<row r=\"2\"><c r=\"A2\"><v>1990</v></c><c r=\"B2\"><v>5</v></c></row>",
                "",
                0,
                "<row r=\"1048576\"><c r=\"XFD1048576\"/></row>");
        assertThat(catches(book, PLAIN)).containsExactly(5.0);
    }

    @Test
    void aSmallFileCannotFillTheHeap() {
        assertThatThrownBy(() -> catches(Workbooks.fromXml("", " ".repeat(1 << 20), 129, ""), PLAIN))
                .hasMessageContaining("unpacked workbook is above the limit");
        assertThatThrownBy(() ->
                        catches(Workbooks.fromXml("<row><c><v>", "1".repeat(1 << 20), 2, "</v></c></row>"), PLAIN))
                .hasMessageContaining("a cell longer");
        assertThatThrownBy(() -> catches(Workbooks.fromXml("<row>", "<c/>".repeat(1000), 600, "</row>"), PLAIN))
                .hasMessageContaining("a row longer");
        assertThatThrownBy(() -> catches(withCell("<c r=\"ZZZZZZ2\"><v>1</v></c>"), PLAIN))
                .hasMessageContaining("a row longer");
        assertThatThrownBy(() -> catches(withCell("<c r=\"XFD2\"><v>1</v></c>"), PLAIN))
                .hasMessageContaining("columns in a table is above the limit");
        assertThatThrownBy(() -> catches(Workbooks.fromXml("<row><c r=\"XFD1\"/></row>", "<row/>", 20_000, ""), PLAIN))
                .hasMessageContaining("empty ones included");
    }

    @Test
    void otherKindsOfFileAreNamed() {
        assertThatThrownBy(() -> catches(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), PLAIN))
                .hasMessageContaining("old (xls)");
        assertThatThrownBy(() -> catches(Arrays.copyOf(Workbooks.of("year;catch\n1990;1"), 500), PLAIN))
                .hasMessageContaining("is damaged");
        assertThatThrownBy(() -> catches(HexFormat.of().parseHex("1f8b0800000000000003"), PLAIN))
                .hasMessageContaining("not a text file");
    }
}
