package org.skrei.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.internal.Checks;
import org.skrei.internal.Peak;
import org.skrei.internal.Spacing;
import org.skrei.internal.Words;
import org.skrei.rebuilding.OriginSpline;

/**
 * A stock-recruitment curve, fitted by least squares on the logarithm of recruitment. The curve is thus the median:
 * R = curve(S)·exp(e), with e normal, of mean zero and autocorrelated.
 */
public final class Recruitment {
    /** With S the spawning stock. */
    public enum Curve {
        /** R = a·min(S, b). */
        SEGMENTED,
        /** R = a·S/(1 + S/b). */
        BEVERTON_HOLT,
        /** R = a·S·exp(−S/b). */
        RICKER;

        /** Recruits per spawner as a share of their number at the origin. */
        double survival(double ssb, double b) {
            return switch (this) {
                case SEGMENTED -> ssb <= b ? 1 : b / ssb;
                case BEVERTON_HOLT -> 1 / (1 + ssb / b);
                case RICKER -> Math.exp(-ssb / b);
            };
        }
    }

    /** A year class: the year in which it recruited, the stock that spawned it, and its number. */
    public record Pair(int year, double ssb, double recruits) {}

    private static final int FEWEST_PAIRS = 6;

    /** b is sought this far beyond the observed spawning stocks. At either end the data do not determine it. */
    private static final double REACH = 100;

    /** Recent recruitment that is off the curve by this factor may be a new regime. */
    private static final double REGIME = 1.5;

    private final Curve curve;
    private final List<Pair> pairs;
    private final double a;
    private final double b;
    private final double sumOfSquares;
    private final @Nullable OriginSpline depensation;

    private Recruitment(Curve curve, List<Pair> pairs, double b, @Nullable OriginSpline depensation) {
        this.curve = curve;
        this.pairs = List.copyOf(pairs);
        this.b = b;
        this.depensation = depensation;
        this.a = Math.exp(pairs.stream()
                .mapToDouble(pair -> Math.log(pair.recruits() / (pair.ssb() * curve.survival(pair.ssb(), b))))
                .average()
                .orElseThrow());
        this.sumOfSquares =
                pairs.stream().mapToDouble(this::residual).map(e -> e * e).sum();
    }

    /** The year classes that recruited in these years and whose spawners the assessment also holds. */
    public static List<Pair> pairs(StockModel model, Range years) {
        Checks.within(model.assessed().years(), years, "`recruitment-years`");
        int lag = model.ages().first();
        return years.stream()
                .filter(year -> model.assessed().years().contains(year - lag))
                .mapToObj(year -> new Pair(
                        year, model.assessed().ssb(year - lag), model.recruits().get(year)))
                .filter(pair -> pair.ssb() > 0 && pair.recruits() > 0)
                .toList();
    }

    /** Fits a curve to all years of a stock. */
    public static Recruitment fit(Curve curve, StockModel model) {
        return fit(curve, pairs(model, model.assessed().years()));
    }

    /**
     * Fits a curve to these year classes.
     *
     * @throws NoAnswerException if there are too few
     */
    public static Recruitment fit(Curve curve, List<Pair> pairs) {
        if (pairs.size() < FEWEST_PAIRS) {
            throw new NoAnswerException("There are only " + pairs.size()
                    + " year classes with a known spawning stock, and a recruitment curve needs " + FEWEST_PAIRS
                    + ". Assess more years, or widen `recruitment-years`.");
        }
        double[] observed = pairs.stream()
                .mapToDouble(pair -> Math.log(pair.ssb()))
                .sorted()
                .distinct()
                .toArray();
        // The segmented curve's misfit has a kink at every observation, so those are its grid.
        double[] grid = curve == Curve.SEGMENTED
                ? observed
                : Spacing.even(observed[0] - Math.log(REACH), observed[observed.length - 1] + Math.log(REACH), 61);
        double logB = Peak.of(at -> -new Recruitment(curve, pairs, Math.exp(at), null).sumOfSquares, grid);
        return new Recruitment(curve, pairs, Math.exp(logB), null);
    }

    /**
     * The same curve with Maroto and Morán's cubic below a spawning stock. It is an assumption, and is not fitted.
     *
     * @param share the recruits per spawner at the origin, as a share of those at the breakpoint; below 1 is depensation
     */
    public Recruitment withDepensation(double breakpoint, double share) {
        Checks.positive(breakpoint, "`depensation-below`");
        Checks.between(0, 1, share, "`depensation-share`");
        double step = 1e-6 * breakpoint;
        double value = fitted(breakpoint);
        return new Recruitment(
                curve,
                pairs,
                b,
                new OriginSpline(
                        share * value / breakpoint, breakpoint, value, (fitted(breakpoint + step) - value) / step));
    }

