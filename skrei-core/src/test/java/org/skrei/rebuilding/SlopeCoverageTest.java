package org.skrei.rebuilding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skrei.Estimate;
import org.skrei.MonteCarlo;
import org.skrei.NoAnswerException;
import org.skrei.Progress;
import org.skrei.internal.Words;
import org.skrei.stock.BiomassSeries;

/**
 * How often the intervals hold the truth on simulated stocks. With {@code -Dskrei.stocks=2000} it prints the table
 * in docs/rebuilding.md.
 */
class SlopeCoverageTest {
    private static final int STOCKS = Integer.getInteger("skrei.stocks", 100);
    private static final GrowthCurve TRUTH = new GrowthCurve(0.4, 1000, 200, 1.15);
    private static final double SIGMA = 0.15;
    private static final int AHEAD = 10;

    private record Outcome(double slope, boolean slopeCovered, boolean futureCovered) {}

    @ParameterizedTest
    @CsvSource({
        "r and K given,                 0,  5, 0,   false, 0.90",
        "r and K given,                 0, 17, 0,   false, 0.94",
        "r and K given,                 0, 50, 0,   false, 0.95",
        "all estimated,                30, 17, 0,   false, 0.94",
        "autocorrelation estimated,    30, 17, 0.5, true,  0.92",
        "autocorrelation left out,     30, 17, 0.5, false, 0.77"
    })
    @Tag("slow")
    void theSlopeIsRecovered(String name, int highYears, int lowYears, double rho, boolean fitsRho, double coverage) {
        GrowthSettings base = GrowthSettings.defaults().withBreakpoint(TRUTH.breakpoint());
        GrowthSettings known = highYears > 0 ? base : base.withGrowthRate(0.4).withCapacity(1000);
        GrowthSettings settings = fitsRho ? known.withEstimatedAutocorrelation() : known;
        MonteCarlo monteCarlo = MonteCarlo.seeded(1);
        List<Outcome> outcomes =
                monteCarlo
                        .map(STOCKS, stock -> trial(settings, highYears, lowYears, rho, monteCarlo.stream(stock)))
                        .stream()
                        .flatMap(Optional::stream)
                        .toList();
        double mean = outcomes.stream().mapToDouble(Outcome::slope).average().orElseThrow();
        double covered = share(outcomes, Outcome::slopeCovered);
        if (System.getProperty("skrei.stocks") != null) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d + %d | %s | %d | %.3f | %.1f %% | %.1f %% |%n",
                    name,
                    highYears,
                    lowYears,
                    Words.exact(rho),
                    outcomes.size(),
                    mean,
                    100 * covered,
                    100 * share(outcomes, Outcome::futureCovered));
        }
        assertThat(outcomes.size()).isGreaterThan(STOCKS / 2);
        assertThat(mean).isCloseTo(TRUTH.slope(), within(0.04));
        assertThat(covered).isCloseTo(coverage, within(0.01 + 3 * Math.sqrt(coverage * (1 - coverage) / STOCKS)));
    }

    /** Fits one stock, and compares its fan with what the true model then does under a moratorium. */
    private static Optional<Outcome> trial(
            GrowthSettings settings, int highYears, int lowYears, double rho, RandomGenerator random) {
        BiomassSeries series = Stocks.simulate(TRUTH, SIGMA, rho, highYears, lowYears, random);
        Rebuilding result;
        try {
            result = Rebuilding.of(
                    series,
                    settings,
                    ProjectionSettings.defaults().withHorizon(AHEAD).withRuns(500),
                    new MonteCarlo(random.nextLong(), 1, Progress.SILENT));
        } catch (NoAnswerException e) {
            return Optional.empty();
        }
        int last = series.years().last();
        double stock = series.biomass().get(last);
        double error = Math.log((stock + series.catches().get(last - 1))
                / TRUTH.next(series.biomass().get(last - 1)));
        for (int year = 0; year < AHEAD; year++) {
            error = rho * error + SIGMA * Math.sqrt(1 - rho * rho) * random.nextGaussian();
            stock = TRUTH.next(stock) * Math.exp(error);
        }
        Estimate slope = result.fit().slope().orElseThrow();
        Prospects.Fan fan = result.scenarios().get(0).main().prospects().fan();
        return Optional.of(new Outcome(
                slope.value(),
                slope.low() <= TRUTH.slope() && TRUTH.slope() <= slope.high(),
                fan.low().get(last + AHEAD) <= stock && stock <= fan.high().get(last + AHEAD)));
    }

    private static double share(List<Outcome> outcomes, Predicate<Outcome> holds) {
        return (double) outcomes.stream().filter(holds).count() / outcomes.size();
    }
}
