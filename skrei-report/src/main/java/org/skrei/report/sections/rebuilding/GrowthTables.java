package org.skrei.report.sections.rebuilding;

import java.util.List;
import java.util.OptionalDouble;
import org.skrei.Estimate;
import org.skrei.rebuilding.GrowthCurve;
import org.skrei.rebuilding.GrowthFit;
import org.skrei.rebuilding.GrowthSettings;
import org.skrei.rebuilding.Rebuilding;
import org.skrei.rebuilding.SlopeTest;
import org.skrei.rebuilding.Step;
import org.skrei.report.Table;
import org.skrei.report.Units;

/** The tables of the growth curve. */
record GrowthTables(Rebuilding result, Units units) {
    private static final String GIVEN = "given";
    private static final String ESTIMATED = "estimated";

    /** The slope and sigma are what the data say where they say anything, whatever was given to project with. */
    Table parameters() {
        GrowthFit fit = result.fit();
        GrowthSettings settings = fit.settings();
        Table.Builder table = Table.builder(
                        "parameters", "Parameters", fit.steps().isEmpty() ? Table.Shown.REPORT : Table.Shown.SUMMARY)
                .column("name", "Name")
                .column("estimate", "Value")
                .column("low", "2.5 %")
                .column("high", "97.5 %")
                .column("source", "Source")
                .column("meaning", "Meaning");
        add(table, "r", fit.growthRate(), source(settings.growthRate()), "growth rate, per year");
        add(table, "K", fit.capacity(), source(settings.capacity()), "carrying capacity");
        List<Double> slopes = result.settings().slopes();
        String fromData = fit.slope().isPresent() ? ESTIMATED : "joins two observations";
        add(
                table,
                "C",
                result.slopeFromData().orElse(Estimate.of(slopes.size() == 1 ? slopes.get(0) : Double.NaN)),
                result.slopeFromData().isPresent() ? fromData : GIVEN,
                "slope at the origin");
        String noise = result.settings().sigma().isPresent() ? GIVEN : "default";
        add(
                table,
                "sigma",
                fit.sigma().orElse(Estimate.of(result.sigma())),
                fit.sigma().isPresent() ? ESTIMATED : noise,
                "standard deviation of the noise");
        if (settings.autocorrelation().orElse(1) != 0) {
            add(table, "rho", fit.autocorrelation(), source(settings.autocorrelation()), "its autocorrelation");
        }
        return table.build();
    }

    private static String source(OptionalDouble setting) {
        return setting.isPresent() ? GIVEN : ESTIMATED;
    }

    private static void add(Table.Builder table, String name, Estimate estimate, String source, String meaning) {
        table.row(name, estimate.value(), estimate.low(), estimate.high(), source, meaning);
    }

    static Table tests(SlopeTest tests) {
        Table.Builder table = Table.builder("tests", "Tests of the slope", Table.Shown.REPORT)
                .column("hypothesis", "Hypothesis")
                .column("likelihood_ratio", "Likelihood ratio")
                .column("p_value", "p")
                .column("level", "Level")
                .column("rejected", "Rejected");
        double one = tests.depensationRatio();
        addTest(
                table,
                "strong compensation (C = 1 + r)",
                tests.strongRatio(),
                tests.strongP(),
                SlopeTest.LEVEL,
                tests.rejectsStrongCompensation());
        addTest(
                table,
                "no depensation (C >= 1)",
                one,
                tests.depensationP(),
                SlopeTest.ONE_SIDED_LEVEL,
                tests.showsDepensation());
        addTest(
                table,
                "depensation (C < 1)",
                one,
                1 - tests.depensationP(),
                SlopeTest.ONE_SIDED_LEVEL,
                tests.rejectsDepensation());
        return table.build();
    }

    private static void addTest(
            Table.Builder table, String hypothesis, double ratio, double p, double level, boolean rejected) {
        table.row(hypothesis, ratio, p, level, rejected);
    }

    Table steps() {
        GrowthCurve curve = result.slopeFromData()
                .map(slope -> result.fit().curve(slope.value()))
                .orElse(result.mainScenario().curve());
        Table.Builder table = Table.builder("growth", "Observed and fitted growth", Table.Shown.DETAIL)
                .column("year", "Year")
                .column("biomass", "Biomass", units.biomass())
                .column("grown", "Next biomass plus catch", units.biomass())
                .column("fitted", "Fitted", units.biomass())
                .column("residual", "Log residual")
                .column("below_breakpoint", "Below the breakpoint");
        for (Step step : result.fit().steps()) {
            double fitted = curve.next(step.biomass());
            table.row(
                    step.year(),
                    step.biomass(),
                    step.grown(),
                    fitted,
                    fitted > 0 ? Math.log(step.grown() / fitted) : Double.NaN,
                    step.biomass() < curve.breakpoint());
        }
        return table.build();
    }
}
