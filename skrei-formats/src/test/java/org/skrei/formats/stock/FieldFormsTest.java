package org.skrei.formats.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.formats.Reading;
import org.skrei.formats.internal.FleetTable;
import org.skrei.formats.internal.Part;
import org.skrei.formats.internal.PartName;
import org.skrei.formats.internal.StockSet;
import org.skrei.formats.stock.internal.StockReader;
import org.skrei.formats.table.TableFormat;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Quantity;
import org.skrei.stock.Stock;
import org.skrei.stock.internal.CatchAtAge;
import org.skrei.stock.internal.Remarks;
import org.skrei.stock.internal.StockChoices;

/** The forms in which people keep a stock, on tables small enough to check by hand. */
class FieldFormsTest {
    private static final String CATCH = "Year,1,2+\n2000,10,20\n2001,30,40\n2002,50,60\n";
    private static final AgeTable EXPECTED =
            AgeTable.ofRows(2000, 1, new double[] {10, 20}, new double[] {30, 40}, new double[] {50, 60});

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private void constant(String name, double value) throws IOException {
        file(name, CATCH.replaceAll(",\\d0", "," + value));
    }

    private void biology() throws IOException {
        constant("wstock.csv", 2);
        constant("natmort.csv", 0.2);
        constant("maturity.csv", 1);
    }

    private void lowestoft(String name, int type, double value) throws IOException {
        file(name, "Title\n1 " + type + "\n2000 2002\n1 2\n3\n" + value + "\n");
    }

    private Reading<StockSet> read() {
        return StockReader.read(folder, TableFormat.defaults());
    }

    private Stock stock() {
        return CatchAtAge.select(read().value().input(), StockChoices.NONE, (data, years) -> 2, new Remarks());
    }

