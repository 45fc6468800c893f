package org.skrei.optimisation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.skrei.Estimate;
import org.skrei.InputException;
import org.skrei.Limit;
import org.skrei.MonteCarlo;
import org.skrei.NoAnswerException;
import org.skrei.Warning;
import org.skrei.forecast.Equilibrium;
import org.skrei.forecast.Forecast;
import org.skrei.forecast.Recruitment;
import org.skrei.internal.Batches;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;
import org.skrei.optimisation.Optimisation.Optima;

/**
 * How far the optimum at the main discount rate moves with the assessment and the recruitment curve. Each draw is one
 * possible truth. It gets its own optimum, and the policies of the point estimate are tried on it as they stand.
 */
public final class OptimumUncertainty {
    /** With fewer draws, single ones decide a 95 % interval. */
    private static final int FEWEST_DRAWS = 40;

    /** A change from today's fishing. */
    public enum Change {
        /** The optimal steady effort with today's gear, from the first year on. */
        EFFORT,
        /** The same with the best gear. */
        EFFORT_AND_GEAR,
        /** The optimal path, followed whatever the stock turns out to be. */
        PATH
    }

    /** What a change adds to the present value of today's fishing, and the share of the draws in which it adds any. */
    public record Gain(Estimate presentValue, double probability) {}

    private static final class Draw {
        final Optima optima;
        final double[] gains;

        Draw(Optima optima, double[] gains) {
            this.optima = optima;
            this.gains = gains;
        }
    }

    private final Optimisation point;
    private final double[] gains;
    private final List<Draw> draws;
    private final int asked;

    private OptimumUncertainty(
            Optimisation point,
            int count,
            IntFunction<Forecast> stocks,
            IntFunction<Recruitment> curves,
            MonteCarlo monteCarlo) {
        this.point = point;
        asked = count;
        gains = gains(point.economy, point.forecast());
        draws = new Batches(monteCarlo, 5).collect(count, i -> draw(stocks.apply(i), curves.apply(i)));
        if (draws.size() < count / 2) {
            throw new NoAnswerException("Only " + draws.size() + " of " + count
                    + " draws of the stock and its recruitment have an optimum, which is too few for intervals.");
        }
    }

    /**
     * Solves so many draws.
     *
     * @param stocks the stock of each draw
     * @param curves the recruitment curve of each draw
     * @throws NoAnswerException if most draws have no optimum
     */
    public static OptimumUncertainty of(
            Optimisation point,
            int count,
            IntFunction<Forecast> stocks,
            IntFunction<Recruitment> curves,
            MonteCarlo monteCarlo) {
        checkDraws(Checks.atLeast(1, count, "`draws`"));
        return new OptimumUncertainty(point, count, stocks, curves, monteCarlo);
    }

    /** Returns a number of draws that is zero, for none, or enough for intervals. Refuses any other. */
    public static int checkDraws(int count) {
        if (count != 0 && count < FEWEST_DRAWS) {
            throw InputException.about("draws", "is " + count + ". Give 0, or " + FEWEST_DRAWS + " or more.");
        }
        Limit.REPLICATES.check(count, "`draws`");
        return count;
    }

    private Optional<Draw> draw(Forecast stock, Recruitment curve) {
        Bioeconomy economy = new Bioeconomy(stock.model(), curve, point.market());
        GearChoice choice = new GearChoice(economy);
        Optima main = point.main();
        try {
            return Optional.of(new Draw(
                    new Optima(
                            main.discount(),
                            choice.withTodaysGear(main.discount(), 1),
                            choice.withBestGearNear(main.bestGear().state().shift(), main.discount())),
                    gains(economy, stock)));
        } catch (NoAnswerException noOptimum) {
            return Optional.empty();
        }
    }

    /** By {@link Change}; NaN for one that the point estimate does not have. */
    private double[] gains(Bioeconomy economy, Forecast stock) {
        Optima main = point.main();
        int years = point.settings().limits().years();
        Trajectory path = new Trajectory(
                economy,
                stock,
                main.discount(),
                years > 0 ? years : PathLimits.none().years());
        double today = path.project(Math.min(Forecast.MAX_F, stock.model().statusQuoF()), 0);
        ToDoubleFunction<OptimalState> steady = optimum -> optimum.isSustained()
                ? path.project(optimum.state().f(), optimum.state().shift())
                : Double.NaN;
        return new double[] {
            steady.applyAsDouble(main.todaysGear()) - today,
            steady.applyAsDouble(main.bestGear()) - today,
            point.paths()
                            .map(paths -> path.project(paths.optimal(), paths.afterwards()))
                            .orElse(Double.NaN)
                    - today
        };
    }

    /** The number of draws that have an optimum. */
    public int draws() {
        return draws.size();
    }

    /** A quantity of the optimal steady state with today's gear, with its 95 % interval. */
    public Estimate todaysGear(ToDoubleFunction<Equilibrium> quantity) {
        return estimate(Optima::todaysGear, quantity);
    }

    /** The same with the best gear of each draw. */
    public Estimate bestGear(ToDoubleFunction<Equilibrium> quantity) {
        return estimate(Optima::bestGear, quantity);
    }

    private Estimate estimate(Function<Optima, OptimalState> gear, ToDoubleFunction<Equilibrium> quantity) {
        return Estimate.of(
                quantity.applyAsDouble(gear.apply(point.main()).state()),
                draws.stream()
                        .map(draw -> gear.apply(draw.optima).state())
                        .mapToDouble(quantity)
                        .toArray());
    }

    /** Empty for a change that was not found. */
    public Optional<Gain> gain(Change change) {
        int index = List.of(Change.values()).indexOf(change);
        double[] drawn = draws.stream().mapToDouble(draw -> draw.gains[index]).toArray();
        return Double.isNaN(gains[index])
                ? Optional.empty()
                : Optional.of(new Gain(
                        Estimate.of(gains[index], drawn),
                        Arrays.stream(drawn).filter(gain -> gain > 0).count() / (double) drawn.length));
    }

    public List<Warning> warnings() {
        return draws.size() == asked
                ? List.of()
                : List.of(
                        Warning.minor(
                                Words.whole(asked - draws.size()) + " of " + Words.whole(asked)
                                        + " draws have no optimum, as when the stock dies out unfished. The intervals leave them out."));
    }
}
