package org.skrei.report.sections.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.skrei.Range;
import org.skrei.forecast.Equilibrium;
import org.skrei.forecast.Recruitment;
import org.skrei.forecast.StockModel;
import org.skrei.forecast.internal.RecruitmentComparison;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.report.Units;
import org.skrei.report.sections.internal.StockHistory;

/** The recruitment curve in use, beside the other two and the highest steady catch that each implies. */
final class RecruitmentPart {
    private final StockModel model;
    private final RecruitmentComparison comparison;
    private final Recruitment chosen;
    private final Units units;

    RecruitmentPart(StockModel model, RecruitmentComparison comparison, Units units) {
        this.model = model;
        this.comparison = comparison;
        this.chosen = comparison.chosen();
        this.units = units;
    }

    static String name(Recruitment.Curve curve) {
        return switch (curve) {
            case SEGMENTED -> "Segmented";
            case BEVERTON_HOLT -> "Beverton-Holt";
            case RICKER -> "Ricker";
        };
    }

    /** Where an FMSY is in force, the curves are only background. */
    void addTo(Section.Builder section, boolean background) {
        List<Recruitment.Pair> pairs = chosen.pairs();
        double[] ssb = pairs.stream().mapToDouble(Recruitment.Pair::ssb).toArray();
        double[] x = new Range(0, 120).map(i -> 1.1 * Arrays.stream(ssb).max().orElseThrow() * i / 120);
        double[] years = pairs.stream().mapToDouble(Recruitment.Pair::year).toArray();
        List<Layer> layers = new ArrayList<>(List.of(Layer.points(
                        "Year classes",
                        ssb,
                        pairs.stream().mapToDouble(Recruitment.Pair::recruits).toArray())
                .labelled(pairs.stream()
                        .map(pair -> "recruited in " + pair.year())
                        .toList())));
        Table.Builder table = Table.builder(
                        "recruitment",
                        "Recruitment curves, and the highest steady catch on each at median recruitment",
                        Table.Shown.REPORT)
                .column("curve", "Curve")
                .column("used", "Used")
                .column("a", "a")
                .column("b", "b", units.biomassLabel())
                .column("sigma", "Sigma")
                .column("autocorrelation", "Autocorrelation")
                .column("aic", "AIC")
                .column("f_msy", "Its F")
                .column("msy", "Steady catch", units.biomassLabel());
        for (RecruitmentComparison.Candidate candidate : comparison.candidates()) {
            Recruitment fit = candidate.fit();
            Recruitment.Curve curve = fit.curve();
            boolean used = curve == chosen.curve();
            double[] y = Arrays.stream(x).map(fit::at).toArray();
            layers.add(used ? Layer.line(name(curve) + " (used)", x, y) : Layer.dashed(name(curve), x, y));
            Optional<Equilibrium> msy = candidate.msy();
            table.row(
                    name(curve).toLowerCase(Locale.ROOT),
                    used,
                    fit.a(),
                    fit.showsCeiling() ? fit.b() : Double.NaN,
                    fit.sigma(),
                    fit.autocorrelation(),
                    fit.aic(),
                    msy.map(Equilibrium::f).orElse(Double.NaN),
                    msy.map(Equilibrium::catches).orElse(Double.NaN));
        }
        (background
                        ? section.diagnostics("Recruitment")
                        : section.warnings(comparison.warnings()).heading("Recruitment"))
                .add(new Chart(
                        "Stock and recruitment",
                        "Each curve is the median recruitment, fitted on the log scale.",
                        Axis.of("SSB", units.biomassLabel()),
                        Axis.of("Recruits at age " + model.ages().first(), StockHistory.numbersUnit(units)),
                        layers))
                .add(new Chart(
                        "Recruitment about the curve",
                        "If many years in a row lie on one side, recruitment may have changed. Then choose `recruitment-years`.",
                        Axis.years(),
                        Axis.of("ln(recruits / curve)", ""),
                        Layer.bars(
                                "Residual",
                                years,
                                pairs.stream()
                                        .mapToDouble(pair -> Math.log(pair.recruits() / chosen.at(pair.ssb())))
                                        .toArray())))
                .add(table.build());
    }
}