    /** The median recruitment from a spawning stock. */
    public double at(double ssb) {
        // A cubic that ends on a plateau bulges above the fitted curve on its way there.
        return depensation != null && ssb < depensation.breakpoint()
                ? Math.min(depensation.value(ssb), fitted(ssb))
                : fitted(ssb);
    }

    private double fitted(double ssb) {
        return a * ssb * curve.survival(ssb, b);
    }

    boolean hasDepensation() {
        return depensation != null;
    }

    /** The latest year class of the fit. */
    Pair last() {
        return pairs.get(pairs.size() - 1);
    }

    /** Its e, in standard deviations. */
    double lastDeviation() {
        return sigma() > 0 ? residual(last()) / sigma() : 0;
    }

    /** No spawning stock gives more. */
    double ceiling() {
        return a * b;
    }

    public Curve curve() {
        return curve;
    }

    public List<Pair> pairs() {
        return pairs;
    }

    /** Recruits per unit of spawning stock at the origin. */
    public double a() {
        return a;
    }

    /** The spawning stock at the breakpoint, at half the ceiling, or at the peak. */
    public double b() {
        return b;
    }

    /** The standard deviation of e, with two degrees of freedom spent. */
    public double sigma() {
        return Math.sqrt(sumOfSquares / (pairs.size() - 2));
    }

    /** The correlation of e from one year class to the next. */
    public double autocorrelation() {
        double products = IntStream.range(1, pairs.size())
                .filter(i -> pairs.get(i).year() == pairs.get(i - 1).year() + 1)
                .mapToDouble(i -> residual(pairs.get(i)) * residual(pairs.get(i - 1)))
                .sum();
        return sumOfSquares > 0 ? products / sumOfSquares : 0;
    }

    /** Akaike's criterion, up to a constant that the curves share. */
    public double aic() {
        return pairs.size() * Math.log(sumOfSquares / pairs.size()) + 6;
    }

    /** The lowest spawning stock in the data. */
    public double lowestSsb() {
        return pairs.stream().mapToDouble(Pair::ssb).min().orElseThrow();
    }

    /** A stand-in for Blim: the breakpoint of the segmented curve if it lies within the data, or else the lowest stock in them. */
    public double suggestedBlim() {
        Recruitment segmented = fit(Curve.SEGMENTED, pairs);
        return segmented.showsDecline() && segmented.showsCeiling() ? segmented.b : lowestSsb();
    }

    /** Whether the data show where recruitment starts to fall as the stock shrinks. */
    private boolean showsDecline() {
        return b > 1.001 * lowestSsb() / (curve == Curve.SEGMENTED ? 1 : REACH);
    }

    /** Whether they show recruitment levelling off as the stock grows. Without that there is no MSY. */
    public boolean showsCeiling() {
        return b
                < 0.999
                        * pairs.stream().mapToDouble(Pair::ssb).max().orElseThrow()
                        * (curve == Curve.SEGMENTED ? 1 : REACH);
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!showsCeiling()) {
            warnings.add("Recruitment rises with the spawning stock through all the data, so they do not determine b. "
                    + "The long-term catch at a lower F is unknown, and no MSY is given.");
        } else if (!showsDecline()) {
            warnings.add(
                    "Recruitment shows no decline down to the lowest spawning stock in the fit. What the curve does below that is an assumption.");
        }
        int recent = Math.min(pairs.size(), StockModel.RECRUITMENT_YEARS);
        double departure = pairs.stream()
                        .skip(pairs.size() - recent)
                        .mapToDouble(this::residual)
                        .sum()
                / recent;
        if (Math.abs(departure) > Math.log(REGIME)) {
            warnings.add("The last " + recent + " year classes averaged " + Words.percent(Math.exp(departure))
                    + " of what the recruitment curve gives. If that lasts, the long-term catches are too "
                    + (departure < 0 ? "high and the risks too low" : "low")
                    + ". Compare with a later `recruitment-years`.");
        }
        return warnings;
    }

    private double residual(Pair pair) {
        return Math.log(pair.recruits() / fitted(pair.ssb()));
    }
}
