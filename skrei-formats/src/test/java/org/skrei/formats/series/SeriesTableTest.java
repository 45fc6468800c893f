package org.skrei.formats.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.formats.Reading;
import org.skrei.formats.table.TableFormat;
import org.skrei.plausibility.Plausibility;
import org.skrei.stock.BiomassSeries;
import org.skrei.stock.StageSeries;
import org.skrei.stock.YearSeries;

class SeriesTableTest {
    private static final TableFormat PLAIN = TableFormat.defaults();
    private static final String STAGES = "year,mature,immature,catch_mature,catch_immature";

    @TempDir
    Path folder;

    /** Lines are separated by a tilde. */
    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("s.csv"), text.replace('~', '\n'));
    }

    private SeriesTable read(String text) throws IOException {
        return SeriesTable.read(file(text), PLAIN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                STAGES + "~1990,100,300,10,6~1991,90,310,,",
                "Year,TSB,SSB,Catch,Mature catch~1991,400,90,,~1990,400,100,16,10",
                ",Biomass (t),,Catch (t),~Year,Mature,Immature,Mature,Immature~1990,100,300,10,6~1991,90,310,,",
                "Year,Catch,,Biomass,~,mature,immature,mature,immature~1990,10,6,100,300~1991,,,90,310",
                "year,recruits,total_biomass,ssb,catch,fbar,mature,immature,catch_mature,catch_immature~1990,5,400,80,16,0.1,100,300,10,6~1991,5,400,70,,,90,310,,"
            })
    void oneTableServesAsEitherSeries(String text) throws IOException {
        assertThat(read(text).stages().value())
                .isEqualTo(new StageSeries(
                        YearSeries.of(1990, 100, 90),
                        YearSeries.of(1990, 300, 310),
                        YearSeries.of(1990, 10, Double.NaN),
                        YearSeries.of(1990, 6, Double.NaN)));
        assertThat(read(text).biomass().value())
                .isEqualTo(new BiomassSeries(YearSeries.of(1990, 400, 400), YearSeries.of(1990, 16, Double.NaN)));
    }

    @Test
    void aTotalCatchIsSplitOnlyByAStatedAlpha() throws IOException {
        SeriesTable table = read("year,TBiomass,SSB,Catches~1990,400,100,50");
        assertThatThrownBy(table::stages).hasMessageContainingAll("only the total catch", "`alpha`");
        // f = 50 / (100 + 0.5 · 300) = 0.2
        Reading<StageSeries> reading = table.stages(0.5);
        assertThat(reading.value().matureCatch().get(1990)).isCloseTo(20, within(1e-12));
        assertThat(reading.value().immatureCatch().get(1990)).isCloseTo(30, within(1e-12));
        assertThat(reading.warnings()).singleElement().asString().contains("α = 0.5");
    }

    @Test
    void zeroIsDataAndBlankIsMissing() throws IOException {
        // Pitfall: zero stands for missing, so a true zero catch cannot be entered.
        Reading<BiomassSeries> reading = read("year,biomass,catch~1990,500,50~1991,500,0~1992,500,~1993,500,40")
                .biomass();
        assertThat(reading.value().catches()).isEqualTo(YearSeries.of(1990, 50, 0, Double.NaN, 40));
        assertThat(reading.warnings()).singleElement().asString().contains("line 4", "blank in 1992");
    }

    @Test
    void anImplausibleCatchIsFlaggedAndNotRescaled() throws IOException {
        // Pitfall: catch in thousand tonnes labelled tonnes.
        Reading<BiomassSeries> reading =
                read("year,biomass,catch~1990,9000000,1300").biomass();
        assertThat(reading.value().catches().get(1990)).isEqualTo(1300);
        assertThat(Plausibility.of(reading.value()))
                .singleElement()
                .asString()
                .contains("line 2", "0.00014 times", "same unit");
        assertThat(Plausibility.of(
                        read("year,biomass,catch~1990,9000,1300000").biomass().value()))
                .hasSize(1);
        assertThat(Plausibility.of(
                        read("year,biomass,catch~1990,9000,1300").biomass().value()))
                .isEmpty();
    }

    @Test
    void catchAndBiomassAreJoinedByYear() throws IOException {
        // Pitfall: catch is padded according to the index's start year.
        Reading<BiomassSeries> reading =
                read("year,catch,biomass~1990,1,~1991,2,~1992,3,30~1993,4,40~1994,5,50~1995,6,60")
                        .biomass();
        assertThat(reading.value().catches()).isEqualTo(YearSeries.of(1992, 3, 4, 5, 6));
        assertThat(reading.notes())
                .anyMatch(note -> note.contains("Years used: 1992-1995") && note.contains("1990-1991"));
        assertThat(reading.notes()).anyMatch(note -> note.contains("total_biomass from 'biomass' (column 3)"));
    }

    @Test
    void twoRowsForAYearAreListedAndNeverMerged() throws IOException {
        // Pitfall: one stock code returns several tables.
        Path file = file(
                "stock,Purpose,year,ssb,catch~cod,Advice,1990,10,1~cod,Advice,1991,11,2~cod,Bench,1990,12,1~cod,Bench,1991,13,2");
        assertThatThrownBy(SeriesTable.read(file, PLAIN)::biomass)
                .hasMessageContainingAll("2 rows for 1990 of 'cod'", "lines 2 and 4", "'Advice' or 'Bench'", "`where`");
        assertThat(SeriesTable.read(file, PLAIN.withFilter("Purpose", "Bench"))
                        .biomass()
                        .value()
                        .biomass())
                .isEqualTo(YearSeries.of(1990, 12, 13));
    }

    @Test
    void catchesAndLandingsAreNeverAddedOrSpliced() throws IOException {
        assertThat(read("year,ssb,Landings,Catches~1990,50,4,5")
                        .biomass()
                        .value()
                        .catches()
                        .get(1990))
                .isEqualTo(5);
        Path file = file("year,ssb,Landings,Catches,Discards~1990,50,4,,~1991,50,4,5,1");
        Reading<BiomassSeries> longer = SeriesTable.read(file, PLAIN).biomass();
        assertThat(longer.value().catches()).isEqualTo(YearSeries.of(1990, 4, 4));
        assertThat(longer.warnings())
                .anyMatch(warning -> warning.contains("`column` catch=4"))
                .anyMatch(warning -> warning.contains("discards"));
        assertThat(SeriesTable.read(file, PLAIN.withColumn("catch", "4"))
                        .biomass()
                        .value()
                        .catches())
                .isEqualTo(YearSeries.of(1991, 5));
    }

    @Test
    void theSpawningStockStandsInWithANote() throws IOException {
        Reading<BiomassSeries> reading =
                read(",Spawning,~Year,biomass,Catch~1990,50,5").biomass();
        assertThat(reading.notes()).anyMatch(note -> note.contains("the spawning stock stands in"));
        assertThat(read("Year,StockSize,StockSizeDescription,Catches~1990,1.5,B/Bmsy,1")
                        .biomass()
                        .warnings())
                .singleElement()
                .asString()
                .contains("'B/Bmsy'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "year,SSB (1000 t),Catch [kt] | 1000 t",
                "year,ssb_tonnes,catch_t | tonnes",
                "year,SSB in million tonnes,Catch | million tonnes",
                "year,SSB,Catch~,thousand tonnes,thousand tonnes | thousand tonnes",
                "year,SSB (ages 3+),Catch |"
            })
    void theUnitComesFromTheHeader(String header, String unit) throws IOException {
        SeriesTable table = read(header + "~1990,50,5");
        assertThat(table.unit()).isEqualTo(Optional.ofNullable(unit));
        assertThat(table.biomass().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "year,ssb,catch~1990,50,5~1993,50,5~1994,50,5 | line 3: there is a gap in the years, with no row for 1991-1992",
                "year,ssb,catch~1990,50,5~1991,-50,5 | line 3: 'ssb' (column 2) is -50 in 1991",
                "year,ssb,catch~1990,50,5~2000000000,50,5 | line 3: '2000000000' in 'year' (column 1) is not a year",
                "year,ssb,catch~1990,50,5~9990,50,5 | 8,001 years is above the limit",
                "year,ssb,catch~1990/91,50,5~1991/92,50,5 | line 2: '1990/91'",
                "year,ssb,catch~1990,50,~1991,,5 | no year with both",
                "year,ssb,catch~1990,50, | 'catch' (column 3) has no values",
                "year,SSB (kt),Catch (t)~1990,50,5 | 'SSB (kt)' (column 2) is in 'kt' and 'Catch (t)' (column 3) is in 't'",
                "year,SSB (north),SSB (south),catch~1990,40,60,5 | several columns that could be ssb",
                "year,SSB (low),SSB (high),catch~1990,40,60,5 | no column for total_biomass",
                "Year,SSB,Catch,~,,Norway,Russia~1990,50,2,3 | no column for catch"
            })
    void refusesWithThePlace(String text, String message) {
        assertThatThrownBy(() -> read(text).biomass())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void listsAllProblemsAtOnceButNoneOutsideTheWindow() throws IOException {
        SeriesTable table =
                read(STAGES + "~1988,x,1,1,1~1989,9,-1,1,1~1991,9,9,1,1~1992,9,9,1,1~1993,9,9,1,1~1993,9,9,1,1");
        assertThatThrownBy(table::stages)
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.problems()).hasSize(4));
        assertThat(table.window(new Range(1991, 1992)).stages().value().years()).isEqualTo(new Range(1991, 1992));
        assertThatThrownBy(table.window(new Range(1980, 1992))::stages).hasMessageContaining("1988-1993");
    }

    @Test
    void aSpawningStockAboveTheTotalIsRefused() throws IOException {
        SeriesTable table = read("year,TSB,SSB,catch~1990,40,50,5");
        assertThatThrownBy(() -> table.stages(1)).hasMessageContaining("line 2: total biomass in 1990 is 40");
    }

    @Test
    void aStartAndOneLaterObservationAreNoGap() throws IOException {
        Reading<BiomassSeries> reading = read("year,biomass~1994,10~1997,129").biomass();
        assertThat(reading.value().biomass()).isEqualTo(YearSeries.of(1994, 10, Double.NaN, Double.NaN, 129));
        assertThat(reading.warnings()).singleElement().asString().contains("1994 and 1997 only");
        assertThat(read("year,biomass,catch~1994,10,1~1997,129,")
                        .biomass()
                        .value()
                        .catches()
                        .get(1994))
                .isEqualTo(1);
    }

    @Test
    void oneBadStockDoesNotStopTheRest() throws IOException {
        List<SeriesTable> stocks = SeriesTable.readStocks(file("stock,year,ssb,catch~a,1990,x,1~b,1990,9,1"), PLAIN)
                .value();
        assertThatThrownBy(stocks.get(0)::biomass).hasMessageContaining("line 2: 'x'");
        assertThat(stocks.get(1).stock()).contains("b");
        assertThat(stocks.get(1).biomass().value().biomass().get(1990)).isEqualTo(9);
    }

    @Test
    void aMisspeltColumnNameIsRefused() {
        assertThatThrownBy(() -> SeriesTable.read(file("year,ssb,catch~1990,9,1"), PLAIN.withColumn("cacth", "3")))
                .hasMessageContaining("'cacth' is not a column");
    }
}
