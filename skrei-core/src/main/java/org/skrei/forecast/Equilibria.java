package org.skrei.forecast;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.internal.Anderson;
import org.skrei.internal.Peak;
import org.skrei.internal.Spacing;
import org.skrei.internal.Words;

/** The steady states of a stock under one selection. With cannibalism, survival depends on the number of recruits. */
final class Equilibria {
    /** The levels of F that are scanned: closer together where reference points usually lie. */
    static final double[] LEVELS = new Range(0, 24).map(i -> Forecast.MAX_F * i * i / (24.0 * 24));

    /** Recruitment below this share of the curve's ceiling counts as collapse. */
    private static final double COLLAPSED = 1e-5;

    private final StockModel model;
    private final Projector projector;
    private final Market market;
    private final double shift;

    /** The log numbers per recruit last found, which start the next search. */
    private double[] logPerRecruit;

    private double solvedF = Double.NaN;

    Equilibria(StockModel today, double shift, Market market) {
        this.model = today.withSelectionShift(shift);
        this.projector = new Projector(model);
        this.market = market;
        this.shift = shift;
        this.logPerRecruit = model.ages().map(age -> model.ages().first() - age);
    }

    /** With the same recruitment every year. */
    Equilibrium withRecruits(double f, double recruits) {
        double[] numbers = numbers(f, recruits);
        double catches = projector.fish(numbers, f);
        double matureCatch = 0;
        double mature = 0;
        double biomass = 0;
        for (int a = 0; a < numbers.length; a++) {
            matureCatch += projector.catchInWeight(a) * model.biology.maturity[a];
            mature += numbers[a] * model.biology.stockWeight[a] * model.biology.maturity[a];
            biomass += numbers[a] * model.biology.stockWeight[a];
        }
        double alpha = (catches - matureCatch) / (biomass - mature) / (matureCatch / mature);
        return new Equilibrium(
                f,
                model.fbar(f),
                shift,
                recruits,
                projector.ssb(numbers, f),
                catches,
                projector.rent(market, f),
                alpha);
    }

    /** The largest stock that replaces itself. */
    Equilibrium on(Recruitment curve, double f) {
        DoubleUnaryOperator surplus = recruits -> curve.at(projector.ssb(numbers(f, recruits), f)) / recruits - 1;
        double top = 1.001 * curve.ceiling();
        double step = model.hasCannibalism() ? 0.6 : 0.9;
        for (double high = top; high > COLLAPSED * curve.ceiling(); high *= step) {
            if (surplus.applyAsDouble(high * step) > 0) {
                return withRecruits(f, root(surplus, high * step, high));
            }
        }
        if (curve.hasDepensation()) {
            // There is a second, unstable root below, and one step may have passed both.
            double best = Math.exp(Peak.of(
                    at -> surplus.applyAsDouble(Math.exp(at)),
                    Spacing.even(Math.log(COLLAPSED * top), Math.log(top), 25)));
            if (surplus.applyAsDouble(best) > 0) {
                return withRecruits(f, root(surplus, best, top));
            }
        }
        return new Equilibrium(f, model.fbar(f), shift, 0, 0, 0, -market.cost(shift) * f, Double.NaN);
    }

    private static double root(DoubleUnaryOperator surplus, double low, double high) {
        return new BrentSolver(1e-11, 0, 0).solve(200, surplus::applyAsDouble, low, high);
    }

    /** The level of F that makes the most of a measure. */
    Equilibrium best(Recruitment curve, ToDoubleFunction<Equilibrium> measure) {
        // Nothing beyond the first collapse can be the best.
        double[] levels = Arrays.stream(LEVELS)
                .takeWhile(f -> f == 0 || on(curve, f).ssb() > 0)
                .toArray();
        double[] grid = Arrays.copyOf(LEVELS, Math.min(LEVELS.length, levels.length + 1));
        return on(curve, Peak.of(f -> measure.applyAsDouble(on(curve, f)), grid));
    }

    /** On 1 January. */
    double[] numbers(double f, double recruits) {
        if (model.hasCannibalism()) {
            settle(f, recruits);
        } else if (f != solvedF) {
            logPerRecruit = survivorship(logPerRecruit, f, 1);
            solvedF = f;
        }
        return scaled(logPerRecruit, recruits);
    }

    /** More cannibals leave fewer to become cannibals, so the plain iteration swings and is damped. */
    private void settle(double f, double recruits) {
        Anderson anderson = new Anderson();
        for (int i = 0; i < 2000; i++) {
            double[] from = logPerRecruit;
            double[] image = survivorship(from, f, recruits);
            if (Anderson.distance(from, image) < 1e-10) {
                return;
            }
            double damping = i < 100 ? 0.5 : 0.1;
            Arrays.setAll(image, a -> from[a] + damping * (image[a] - from[a]));
            logPerRecruit = i < 100 ? anderson.next(from, image) : image;
        }
        throw new NoAnswerException("With cannibalism, no steady state was found at F = " + Words.rate(f)
                + ". Check the rations and the other food.");
    }

    /** The log numbers per recruit if every year had the survival of a year that starts from these. */
    private double[] survivorship(double[] logs, double f, double recruits) {
        double[] numbers = scaled(logs, recruits);
        projector.fish(numbers, f);
        double[] next = new double[numbers.length];
        int plus = numbers.length - 1;
        for (int a = 0; a < plus; a++) {
            next[a + 1] = next[a] + Math.log(projector.survivors(a) / numbers[a]);
        }
        next[plus] -= Math.log1p(-projector.survivors(plus) / numbers[plus]);
        if (next[plus] == Double.POSITIVE_INFINITY) {
            throw new NoAnswerException(
                    "The plus group has no natural mortality, so an unfished stock grows without end. Give it an M above zero.");
        }
        // Ages that are all but empty keep a trace of fish, from which their survival can be read.
        Arrays.setAll(next, a -> Math.max(-300, next[a]));
        return next;
    }

    private static double[] scaled(double[] logs, double recruits) {
        double[] numbers = new double[logs.length];
        Arrays.setAll(numbers, a -> recruits * Math.exp(logs[a]));
        return numbers;
    }
}
