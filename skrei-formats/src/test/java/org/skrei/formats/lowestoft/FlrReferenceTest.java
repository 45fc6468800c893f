package org.skrei.formats.lowestoft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.assessment.AgeChoices;
import org.skrei.assessment.Catchability;
import org.skrei.assessment.Indicator;
import org.skrei.assessment.Retrospective;
import org.skrei.assessment.Vpa;
import org.skrei.assessment.Xsa;
import org.skrei.assessment.XsaSettings;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.lowestoft.internal.TuningFile;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Quantity;
import org.skrei.stock.Stock;
import org.skrei.stock.Survey;
import org.skrei.testing.CsvRow;
import org.skrei.testing.Shared;

/** Twelve real stocks against FLR: R 4.2.2, FLCore 2.6.30, FLAssess 2.6.3.9001 and FLXSA 2.6.6.9001. */
class FlrReferenceTest {
    static List<String> stocks() {
        return ReferenceStock.NAMES;
    }

    @ParameterizedTest
    @MethodSource("stocks")
    void everyFileIsReadAsFlcoreReadsIt(String name) {
        Path folder = Shared.path("stocks/" + name);
        for (CsvRow row : CsvRow.read(folder.resolve("reference/checksums.csv"))) {
            Path file = folder.resolve(row.text("file"));
            String quantity = row.text("quantity");
            AgeTable table = quantity.startsWith("fleet_")
                    ? TuningFile.fleets(file, new ReadLog())
                            .get(Integer.parseInt(quantity.split("_")[1]) - 1)
                            .index()
                    : Lowestoft.readTable(file).value();
            Range ages = row.text("min_age").isEmpty()
                    ? new Range(table.ages().first(), table.ages().first())
                    : new Range(row.integer("min_age"), row.integer("max_age"));
            double[] cells = table.years().stream()
                    .boxed()
                    .flatMapToDouble(year -> Arrays.stream(ages.map(age -> table.get(year, age))))
                    .toArray();
            assertThat(table.years()).isEqualTo(new Range(row.integer("min_year"), row.integer("max_year")));
            assertThat(cells).as("%s", row).hasSize(row.integer("cells"));
            assertThat(Arrays.stream(cells).filter(Double::isNaN).count())
                    .as("%s", row)
                    .isEqualTo(row.integer("na_cells"));
            assertThat(Arrays.stream(cells).filter(cell -> cell < 0).count())
                    .as("%s", row)
                    .isEqualTo(row.integer("negative_cells"));
            assertClose(Arrays.stream(cells).filter(Double::isFinite).sum(), row.number("sum"), 1e-9, row);
        }
    }

    @ParameterizedTest
    @MethodSource("stocks")
    void thePlusGroupIsFormedAsFlrFormsIt(String name) throws IOException {
        ReferenceStock flr = new ReferenceStock(name);
        Map<String, Quantity> columns = Map.of(
                "catch",
                Quantity.CATCH_NUMBERS,
                "m",
                Quantity.NATURAL_MORTALITY,
                "stock_weight",
                Quantity.STOCK_WEIGHT,
                "maturity",
                Quantity.MATURITY,
                "f_spawn",
                Quantity.F_BEFORE_SPAWNING,
                "m_spawn",
                Quantity.M_BEFORE_SPAWNING);
        columns.forEach(
                (column, quantity) -> assertTable(flr.stock.table(quantity), flr.reference("input"), column, 1e-9));
    }

