package org.skrei.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skrei.MonteCarlo;
import org.skrei.Range;
import org.skrei.forecast.IcesPoints.Name;
import org.skrei.forecast.Recruitment.Curve;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Discards;
import org.skrei.stock.Quantity;
import org.skrei.stock.Stock;
import org.skrei.testing.CsvRow;
import org.skrei.testing.Shared;

/** Against EqSim (msy 0.1.19), and against the model-computed results with exact fits, both in ../shared/eqsim. */
class EqSimReferenceTest {
    private static final Map<Name, String> COLUMNS = Map.of(
            Name.FMSY_UNCAPPED, "fmsy",
            Name.FLOWER_UNCAPPED, "fmsy_lower",
            Name.FUPPER_UNCAPPED, "fmsy_upper",
            Name.FP05_NO_RULE, "fp05_no_rule",
            Name.FP05, "fp05_rule",
            Name.FLIM, "flim");

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "codNS, segreg, 2, 4, 5, 70000, 150000",
        "saiNS, segreg, 3, 6, 10, 106000, 200000",
        "saiNS, mixture, 3, 6, 10, 106000, 200000",
        "solKA, segreg, 4, 8, 10, 1850, 2600"
    })
    void thePointsAgreeFromEqSimsOwnFitsAndFromTheData(
            String name, String models, int youngest, int oldest, int window, double blim, double trigger) {
        StockModel model = StockModel.of(stock(name, new Range(youngest, oldest)));
        Range years = model.assessed().years();
        List<Recruitment.Pair> pairs = Recruitment.pairs(model, years);
        ReferencePointSettings settings = ReferencePointSettings.defaults()
                .withBiologyYears(years.latest(window))
                .withSelectionYears(years.latest(window))
                .withGiven(IcesPoints.none().with(Name.BLIM, blim).with(Name.BTRIGGER, trigger));
        MonteCarlo monteCarlo = MonteCarlo.seeded(1);

        List<Recruitment> theirs = rows(name, "sr_samples", models).stream()
                .map(row -> replicate(row, pairs))
                .toList();
        assertAgrees(
                StochasticReferencePoints.of(model, new RecruitmentBootstrap(theirs, theirs), settings, monteCarlo),
                rows(name, "reference_points", models));

        RecruitmentBootstrap ours = RecruitmentBootstrap.of(
                models.equals("mixture") ? RecruitmentBootstrap.Model.MIXTURE : RecruitmentBootstrap.Model.SEGMENTED,
                pairs,
                1000,
                monteCarlo);
        List<CsvRow> exact = rows(name, "exact_fit", models);
        assertAgrees(StochasticReferencePoints.of(model, ours, settings, monteCarlo), exact);
        assertThat(ours.weight(Curve.RICKER)).isCloseTo(exact.get(0).number("weight_ricker"), within(0.04));

        CsvRow global =
                CsvRow.read(Shared.path("eqsim/" + name + "/exact_sr_fit.csv")).get(0);
        Recruitment fit = Recruitment.fit(Curve.SEGMENTED, pairs);
        assertThat(fit.a()).isCloseTo(global.number("a"), withinPercentage(1e-3));
        assertThat(fit.b()).isCloseTo(global.number("b"), withinPercentage(1e-3));
    }

    private static void assertAgrees(StochasticReferencePoints result, List<CsvRow> seeds) {
        ToDoubleFunction<String> mean = column ->
                seeds.stream().mapToDouble(row -> row.number(column)).average().orElseThrow();
        COLUMNS.forEach((point, column) -> assertThat(result.points().value(point))
                .as(column)
                .isCloseTo(mean.applyAsDouble(column), within(0.02)));
        assertThat(result.points().value(Name.MSY)).isCloseTo(mean.applyAsDouble("msy"), withinPercentage(3));
    }

    /** EqSim's b of the Ricker and Beverton-Holt curves is the inverse of ours. */
    private static Recruitment replicate(CsvRow row, List<Recruitment.Pair> pairs) {
        Curve curve = switch (row.text("model")) {
            case "Segreg" -> Curve.SEGMENTED;
            case "Ricker" -> Curve.RICKER;
            default -> Curve.BEVERTON_HOLT;
        };
        double b = curve == Curve.SEGMENTED ? row.number("b") : 1 / row.number("b");
        double sumOfSquares = pairs.size() * Math.pow(row.number("sigma"), 2);
        Recruitment fit = Recruitment.replicate(new StockRecruitFit(curve, row.number("a"), b, sumOfSquares), pairs);
        assertThat(fit.autocorrelation()).isCloseTo(row.number("rho"), within(1e-5));
        return fit;
    }

    private static List<CsvRow> rows(String name, String table, String models) {
        return CsvRow.read(Shared.path("eqsim/" + name + "/" + table + ".csv")).stream()
                .filter(row -> row.text("models").equals(models))
                .toList();
    }

    private static AssessedStock stock(String name, Range fbar) {
        List<CsvRow> rows = CsvRow.read(Shared.path("eqsim/" + name + "/stock.csv"));
        Map<Quantity, AgeTable> tables = new EnumMap<>(Quantity.class);
        Map.of(
                        Quantity.CATCH_NUMBERS, "catch_numbers",
                        Quantity.CATCH_WEIGHT, "catch_weight",
                        Quantity.STOCK_WEIGHT, "stock_weight",
                        Quantity.NATURAL_MORTALITY, "natural_mortality",
                        Quantity.MATURITY, "maturity",
                        Quantity.F_BEFORE_SPAWNING, "f_spawn",
                        Quantity.M_BEFORE_SPAWNING, "m_spawn")
                .forEach((quantity, column) -> tables.put(quantity, table(rows, row -> row.number(column))));
        Stock stock = Stock.of(name, tables);
        if (rows.get(0).cells().containsKey("landings")) {
            stock = stock.withDiscards(new Discards(
                    table(rows, row -> Math.min(1, row.number("landings") / row.number("catch_numbers"))),
                    table(rows, row -> row.number("landings_weight")),
                    stock.catchWeight()));
        }
        return new AssessedStock(stock, table(rows, row -> row.number("n")), table(rows, row -> row.number("f")), fbar);
    }

    private static AgeTable table(List<CsvRow> rows, ToDoubleFunction<CsvRow> value) {
        Range years = extent(rows, "year");
        Range ages = extent(rows, "age");
        return AgeTable.of(
                years,
                ages,
                (year, age) ->
                        value.applyAsDouble(rows.get((year - years.first()) * ages.size() + age - ages.first())));
    }

    private static Range extent(List<CsvRow> rows, String column) {
        IntSummaryStatistics values =
                rows.stream().mapToInt(row -> row.integer(column)).summaryStatistics();
        return new Range(values.getMin(), values.getMax());
    }
}
