package org.skrei.formats.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skrei.Range;
import org.skrei.formats.Reading;
import org.skrei.formats.table.Column;
import org.skrei.formats.table.Field;
import org.skrei.formats.table.InputTable;
import org.skrei.formats.table.Row;
import org.skrei.formats.table.TableFormat;
import org.skrei.internal.Words;
import org.skrei.stock.BiomassSeries;
import org.skrei.stock.YearSeries;
import org.skrei.testing.Shared;

/** Files as users hold them. The spans and sums are those that come with the files. */
class UserFilesTest {
    private static final TableFormat PLAIN = TableFormat.defaults();

    private static Path file(String name) {
        return Shared.path("user-files/" + name);
    }

    private static double sum(YearSeries series) {
        return Arrays.stream(series.values()).filter(Double::isFinite).sum();
    }

    private static void assertColumn(InputTable table, Field field, String years, double sum) {
        Column column = table.column(field);
        List<Row> rows =
                table.rows().stream().filter(row -> !row.isMissing(column)).toList();
        assertThat(Words.runs(rows.stream()
                        .map(row -> row.year(table.column(Field.YEAR)))
                        .toList()))
                .isEqualTo(years);
        assertThat(rows.stream().mapToDouble(row -> row.number(column)).sum()).isCloseTo(sum, within(0.5));
    }

    private static InputTable table(String name, TableFormat format) {
        return SeriesTable.read(file(name), format).table().value();
    }

    @ParameterizedTest
    @CsvSource({
        "cod.27.22-24, 1985-2022, 891999, 1276081, 607912.89, Landings",
        "her.27.3a47d, 1947-2022, 127073177, 268470937, 38703928, Catches",
        "cod.27.5a, 1955-2022, 19995395, 69894516, 21081923, Catches"
    })
    void icesDownload(String stock, String years, double ssb, double total, double catches, String catchColumn) {
        SeriesTable table = SeriesTable.read(file("ices-sag-download.csv"), PLAIN.withStock(stock));
        assertColumn(table.table().value(), SeriesFields.SSB, years, ssb);
        Reading<BiomassSeries> series = table.biomass();
        assertThat(sum(series.value().biomass())).isCloseTo(total, within(0.5));
        assertThat(sum(series.value().catches().window(new Range(1900, 2021)))).isCloseTo(catches, within(0.5));
        assertThat(series.notes()).anyMatch(note -> note.contains("from '" + catchColumn + "'"));
        assertThat(table.unit()).contains("tonnes");
    }

    @Test
    void icesDownloadAsksWhichStock() {
        Path file = file("ices-sag-download.csv");
        assertThatThrownBy(() -> SeriesTable.read(file, PLAIN))
                .hasMessageContainingAll("3 stocks", "her.27.3a47d", "`stock`");
    }

    @Test
    void noaaWorkbookWithStocksSideBySide() {
        Path file = file("noaa-stocksmart-export.xlsx");
        SeriesTable table =
                SeriesTable.read(file, PLAIN.withStock("Winter flounder - Southern New England / Mid-Atlantic"));
        BiomassSeries series = table.biomass().value();
        assertThat(series.years()).isEqualTo(new Range(1981, 2022));
        assertThat(sum(series.catches())).isEqualTo(210796);
        assertThat(sum(series.biomass())).isEqualTo(322225);
        assertThat(table.unit()).contains("Metric Tons");
        assertThat(SeriesTable.readStocks(file, PLAIN).value()).hasSize(43);
        assertThat(SeriesTable.read(file, PLAIN.withColumn("catch", "CM").withColumn("ssb", "CP"))
                        .biomass()
                        .value())
                .isEqualTo(series);
    }

    @Test
    void exportFromR() {
        BiomassSeries series =
                SeriesTable.read(file("icessag-r-export.csv"), PLAIN).biomass().value();
        assertThat(series.years()).isEqualTo(new Range(1974, 2018));
        assertThat(sum(series.biomass())).isEqualTo(41080189);
        assertThat(sum(series.catches())).isEqualTo(8887773);
    }

    @Test
    void adviceTableWithThreeHeaderRows() {
        String name = "advice-table-three-header-rows.csv";
        assertThat(table(name, PLAIN).find(SeriesFields.CATCH)).isEmpty();
        for (String column : List.of("6", "F", "Total catch of central Baltic herring stock")) {
            assertColumn(table(name, PLAIN.withColumn("catch", column)), SeriesFields.CATCH, "1977-2017", 7861424);
        }
    }

    @Test
    void landingsWithTitleRows() {
        assertColumn(table("landings-with-title-rows.csv", PLAIN), SeriesFields.LANDINGS, "1935-1965", 237967);
    }

    @Test
    void frenchSurveyWithSemicolons() {
        InputTable table = table("survey-biomass-semicolon.csv", PLAIN.withColumn("biomass", "Estimation"));
        assertColumn(table, SeriesFields.TOTAL, "1997-2014", 8324553.436);
    }

    @ParameterizedTest
    @CsvSource({"ram-stocks, 250", "ices-stocks, 75"})
    void everyStockOfALongTable(String folder, int stocks) {
        List<SeriesTable> tables = SeriesTable.readStocks(Shared.path("series/" + folder + "/series.csv"), PLAIN)
                .value();
        assertThat(tables)
                .hasSize(stocks)
                .allSatisfy(table ->
                        assertThat(table.biomass().value().years().size()).isGreaterThan(15));
    }
}