    @ParameterizedTest
    @CsvSource({
        "GOMCOD_cn, CATCH_NUMBERS",
        "hke_9_10_11_catch_n, CATCH_NUMBERS",
        "Catch at age (2019), CATCH_NUMBERS",
        "cod-WECA, CATCH_WEIGHT",
        "wstock_final, STOCK_WEIGHT",
        "stock.n, NUMBERS",
        "cod_m_2019, NATURAL_MORTALITY",
        "m.spwn, M_BEFORE_SPAWNING",
        "survey_fall_catage,",
        "natage_sd,",
        "wcatchCohorts,",
        "west_of_scotland,",
        "n_sea_prices,"
    })
    void namesAreUnderstoodWithWordsAroundThem(String stem, Part part) {
        assertThat(PartName.of(stem).map(PartName::part).orElse(null)).isEqualTo(part);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "age,2000,2001,2002\n1,10,30,50\n2+,20,40,60\n",
                "\"\",\"1\",\"2\"\n\"2000\",10,20\n\"2001\",30,40\n\"2002\",50,60\n",
                "\"1\" \"2\"\n\"2000\" 10 20\n\"2001\" 30 40\n\"2002\" 50 60\n",
                "Catch at age\n\n;2002;2001;2000\n1;50;30;10\n2+;60;40;20\n",
                "\"X2000\",\"X2001\",\"X2002\"\n\"1\",10,30,50\n\"2\",20,40,60\n",
                ",age,2000,2001,2002\n1,1,10,30,50\n2,2,20,40,60\n",
                "Year,2000,2001,2002,Total\nAge 1,10,30,50,90\nAge 2,20,40,60,120\n",
                "year,age,data\n2000,1,10\n2000,2,20\n2001,1,30\n2001,2,40\n2002,1,50\n2002,2,60\n"
            })
    void aTableIsReadEitherWayRoundOrLong(String text) throws IOException {
        biology();
        file("cod_catch_n.csv", text);
        assertThat(stock().catchNumbers()).isEqualTo(EXPECTED);
    }

    @Test
    void aBadCellOfATurnedTableIsNamedWhereItStands() throws IOException {
        file("catage.csv", "age,2000,2001,2002\n1,10,30,50\n2,20,x,60\n");
        assertThatThrownBy(this::read).hasMessageContaining("catage.csv column 3: 'x' in '2' (line 3)");
    }

    @Test
    void twoTablesOfOneKindAreNeverMixedUpInSilence() throws IOException {
        biology();
        file("catage.csv", CATCH);
        constant("old_catage.csv", 1);
        constant("prices.csv", 1);
        assertThat(stock().catchNumbers()).isEqualTo(EXPECTED);
        assertThat(read().warnings())
                .anyMatch(warning -> warning.contains("catage.csv is used, and old_catage.csv not"));
        assertThat(read().notes()).anyMatch(note -> note.contains("not read") && note.contains("prices.csv"));
        Files.move(folder.resolve("catage.csv"), folder.resolve("new_catage.csv"));
        assertThatThrownBy(this::read).hasMessageContaining("has both new_catage.csv and old_catage.csv");
    }

    @Test
    void landingsAndDiscardsMakeTheCatchAndStayApart() throws IOException {
        biology();
        constant("latage.csv", 30);
        constant("datage.csv", 10);
        constant("wlandings.csv", 2);
        constant("wdiscards.csv", 1);
        assertThat(stock().catchInWeight(2001)).isEqualTo(140);
        assertThat(stock().landingsInWeight(2001)).isEqualTo(120);
        assertThat(stock().discardsInWeight(2001)).isEqualTo(20);
    }

    @Test
    void aDiscardWeightIsWhatTheLandingsLeaveOfTheCatch() throws IOException {
        Path table = file(
                "stock.csv",
                "year,age,catch,weight,m,mat,landings,landings_weight\n2000,1,10,1,0.2,0,4,1.6\n2000,2,5,2,0.2,1,5,2\n");
        assertThat(StockReader.read(table, TableFormat.defaults())
                        .value()
                        .input()
                        .discards()
                        .orElseThrow()
                        .discardWeight()
                        .get(2000, 1))
                .isCloseTo(0.6, within(1e-12));
    }

    @Test
    void besideACatchLatageAloneIsTheLengthAtAge() throws IOException {
        biology();
        file("catage.csv", CATCH);
        constant("latage.csv", 5);
        assertThat(stock().hasDiscards()).isFalse();
    }

    @Test
    void aFileASurveyIsTimedBySurveytimeOrWaitsForItsTiming() throws IOException {
        biology();
        file("catage.csv", CATCH);
        constant("spring.csv", 7);
        constant("survey_fall.csv", 8);
        constant("survey_fall_weights.csv", 1);
        file("surveytime.csv", "spring\n0.1\n0.2\n");
        List<FleetTable> fleets = read().value().fleets();
        assertThat(fleets).extracting(FleetTable::name).containsExactly("spring.csv", "survey_fall.csv");
        assertThat(fleets.get(0).season()).contains(new FleetTable.Season(0.1, 0.2));
        assertThat(fleets.get(0).survey().orElseThrow().hasPlusGroup()).isTrue();
        assertThatThrownBy(() -> FleetTable.timed(fleets, List.of()))
                .hasMessageContainingAll("survey_fall.csv", "`timing`");
    }

    @Test
    void anIndexMayListAnAbsentFileThatIsNotNeeded() throws IOException {
        List<String> names = List.of("canum", "weca", "west", "natmor", "matprop");
        for (int i = 0; i < names.size(); i++) {
            lowestoft(names.get(i) + ".txt", i + 2, 1);
        }
        String listed = "Cod\n1\ncaton.txt\n" + String.join(".txt\n", names) + ".txt\n";
        file("index.txt", listed);
        assertThat(read().warnings()).singleElement().asString().contains("line 3", "'caton.txt'", "without it");
        file("index.txt", listed + "fprop.txt\n");
        assertThatThrownBy(this::read).hasMessageContaining("there is no file 'fprop.txt'");
    }

    @Test
    void samNamesMayHaveASuffixAndNAndFMayLieBeside() throws IOException {
        for (String name : List.of("cn", "cw", "sw", "nm", "mo", "n", "f")) {
            lowestoft(name + "_2019.dat", 1, name.equals("n") ? 9 : 0.25);
        }
        assertThat(read().value().input().published().numbers().orElseThrow().get(2000, 1))
                .isEqualTo(9);
        assertThat(stock().table(Quantity.MATURITY).get(2000, 1)).isEqualTo(0.25);
        file("ssb.csv", "Year,SSB\n2000,7\n2001,8\n");
        assertThat(read().value().input().published().ssb().orElseThrow().get(2001))
                .isEqualTo(8);
        assertThat(read().notes()).noneMatch(note -> note.contains("not read"));
    }

    @Test
    void anFlrFrameWithIterationsIsRefused() throws IOException {
        file("stock.csv", "slot,age,year,iter,data\ncatch.n,1,2000,1,5\ncatch.n,1,2000,2,6\n");
        assertThatThrownBy(this::read).hasMessageContaining("`where` iter=1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.dat   | '# ASAP VERSION 3.0;# Number of Years;35'      | an ASAP file
            a.dat   | 'VPA/ADAPT V3.0;MODEL ID;Cod'                  | an ADAPT file
            sms.dat | '# sms.dat option file;0'                      | an SMS file
            data.ss | '#V3.30.21;#C data;1971 #_StartYr'             | a Stock Synthesis file
            ic.csv  | 'HI,NO,2019,Quarter,1,OTB,Div,27.4.a,NA,NA,-9' | an InterCatch file
            a.RData | 'RDX3'                                         | a data file of R
            """)
    void aForeignFormatIsNamedInOneMessage(String name, String text, String format) throws IOException {
        for (Path input : List.of(file(name, text.replace(';', '\n')), folder)) {
            assertThatThrownBy(() -> StockFiles.read(input))
                    .isInstanceOfSatisfying(
                            InputException.class,
                            e -> assertThat(e.problems())
                                    .singleElement()
                                    .asString()
                                    .contains(name + " is " + format));
        }
    }

    @Test
    void sparseFleetsAndTurnedTablesKeepWithinTheLimits() throws IOException {
        Path sparse = file(
                "surveys.csv",
                IntStream.range(0, 200)
                        .mapToObj(fleet -> "F" + fleet + ",1,0,1,0,1\nF" + fleet + ",2000,199,1,0,1\n")
                        .collect(Collectors.joining("", "fleet,year,age,index,start,end\n", "")));
        assertThatThrownBy(() -> StockFiles.readSurveys(sparse))
                .hasMessageContaining("cells in a table is above the limit");
        file("catage.csv", "age,2000,2001,2002\n" + "1,1,1,1\n".repeat(6000));
        assertThatThrownBy(this::read).hasMessageContaining("columns in a table is above the limit");
        Files.move(folder.resolve("catage.csv"), folder.resolve("any.csv"));
        assertThatThrownBy(this::read).hasMessageContaining("columns in a table is above the limit");
    }

    @Test
    void textTablesAndATuningFileAreFoundAndOtherDataAreNamed() throws IOException {
        biology();
        file("catage.txt", CATCH.replace(',', '\t'));
        file("maturity.txt", CATCH);
        file("notes.txt", "Ask the lab about 2001.\n");
        file("fleet.dat", "Surveys\n101\nSpring\n2000 2001\n1 1 0.1 0.2\n1 2\n1 5 6\n1 7 8\n");
        lowestoft("fprop.txt", 7, 0.5);
        assertThat(stock().catchNumbers()).isEqualTo(EXPECTED);
        assertThat(read().value().timedSurveys())
                .singleElement()
                .matches(fleet -> fleet.index().get(2001, 2) == 8);
        assertThat(read().notes()).anyMatch(note -> note.endsWith("a part of the stock: fprop.txt and maturity.txt."));
    }

    @Test
    void aDamagedTableIsNotPassedOver() throws IOException {
        biology();
        file("catage.csv", CATCH);
        String damaged = CATCH.replace("30,40", "30,4,0");
        file("survey_fall.csv", damaged);
        assertThat(read().warnings()).anyMatch(warning -> warning.contains("survey_fall.csv line 3 has 4 cells"));
        file("cod_propf.csv", damaged);
        assertThatThrownBy(this::read).hasMessageContaining("cod_propf.csv line 3 has 4 cells");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Year,F1_2", "Year,Fbar(1-2)", "Year,F1_2\n,per year"})
    void theAgesOfFbarStandInAHeader(String header) throws IOException {
        constant("natage.csv", 5);
        file("fbar.csv", header + "\n2000,0.3\n2001,0.4\n");
        assertThat(read().value().input().published().fbarAges()).contains(new Range(1, 2));
    }
}
