package org.skrei.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.skrei.MonteCarlo;
import org.skrei.assessment.Xsa;
import org.skrei.forecast.EvaluationSettings;
import org.skrei.forecast.Forecast;
import org.skrei.forecast.Market;
import org.skrei.forecast.Recruitment;
import org.skrei.forecast.StockModel;
import org.skrei.optimisation.BestRule;
import org.skrei.optimisation.Optimisation;
import org.skrei.optimisation.OptimisationSettings;
import org.skrei.optimisation.PathLimits;
import org.skrei.optimisation.RuleFamily;

/** The optimum of North-East Arctic cod by age: steady states at three rates, 50-year paths, and the best rule. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class OptimisationBenchmark {
    private static final double BLIM = 220_000;

    private Forecast forecast;
    private Recruitment recruitment;
    private Market market;

    @Setup
    public void assess() {
        CodByAge cod = new CodByAge(1);
        StockModel model = StockModel.of(Xsa.assess(cod.stock, cod.surveys, CodByAge.FBAR, CodByAge.SETTINGS)
                .stock());
        forecast = Forecast.of(model);
        recruitment = Recruitment.fit(Recruitment.Curve.SEGMENTED, model);
        market = Market.of(model.ages(), new double[] {12}, 1e7);
    }

    @Benchmark
    public Optimisation steadyStates() {
        return optimise(PathLimits.none().withYears(0));
    }

    @Benchmark
    public Optimisation freePath() {
        return optimise(PathLimits.none());
    }

    @Benchmark
    public Optimisation limitedPath() {
        return optimise(PathLimits.none().withMaxCatchChange(0.2).withMaxGearChange(0.25));
    }

    @Benchmark
    public BestRule bestRuleOfTwoParameters() {
        return BestRule.of(
                forecast,
                recruitment,
                List.of(RuleFamily.hockeyStick(steadyStates(), BLIM, false)),
                BLIM,
                BestRule.Aim.VALUE,
                EvaluationSettings.defaults().withMarket(market),
                MonteCarlo.seeded(1));
    }

    private Optimisation optimise(PathLimits limits) {
        return Optimisation.of(
                forecast, recruitment, market, OptimisationSettings.defaults().withLimits(limits));
    }
}
