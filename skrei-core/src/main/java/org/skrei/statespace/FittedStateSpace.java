package org.skrei.statespace;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.skrei.MonteCarlo;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.assessment.Assessment;
import org.skrei.assessment.Retrospective;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.assessment.internal.InterimYear;
import org.skrei.assessment.internal.Refits;
import org.skrei.assessment.internal.SimulatedAssessment;
import org.skrei.assessment.internal.StockDraw;
import org.skrei.assessment.internal.StockDraws;
import org.skrei.assessment.internal.StockIntervals;
import org.skrei.internal.Batches;
import org.skrei.laplace.internal.Posterior;
import org.skrei.statespace.internal.StateSpaceIntervals;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Quantity;
import org.skrei.stock.StageSeries;
import org.skrei.stock.StockReplicates;

/** A state-space fit as forecasts, the two-stage fit and the closed loop use it. */
final class FittedStateSpace implements FittedAssessment {
    private final StateSpaceFit fit;
    private final AssessedStock stock;
    private final ProcessNoise noise;
    private final int lastCatchYear;

    FittedStateSpace(StateSpaceFit fit) {
        this.fit = fit;
        stock = fit.stock();
        noise = new ProcessNoise(fit);
        lastCatchYear = stock.years().last();
    }

    @Override
    public String method() {
        return "state-space model";
    }

    @Override
    public Assessment assessment() {
        return new Assessment(stock, Warning.texts(fit.warnings()));
    }

    @Override
    public AssessedStock stock() {
        return stock;
    }

    @Override
    public List<Warning> diagnosticWarnings() {
        List<Warning> warnings = new ArrayList<>();
        StateSpaceRetrospective.of(fit, Retrospective.usualPeels(fit.data().catchYears()), Refits.ONE_THREAD)
                .asRetrospective()
                .rankedWarningOfBias(Retrospective.Lifespan.LONG)
                .ifPresent(warnings::add);
        LeaveOneOut.of(fit, Refits.ONE_THREAD)
                .forEach(rerun -> rerun.asRerun(fit).rankedWarning(stock).ifPresent(warnings::add));
        return warnings;
    }

    @Override
    public Optional<StockIntervals> intervals() {
        return Optional.of(new StateSpaceIntervals(fit));
    }

    @Override
    public Optional<InterimYear> interimYear() {
        if (!hasInterimYear()) {
            return Optional.empty();
        }
        int year = lastCatchYear + 1;
        BiologyTables tables = fit.data().biology();
        Map<Quantity, double[]> biology = new EnumMap<>(Quantity.class);
        biology.put(Quantity.STOCK_WEIGHT, tables.stockWeight().row(year));
        biology.put(Quantity.MATURITY, tables.maturity().row(year));
        biology.put(Quantity.NATURAL_MORTALITY, tables.naturalMortality().row(year));
        biology.put(Quantity.M_BEFORE_SPAWNING, tables.mBeforeSpawning().row(year));
        biology.put(
                Quantity.F_BEFORE_SPAWNING,
                AssessedStocks.of(fit, year)
                        .stock()
                        .table(Quantity.F_BEFORE_SPAWNING)
                        .row(year));
        return Optional.of(new InterimYear(fit.fishingMortality().row(year), biology));
    }

    @Override
    public double[] survivalSd() {
        return noise.survivalSd();
    }

    @Override
    public double[] fishingStep(RandomGenerator random) {
        return noise.fishingStep(random);
    }

    @Override
    public List<String> surveyNames() {
        return LeaveOneOut.surveys(fit.data()).stream()
                .map(fleet -> fit.data().fleets().get(fleet).name())
                .toList();
    }

    @Override
    public FittedAssessment refit(Range years) {
        if (years.first() != stock.years().first() || years.last() > lastCatchYear) {
            throw new IllegalArgumentException("only the last years can be left out, not all but " + years);
        }
        return new FittedStateSpace(StateSpaceRetrospective.peel(fit, lastCatchYear - years.last()));
    }

    @Override
    public FittedAssessment withoutSurvey(int survey) {
        return new FittedStateSpace(
                LeaveOneOut.without(fit, LeaveOneOut.surveys(fit.data()).get(survey)));
    }

    @Override
    public StockDraws draws(MonteCarlo monteCarlo) {
        Posterior posterior = fit.examined(monteCarlo).posterior();
        if (!posterior.isPositive()) {
            return FittedAssessment.super.draws(monteCarlo);
        }
        return new StockDraws() {
            @Override
            public StockDraw draw(RandomGenerator random) {
                return lastYears(posterior, random);
            }

            @Override
            public String source() {
                return "The uncertainty of the stock comes from the state-space model's joint distribution of the last"
                        + " numbers and F, which includes the uncertainty of its parameters.";
            }
        };
    }

    @Override
    public Optional<StockReplicates> histories(int count, MonteCarlo monteCarlo) {
        Posterior posterior = fit.examined(monteCarlo).posterior();
        if (!posterior.isPositive()) {
            return Optional.empty();
        }
        List<StageSeries> series = new Batches(monteCarlo, 20).collect(count, run -> {
            double[] states = posterior.draw(0, monteCarlo.stream(run));
            AssessedStock drawn = new AssessedStock(
                    stock.stock(),
                    fit.model().numbers(stock.years(), states),
                    fit.model().fishingMortality(stock.years(), states),
                    stock.fbarAges());
            return Optional.of(drawn.stageSeries());
        });
        return Optional.of(new StockReplicates(series, 0));
    }

    @Override
    public SimulatedAssessment simulate(RandomGenerator random) {
        return new SimulatedStateSpace(fit, random);
    }

    private boolean hasInterimYear() {
        return fit.years().last() > lastCatchYear;
    }

    private StockDraw lastYears(Posterior posterior, RandomGenerator random) {
        StateSpaceModel model = fit.model();
        double[] states = posterior.draw(model.states().start(lastCatchYear), random);
        Range years = new Range(lastCatchYear, lastCatchYear + (hasInterimYear() ? 1 : 0));
        AgeTable numbers = model.numbers(years, states);
        AgeTable fishing = model.fishingMortality(years, states);
        double[] n = numbers.row(lastCatchYear);
        double[] f = fishing.row(lastCatchYear);
        if (hasInterimYear()) {
            return new StockDraw(n, f, numbers.row(years.last()), fishing.row(years.last()));
        }
        double[] nextN = model.survivors(lastCatchYear, n, f);
        double[] nextF = noise.fishingStep(random);
        double[] sd = noise.survivalSd();
        for (int a = 0; a < n.length; a++) {
            nextN[a] *= Math.exp(sd[a] * random.nextGaussian());
            nextF[a] = f[a] * Math.exp(nextF[a]);
        }
        return new StockDraw(n, f, nextN, nextF);
    }
}
