package org.skrei.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.jspecify.annotations.Nullable;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.internal.Checks;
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

    /** Recent recruitment that is off the curve by this factor may be a new regime. */
    private static final double REGIME = 1.5;

    private final Curve curve;
    private final List<Pair> pairs;
    private final double a;
    private final double b;
    private final double sumOfSquares;
    private final double sigma;
    private final double autocorrelation;
    private final @Nullable OriginSpline depensation;

    /**
     * The curve of a fit, with the residuals of these year classes.
     *
     * @param resampled whether the fit was to a resample of them, and σ and the autocorrelation are as in EqSim
     */
    private Recruitment(StockRecruitFit fit, List<Pair> pairs, boolean resampled) {
        this.curve = fit.curve();
        this.pairs = List.copyOf(pairs);
        this.a = fit.a();
        this.b = fit.b();
        this.sumOfSquares = fit.sumOfSquares();
        this.depensation = null;
        this.sigma = Math.sqrt(sumOfSquares / (pairs.size() - (resampled ? 0 : 2)));
        double[] earlier = new double[pairs.size()];
        double[] later = new double[pairs.size()];
        int count = 0;
        double products = 0;
        double previous = residual(pairs.get(0));
        for (int i = 1; i < pairs.size(); i++) {
            double e = residual(pairs.get(i));
            if (pairs.get(i).year() == pairs.get(i - 1).year() + 1) {
                products += previous * e;
                earlier[count] = previous;
                later[count++] = e;
            }
            previous = e;
        }
        double rho = resampled && count > 2
                ? new PearsonsCorrelation().correlation(Arrays.copyOf(earlier, count), Arrays.copyOf(later, count))
                : products / sumOfSquares;
        this.autocorrelation = Double.isFinite(rho) ? Math.max(-1, Math.min(1, rho)) : 0;
    }

    private Recruitment(Recruitment other, OriginSpline depensation) {
        this.curve = other.curve;
        this.pairs = other.pairs;
        this.a = other.a;
        this.b = other.b;
        this.sumOfSquares = other.sumOfSquares;
        this.sigma = other.sigma;
        this.autocorrelation = other.autocorrelation;
        this.depensation = depensation;
    }

    /** A replicate of the bootstrap, from its fit to a resample of these year classes. */
    static Recruitment replicate(StockRecruitFit fit, List<Pair> pairs) {
        return new Recruitment(fit, pairs, true);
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
        return new Recruitment(StockRecruitFit.of(curve, pairs), pairs, false);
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
                this,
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

    /** The standard deviation of e, with two degrees of freedom spent, or none in a replicate of the bootstrap. */
    public double sigma() {
        return sigma;
    }

    /** The correlation of e from one year class to the next. */
    public double autocorrelation() {
        return autocorrelation;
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
        return segmented.showsDecline() && segmented.showsCeiling() ? segmented.b() : lowestSsb();
    }

    /** Whether the data show where recruitment starts to fall as the stock shrinks. */
    boolean showsDecline() {
        return b > 1.001 * lowestSsb() / (curve == Curve.SEGMENTED ? 1 : StockRecruitFit.REACH);
    }

    /** Whether they show recruitment levelling off as the stock grows. Without that there is no MSY. */
    public boolean showsCeiling() {
        return b
                < 0.999
                        * pairs.stream().mapToDouble(Pair::ssb).max().orElseThrow()
                        * (curve == Curve.SEGMENTED ? 1 : StockRecruitFit.REACH);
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
        warningOfRegime().ifPresent(warnings::add);
        return warnings;
    }

    Optional<String> warningOfRegime() {
        int recent = Math.min(pairs.size(), StockModel.RECRUITMENT_YEARS);
        double departure = pairs.stream()
                        .skip(pairs.size() - recent)
                        .mapToDouble(this::residual)
                        .sum()
                / recent;
        if (Math.abs(departure) > Math.log(REGIME)) {
            return Optional.of("The last " + recent + " year classes averaged " + Words.percent(Math.exp(departure))
                    + " of what the recruitment curve gives. If that lasts, the long-term catches are too "
                    + (departure < 0 ? "high and the risks too low" : "low")
                    + ". Compare with a later `recruitment-years`.");
        }
        return Optional.empty();
    }

    private double residual(Pair pair) {
        return Math.log(pair.recruits() / fitted(pair.ssb()));
    }
}
