package org.skrei.symbiosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.internal.Words;
import org.skrei.stock.StageSeries;
import org.skrei.symbiosis.internal.BoundedNewton.Minimum;
import org.skrei.symbiosis.internal.Flow;

/**
 * How well a fit predicts years that it has not seen. The series is cut after each of its last ten years but the last,
 * and refitted by the same method. From the observed stock of that year, the refit predicts the total biomass one to
 * five years ahead under the observed fishing. Refits that are not identified count too.
 */
public final class PredictionSkill {
    /** The most years ahead. */
    public static final int HORIZON = 5;

    private static final int MOST_REFITS = 10;
    private static final int FEWEST_REFITS = 3;

    /** Two years for each parameter. */
    private static final int SHORTEST_SERIES = 10;

    /**
     * One prediction of total biomass.
     *
     * @param from the last year of the refit
     * @param noChange the biomass of that year
     * @param predicted zero if the run has lost a stage
     */
    public record Case(int from, int year, double observed, double predicted, double noChange) {}

    private final List<Case> cases;

    PredictionSkill(List<Case> cases) {
        this.cases = List.copyOf(cases);
    }

    /** Empty if the series is too short for three refits of ten years. */
    static Optional<PredictionSkill> of(TwoStageFit fit) {
        Range years = fit.series().years();
        int refits = Math.min(MOST_REFITS, years.size() - SHORTEST_SERIES);
        if (refits < FEWEST_REFITS) {
            return Optional.empty();
        }
        List<Case> cases = new ArrayList<>();
        for (int from : new Range(years.last() - refits, years.last() - 1)) {
            cases.addAll(predictFrom(from, fit));
        }
        return Optional.of(new PredictionSkill(cases));
    }

    private static List<Case> predictFrom(int from, TwoStageFit fit) {
        StageSeries series = fit.series();
        ScaledSeries seen =
                new ScaledSeries(series.window(new Range(series.years().first(), from)));
        ObjectiveFunction misfit = new ObjectiveFunction(
                        seen,
                        fit.method(),
                        new ParameterSpace(seen.unit, fit.settings().fixed()))
                .rough();
        // A search from the full fit would be quicker, but would know the years to be predicted.
        Minimum refit = new GlobalSearch(misfit).best();
        Flow flow = new Flow(misfit.space.coefficients(refit.point()), 0, 0);
        flow.start(seen.originX[seen.years() - 1], seen.originY[seen.years() - 1]);
        ScaledSeries all = fit.misfit().data;
        List<Case> cases = new ArrayList<>();
        boolean alive = true;
        for (int year = from + 1;
                year <= Math.min(from + HORIZON, series.years().last());
                year++) {
            int before = year - 1 - series.years().first();
            flow.fish(all.onMature[before], all.onImmature[before]);
            misfit.step(flow, fit.method().prediction());
            alive = alive && flow.alive();
            double predicted = alive ? flow.x() * seen.unit.mature() + flow.y() * seen.unit.immature() : 0;
            cases.add(new Case(from, year, total(series, year), predicted, total(series, from)));
        }
        return cases;
    }

    private static double total(StageSeries series, int year) {
        return series.mature().get(year) + series.immature().get(year);
    }

    public List<Case> cases() {
        return cases;
    }

    /** The mean absolute scaled error (MASE): the model's error over that of assuming no change. Lower is better. */
    public double score() {
        return score(cases);
    }

    /** The score of the predictions so many years ahead; NaN if there are none. */
    public double score(int yearsAhead) {
        return score(cases.stream()
                .filter(each -> each.year() - each.from() == yearsAhead)
                .toList());
    }

    private static double score(List<Case> some) {
        return some.stream()
                        .mapToDouble(each -> Math.abs(each.predicted() - each.observed()))
                        .sum()
                / some.stream()
                        .mapToDouble(each -> Math.abs(each.noChange() - each.observed()))
                        .sum();
    }

    public boolean beatsNoChange() {
        return score() < 1;
    }

    /** A warning if it does not beat assuming no change. */
    public Optional<Warning> warning() {
        return beatsNoChange()
                ? Optional.empty()
                : Optional.of(Warning.critical(
                        "The two-stage model predicts this stock worse than assuming no change: its" + " error is "
                                + Words.rate(score()) + " times as large. Do not use its figures as advice."));
    }
}