    @ParameterizedTest
    @MethodSource("stocks")
    void vpaMatchesFlassess(String name) throws IOException {
        ReferenceStock flr = new ReferenceStock(name);
        AssessedStock vpa = Vpa.assess(
                        flr.stock, ReferenceStock.table(flr.reference("vpa-terminal-f"), "f"), flr.fbarAges)
                .stock();
        assertTable(vpa.numbers(), flr.reference("vpa"), "n", 1e-6);
        assertTable(vpa.fishingMortality(), flr.reference("vpa"), "f", 1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "cod-nea,xsa-power",
        "cod-nea,xsa-plain",
        "cod-nea,xsa-exact",
        "cod-nea,xsa-default",
        "cod-north-sea,xsa-taper",
        "cod-north-sea,xsa-noshrink",
        "had-nea,xsa-power",
        "had-north-sea,xsa-plain",
        "had-north-sea,xsa-power",
        "her-west-scotland,xsa-linear",
        "her-western-baltic,xsa-plain",
        "hke-adriatic,xsa-plain",
        "hke-adriatic,xsa-noshrink",
        "ple-north-sea,xsa-plain",
        "ple-western-channel,xsa-plain",
        "tur-north-sea,xsa-plain",
        "whb-combined,xsa-plain"
    })
    void xsaMatchesFlxsa(String name, String run) throws IOException {
        ReferenceStock flr = new ReferenceStock(name);
        Xsa xsa = flr.xsa(run);
        assertTable(xsa.stock().numbers(), flr.reference(run), "n", 1e-6);
        assertTable(xsa.stock().fishingMortality(), flr.reference(run), "f", 1e-6);
        assertThat(xsa.catchabilities()).hasSameSizeAs(flr.reference(run + "-q"));
        for (CsvRow row : flr.reference(run + "-q")) {
            Catchability line = xsa.catchabilities().stream()
                    .filter(q -> q.fleet() + 1 == row.integer("fleet") && q.age() == row.integer("age"))
                    .findFirst()
                    .orElseThrow();
            assertThat(line.logQ()).as("%s", row).isCloseTo(row.number("log_q"), within(1e-6));
            assertClose(line.slope(), row.number("slope"), 1e-6, row);
        }
        for (CsvRow row : flr.reference(run + "-survivors")) {
            assertClose(xsa.survivors(row.integer("age") - 1), row.number("n"), 1e-6, row);
        }
        for (CsvRow row : flr.reference(run + "-summary")) {
            for (Indicator indicator : Indicator.values()) {
                assertClose(
                        indicator.of(xsa.stock(), row.integer("year")),
                        row.number(indicator.name().toLowerCase(Locale.ROOT)),
                        1e-6,
                        row);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"cod-nea,xsa-power,0.1207716564", "ple-north-sea,xsa-plain,-0.1063868937"})
    void mohnsRhoMatchesFlr(String name, String run, double rho) throws IOException {
        assertThat(Retrospective.of(new ReferenceStock(name).xsa(run), 5).rho(Indicator.SSB))
                .isCloseTo(rho, within(1e-7));
    }

    /** Results shipped with the FLXSA package, to five decimals, from exactly 30 iterations. */
    @ParameterizedTest
    @CsvSource({"cod4,run1", "cod4,run12", "her4,run1", "her4,run12", "ple7a,run1", "ple7a,run12"})
    void thirtyIterationsReproduceTheStoredAssessments(String name, String run) {
        Path folder = Shared.path("stocks/stored-xsa/" + name);
        List<CsvRow> input = CsvRow.read(folder.resolve("input.csv"));
        AgeTable catches = ReferenceStock.table(input, "catch");
        Map<Quantity, AgeTable> tables = new EnumMap<>(Quantity.class);
        Arrays.stream(Quantity.values())
                .forEach(quantity -> tables.put(quantity, AgeTable.constant(catches.years(), catches.ages(), 1)));
        tables.putAll(
                Map.of(Quantity.CATCH_NUMBERS, catches, Quantity.NATURAL_MORTALITY, ReferenceStock.table(input, "m")));
        List<Survey> surveys = CsvRow.read(folder.resolve("input-index.csv")).stream()
                .collect(Collectors.groupingBy(row -> row.text("fleet")))
                .values()
                .stream()
                .map(rows -> new Survey(
                        "",
                        rows.get(0).number("start"),
                        rows.get(0).number("end"),
                        ReferenceStock.table(rows, "index")))
                .toList();
        XsaSettings settings = XsaSettings.defaults().withIterations(30).withPlateauAge(6);
        settings = run.equals("run1")
                ? settings.withShrinkSe(1.5).withShrinkYears(5).withShrinkAges(4)
                : settings.withShrinkSe(2.5).withShrinkYears(10).withShrinkAges(6);
        AgeTable f = Xsa.assess(Stock.of(name, tables), surveys, catches.ages(), settings)
                .stock()
                .fishingMortality();
        for (CsvRow row : CsvRow.read(folder.resolve(run + ".csv"))) {
            assertThat(f.get(row.integer("year"), row.integer("age")))
                    .as("%s", row)
                    .isCloseTo(row.number("f"), within(2e-5));
        }
    }

    @ParameterizedTest
    @MethodSource("stocks")
    void accelerationReachesThePointOfThePlainIteration(String name) throws IOException {
        ReferenceStock flr = new ReferenceStock(name);
        if (flr.data.surveys().isEmpty()) {
            assertThatThrownBy(() -> Xsa.assess(flr.stock, List.of())).isInstanceOf(NoAnswerException.class);
            return;
        }
        Stock stock = flr.data.select(
                flr.stock.years(), AgeChoices.plusGroup(flr.data, flr.stock.years(), flr.data.surveys()));
        Xsa quick = Xsa.assess(stock, flr.data.surveys());
        Xsa plain = Xsa.assess(
                stock,
                flr.data.surveys(),
                quick.stock().fbarAges(),
                XsaSettings.defaults().withIterations(3000));
        for (int year : stock.years()) {
            assertClose(quick.stock().totalBiomass(year), plain.stock().totalBiomass(year), 1e-7, year);
        }
    }

    private static void assertTable(AgeTable table, List<CsvRow> rows, String column, double tolerance) {
        assertThat(rows).hasSize(table.years().size() * table.ages().size());
        rows.forEach(row ->
                assertClose(table.get(row.integer("year"), row.integer("age")), row.number(column), tolerance, row));
    }

    /** FLR leaves rounding errors near 1e-16 where F is zero. */
    private static void assertClose(double actual, double expected, double relative, Object where) {
        assertThat(actual).as("%s", where).isCloseTo(expected, within(relative * Math.abs(expected) + 1e-14));
    }
}
