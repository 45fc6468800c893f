package org.skrei.assessment.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skrei.Estimate;
import org.skrei.MonteCarlo;
import org.skrei.assessment.Indicator;
import org.skrei.assessment.Xsa;
import org.skrei.internal.Batches;
import org.skrei.internal.Quantiles;
import org.skrei.internal.Words;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.YearSeries;

/**
 * Draws from the survey bootstrap of an XSA, with M held as it is. Shrinkage pulls the replicates to one side, so each
 * value is scaled to make their median the estimate.
 */
final class BootstrapDraws implements StockDraws {
    static final int REPLICATES = 500;

    /** One refit: its last year, and each indicator by year. */
    private record Refit(StockDraw draw, List<YearSeries> history) {
        static Refit of(AssessedStock stock) {
            return new Refit(
                    StockDraw.of(stock),
                    Stream.of(Indicator.values())
                            .map(indicator -> YearSeries.of(stock.years(), year -> indicator.of(stock, year)))
                            .toList());
        }
    }

    private final AssessedStock fitted;
    private final int asked;
    private final List<Refit> refits;
    private final List<StockDraw> replicates;

    private BootstrapDraws(AssessedStock fitted, int asked, List<Refit> refits, List<StockDraw> replicates) {
        this.asked = asked;
        this.fitted = fitted;
        this.refits = refits;
        this.replicates = replicates;
    }

    /** The assumed error stands in if most replicates give no answer. */
    static StockDraws of(Xsa xsa, int count, MonteCarlo monteCarlo) {
        ResampledSurveys surveys = new ResampledSurveys(xsa, monteCarlo.branch(0));
        List<Refit> refits = new Batches(monteCarlo, 10)
                .collect(
                        count, run -> surveys.refit(monteCarlo.stream(run), drawn -> Refit.of(xsa.roughlyWith(drawn))));
        List<StockDraw> raw = refits.stream().map(Refit::draw).toList();
        if (raw.size() < count / 2) {
            return new AssumedError(xsa.stock(), "Most replicates of the XSA's survey bootstrap gave no answer.");
        }
        StockDraw estimate = StockDraw.of(xsa.stock());
        List<double[]> numbers = centred(raw, estimate, StockDraw::numbers);
        List<double[]> f = centred(raw, estimate, StockDraw::fishingMortality);
        List<double[]> interim = centred(raw, estimate, StockDraw::interimNumbers);
        return new BootstrapDraws(
                xsa.stock(),
                count,
                refits,
                IntStream.range(0, raw.size())
                        .mapToObj(i -> new StockDraw(numbers.get(i), f.get(i), interim.get(i)))
                        .toList());
    }

    private static List<double[]> centred(List<StockDraw> raw, StockDraw estimate, Function<StockDraw, double[]> part) {
        double[] centre = part.apply(estimate);
        List<double[]> values = raw.stream().map(part).map(double[]::clone).toList();
        for (int a = 0; a < centre.length; a++) {
            int age = a;
            double median =
                    Quantiles.of(values.stream().mapToDouble(row -> row[age]).toArray(), 0.5)[0];
            values.forEach(row -> row[age] = median > 0 ? row[age] * centre[age] / median : centre[age]);
        }
        return values;
    }

    @Override
    public StockDraw draw(RandomGenerator random) {
        return replicates.get(random.nextInt(replicates.size()));
    }

    @Override
    public StockDraw draw(int number, MonteCarlo monteCarlo) {
        return replicates.get(number % replicates.size());
    }

    @Override
    public Optional<Estimate> history(Indicator indicator, int year) {
        int index = List.of(Indicator.values()).indexOf(indicator);
        return Optional.of(Estimate.widenedForBias(
                indicator.of(fitted, year),
                refits.stream()
                        .mapToDouble(refit -> refit.history().get(index).get(year))
                        .toArray()));
    }

    @Override
    public String source() {
        return "The uncertainty of the stock comes from " + Words.count(replicates.size(), "replicate")
                + " of the XSA's survey bootstrap, which takes the catches and M as exact.";
    }

    @Override
    public List<String> warnings() {
        int failed = asked - replicates.size();
        return failed == 0
                ? List.of()
                : List.of("Of " + asked + " replicates of the XSA's survey bootstrap, " + failed
                        + " gave no assessment. The risks rest on the others, and may be too low.");
    }
}
