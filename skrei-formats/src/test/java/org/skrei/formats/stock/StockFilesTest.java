package org.skrei.formats.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skrei.Range;
import org.skrei.formats.Reading;
import org.skrei.formats.table.TableFormat;
import org.skrei.stock.Quantity;
import org.skrei.stock.StockData;
import org.skrei.stock.Survey;
import org.skrei.testing.Shared;

class StockFilesTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void tafTablesAndALongTableGiveTheSameStock() throws IOException {
        Path table = file(
                "long.csv",
                "Age;Year;catch.n;stock.wt;M;mat\n2+;2001;4;2,5;0,2;1\n1;2000;1;0,5;0,2;0\n2+;2000;2;2,5;0,2;1\n1;2001;3;0,5;0,2;0\n");
        file("catage.csv", "Year,1,2+\n2001,3,4\n2000,1,2\n");
        file("wstock.csv", "Year,1,2+\n2000,0.5,2.5\n2001,0.5,2.5\n2002,9,9\n");
        file("natmort.csv", "Year,1,2+\n2000,0.2,0.2\n2001,0.2,0.2\n");
        assertThatThrownBy(() -> StockFiles.read(folder)).hasMessageContaining("maturity.csv");
        file("maturity.csv", "Year,1,2+\n2000,0,1\n2001,0,1\n");
        Reading<StockData> taf = StockFiles.read(folder);
        for (Quantity quantity : Quantity.values()) {
            assertThat(taf.value().select().table(quantity))
                    .isEqualTo(StockFiles.read(table).value().select().table(quantity));
        }
        assertThat(taf.value().select().catchInWeight(2001)).isEqualTo(3 * 0.5 + 4 * 2.5);
        assertThat(taf.warnings()).containsExactly("There is no catch weight, so the stock weight stands in for it.");
    }

    @Test
    void aSurveysPlusGroupIsNotComparedWithOneAge() throws IOException {
        // Pitfall: a survey plus group younger than the model's.
        for (String text : List.of("Year,6,7+\n2000,5,9\n", "year,age,index\n2000,6,5\n2000,7+,9\n")) {
            Path file = file("survey.csv", text);
            Reading<List<Survey>> reading = StockFiles.readSurveys(
                    List.of(file), TableFormat.defaults(), List.of(new StockFiles.Timing(0.5, 0.75)));
            assertThat(reading.value().get(0).index().row(2000)).containsExactly(5, Double.NaN);
            assertThat(reading.warnings()).singleElement().asString().contains("age 7+", "left out");
            assertThatThrownBy(() -> StockFiles.readSurveys(file)).hasMessageContaining("`timing`");
        }
    }

    @Test
    void agesWrittenAsDecimalsAreAgesAndOtherColumnsAreNamed() throws IOException {
        Path file = file("survey.csv", "Year,3.00,4.00,about 5\n2000,1.50,2.50,9\n2001,1.50,2.50,9\n");
        Reading<List<Survey>> reading =
                StockFiles.readSurveys(List.of(file), TableFormat.defaults(), List.of(new StockFiles.Timing(0, 1)));
        assertThat(reading.value().get(0).index().ages()).isEqualTo(new Range(3, 4));
        assertThat(reading.warnings()).singleElement().asString().contains("'about 5'");
    }

    @Test
    void aCellGivenTwiceNamesBothLines() throws IOException {
        Path file = file("f.csv", "age,year,f\n3,2000,0.1\n4,2000,0.2\n3,2000,0.3\n");
        assertThatThrownBy(() -> StockFiles.readTerminalF(file, TableFormat.defaults()))
                .hasMessageContainingAll("f.csv line 4", "also on line 2");
    }

    @Test
    void realTablesByAgeAreRead() {
        StockData data =
                StockFiles.read(Shared.path("series/nea-cod/at-age.csv")).value();
        assertThat(data.years()).isEqualTo(new Range(1946, 2017));
        assertThat(data.table(Quantity.NATURAL_MORTALITY).get(1946, 3)).isEqualTo(0.4901);
    }

    @Test
    void eachFleetOfAWideTableKeepsItsOwnRows() throws IOException {
        Reading<List<Survey>> reading = StockFiles.readSurveys(
                file("wide.csv", "fleet,year,start,end,1,2\nA,2000,0,0.25,1,2\nB,2000,0.5,1,3,4\nB,2001,0.5,1,5,6\n"));
        assertThat(reading.value().get(0).index().years()).isEqualTo(new Range(2000, 2000));
        assertThat(reading.value().get(1).index().row(2000)).containsExactly(3, 4);
        assertThat(reading.warnings()).isEmpty();
    }

    @Test
    void whatASurveyTableLosesIsNamed() throws IOException {
        String text = """
                fleet,year,age,index,start,end,effort
                A,2000,2,-9,0,1,5
                A,2000,3+,8,0,1,5
                A,2001,2,-1,0,1,6
                A,2001,3,7,0,1,6
                """;
        Reading<List<Survey>> reading = StockFiles.readSurveys(file("long.csv", text));
        assertThat(reading.value().get(0).index().row(2000)).containsExactly(Double.NaN, Double.NaN);
        assertThat(reading.value().get(0).index().row(2001)).containsExactly(Double.NaN, 7);
        assertThat(String.join("\n", reading.warnings()))
                .contains("'effort' (column 7) is not used", "age 3+", "negative at age 2 in 2000.");
        Path merged = file("merged.csv", text.replace("A,2001", ",2001"));
        assertThatThrownBy(() -> StockFiles.readSurveys(merged)).hasMessageContaining("line 4 names no fleet");
    }

    @Test
    void theUnitsOfALongTableMustGiveTonnes() throws IOException {
        String rows = ",m,mat\n2000,1,1,1,1,0.2,1\n2000,2,1,1,1,0.2,1\n";
        Path grams = file("a.csv", "year,age,catch,catch_weight (g),stock_weight (g)" + rows);
        Path millions = file("b.csv", "year,age,catch (millions),catch_weight (g),stock_weight (g)" + rows);
        Path mixed = file("c.csv", "year,age,catch,catch_weight (kg/fish),stock_weight (g per fish)" + rows);
        assertThat(StockFiles.read(grams).warnings()).singleElement().asString().contains("not give biomass in tonnes");
        assertThat(StockFiles.read(millions).warnings()).isEmpty();
        assertThatThrownBy(() -> StockFiles.read(mixed)).hasMessageContaining("different units");
    }

    @Test
    void aCatchBySeasonIsSentToCec() throws IOException {
        Path file = file("catch.csv", "year,age,quarter,catch\n2000,1,1,5\n2000,1,2,6\n");
        assertThat(StockFiles.recognises(file, TableFormat.defaults())).isFalse();
        assertThatThrownBy(() -> StockFiles.read(file)).hasMessageContaining("'skrei cec' as `catch`");
    }

    @Test
    void terminalFsMayBeATafTable() throws IOException {
        Path file = file("fatage.csv", "Year,3,4+\n2000,0.1,0.2\n");
        assertThat(StockFiles.readTerminalF(file, TableFormat.defaults())
                        .value()
                        .row(2000))
                .containsExactly(0.1, 0.2);
    }

    @Test
    void aSeasonThatOnlyNamesTheYearIsNoSeason() throws IOException {
        Path file = file(
                "a.csv", "year,season,age,catch,weight,m,mat\n2000,2000/01,1,5,1,0.2,1\n2001,2001/02,1,6,1,0.2,1\n");
        assertThat(StockFiles.read(file).value().years()).isEqualTo(new Range(2000, 2001));
    }
}
