package org.skrei.forecast;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.moment.StandardDeviation;
import org.skrei.InputException;
import org.skrei.MonteCarlo;
import org.skrei.Range;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.assessment.internal.StockDraws;
import org.skrei.internal.Checks;

/** An {@link OperatingModel} laid on a stock: what its runs draw from. All runs share it. */
final class StockUncertainty {
    /**
     * The weights, maturity and M of one year.
     *
     * @param reported as the manager's data give them
     * @param real with the true M
     */
    record YearBiology(StockModel reported, StockModel real) {}

    private static final int USUAL_BIOLOGY_YEARS = 5;
    private static final int DRAWS_FOR_SPREAD = 1000;

    /** Branches of the seed: for preparing the assessment's draws, and for the runs' use of them. */
    private static final int PREPARATION = 170;

    private static final int RUNS = 171;

    final OperatingModel operatingModel;
    final Optional<StockDraws> draws;
    final Range biologyYears;

    /** The mean biology, with which the manager projects. */
    final StockModel assumed;

    /** By the ages of the projection. */
    final double[] survivalSd;

    private final StockModel model;
    private final List<YearBiology> biologies;
    private final MonteCarlo streams;

    StockUncertainty(StockModel model, OperatingModel operatingModel, MonteCarlo monteCarlo) {
        this.model = model;
        this.operatingModel = operatingModel;
        Optional<FittedAssessment> fit = operatingModel.fit().map(FittedAssessment::of);
        refuseMisfit(fit);
        Range years = model.assessed().years();
        biologyYears = fit.isEmpty()
                ? model.recentYears()
                : Checks.within(
                        years,
                        operatingModel.biologyYears().orElse(years.latest(USUAL_BIOLOGY_YEARS)),
                        "`biology-years`");
        List<StockModel> reported = fit.isEmpty()
                ? List.of(model)
                : biologyYears.stream()
                        .mapToObj(year -> model.withBiologyOf(new Range(year, year)))
                        .toList();
        biologies = reported.stream()
                .map(year -> new YearBiology(year, year.withMortalityFactor(operatingModel.mortalityFactor())))
                .toList();
        StockModel mean = fit.isEmpty() ? model : model.withBiologyOf(biologyYears);
        assumed = operatingModel.isCannibalismIgnored() ? mean.withFixedMortality() : mean;
        survivalSd = fit.map(own -> model.biology.onOwnAges(own.survivalSd(), 0))
                .orElseGet(() -> new double[model.ages().size()]);
        draws = operatingModel.draws(monteCarlo.branch(PREPARATION));
        streams = monteCarlo.branch(RUNS);
    }

    private void refuseMisfit(Optional<FittedAssessment> fit) {
        if (fit.isPresent()
                && !fit.get().stock().numbers().equals(model.assessed().numbers())) {
            throw new InputException(
                    "The operating model must draw from the assessment that the forecast starts from.");
        }
        if (fit.isEmpty() && operatingModel.biologyYears().isPresent()) {
            throw InputException.about(
                    "biology-years",
                    "is for an operating model that draws its biology. Set `operating-model` to uncertain.");
        }
        if (operatingModel.isCannibalismIgnored() && !model.hasCannibalism()) {
            throw InputException.about(
                    "ignore-cannibalism",
                    "needs a stock whose M2 follows from a feeding model. Give stomach data, or remove it.");
        }
    }

    /** The random numbers of a run's start, biology and survival. */
    RandomGenerator stream(int run) {
        return streams.stream(run);
    }

    /** The stock with the starting numbers and selection of a run. */
    StockModel drawStart(RandomGenerator random) {
        return draws.map(own -> model.drawn(own.draw(random))).orElse(model);
    }

    YearBiology drawBiology(RandomGenerator random) {
        return biologies.get(random.nextInt(biologies.size()));
    }

    /** The standard deviation of the log spawning stock in the interim year, by the assessment's own draws. */
    OptionalDouble claimedError() {
        if (draws.isEmpty()) {
            return OptionalDouble.empty();
        }
        Projector interim = new Projector(model.inInterimYear());
        double[] logs = IntStream.range(0, DRAWS_FOR_SPREAD)
                .mapToDouble(run ->
                        Math.log(interim.ssb(drawStart(stream(run)).biology.numbers, model.biology.usualInterimF)))
                .toArray();
        return OptionalDouble.of(new StandardDeviation().evaluate(logs));
    }
}
