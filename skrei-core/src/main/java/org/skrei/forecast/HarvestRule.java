package org.skrei.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.skrei.InputException;
import org.skrei.Warning;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;
import org.skrei.plausibility.StockScale;

/** A rule that turns the state of a stock into a quota. Immutable. */
public final class HarvestRule {
    /** A corner of the line of F against spawning stock. */
    public record Point(double ssb, double f) {
        public Point {
            Checks.notNegative(ssb, "The spawning stock of a rule");
            Checks.between(0, Forecast.MAX_F, f, "The F of a rule");
        }
    }

    /**
     * A rule's quota and how it came about.
     *
     * @param targetF the F on the rule's line; NaN for a constant catch
     * @param unlimited the quota before the limit on its change and the least F
     */
    public record Quota(double amount, double targetF, double unlimited) {}

    /** What is particular to the ICES rule. A number is NaN until it is given. */
    private record Ices(double f, double trigger, Optional<SpawningTime> spawning) {}

    private final String name;
    private final double constantCatch;
    private List<Point> points;
    private @Nullable Ices ices;
    private int averageYears = 1;
    private double maxChange = Double.POSITIVE_INFINITY;
    private double limitAbove;
    private boolean limitLooksAhead;
    private double minF;
    private double blim;
    private double selectionShift;

    private HarvestRule(String name, List<Point> points, double constantCatch) {
        this.name = name;
        this.points = List.copyOf(points);
        this.constantCatch = constantCatch;
    }

    public static HarvestRule constantF(String name, double f) {
        return piecewise(name, List.of(new Point(0, f)));
    }

    public static HarvestRule constantCatch(String name, double amount) {
        return new HarvestRule(name, List.of(), Checks.notNegative(amount, "The catch of a rule"));
    }

    /** F at or above the trigger, and in proportion below it, by the spawning stock in the year of the quota. */
    public static HarvestRule hockeyStick(String name, double f, double trigger) {
        return piecewise(
                name, List.of(new Point(0, 0), new Point(Checks.positive(trigger, "The trigger of a rule"), f)));
    }

    /**
     * The ICES advice rule: F = FMSY·min(1, SSB/MSY Btrigger), with the SSB that suits the {@link SpawningTime}. If that
     * would leave the stock below Blim a year later, the quota is the catch that reaches Blim, or zero. The three points
     * come from {@link #withPoints}; without a Blim the last clause is left out.
     */
    public static HarvestRule ices(String name) {
        HarvestRule rule = new HarvestRule(name, List.of(), Double.NaN);
        rule.ices = new Ices(Double.NaN, Double.NaN, Optional.empty());
        rule.blim = Double.NaN;
        return rule;
    }

    /** An ICES rule takes from these the FMSY, MSY Btrigger and Blim that it still lacks. Other rules stay as they are. */
    public HarvestRule withPoints(IcesPoints given) {
        Ices own = ices;
        if (own == null) {
            return this;
        }
        double f = Double.isNaN(own.f()) ? given.value(IcesPoints.Name.FMSY) : own.f();
        double trigger = Double.isNaN(own.trigger()) ? given.value(IcesPoints.Name.BTRIGGER) : own.trigger();
        return changed(copy -> {
            copy.ices = new Ices(f, trigger, own.spawning());
            copy.points = Double.isNaN(f + trigger) ? List.of() : hockeyStick(name, f, trigger).points;
            copy.blim = Double.isNaN(blim) ? given.value(IcesPoints.Name.BLIM) : blim;
        });
    }

    /** An ICES rule with this time of spawning, in place of the one that the stock's data give. */
    public HarvestRule withSpawningTime(SpawningTime time) {
        Ices own = ices;
        if (own == null) {
            throw new InputException("Only an ices rule has a time of spawning.");
        }
        return changed(copy -> copy.ices = new Ices(own.f(), own.trigger(), Optional.of(time)));
    }

    /** F on straight lines between points of rising spawning stock, and constant beyond the first and the last. */
    public static HarvestRule piecewise(String name, List<Point> points) {
        if (points.isEmpty()
                || IntStream.range(1, points.size())
                        .anyMatch(i -> points.get(i).ssb() < points.get(i - 1).ssb())) {
            throw new InputException("The points of a rule must be one or more, in order of rising spawning stock.");
        }
        return new HarvestRule(name, points, Double.NaN);
    }

    /** The quota is the mean catch of so many projected years at the rule's F. */
    public HarvestRule withAverageYears(int years) {
        return changed(copy -> copy.averageYears = (int) Checks.between(1, 20, years, "The average-years of a rule"));
    }

    /**
     * Keeps the quota within a share of the last one. After a closure there is no limit.
     *
     * @param above the limit, and the least F, lapse when the spawning stock is below this
     * @param looksAhead whether the limit also lapses when the stock falls below it in a later year of the average
     */
    public HarvestRule withChangeLimit(double share, double above, boolean looksAhead) {
        return changed(copy -> {
            copy.maxChange =
                    share == Double.POSITIVE_INFINITY ? share : Checks.between(0, 1, share, "The max-change of a rule");
            copy.limitAbove = Checks.notNegative(above, "The limit-above of a rule");
            copy.limitLooksAhead = looksAhead;
        });
    }

    /** The quota is at least the catch at this F, whatever the limit on its change. */
    public HarvestRule withMinF(double f) {
        return changed(copy -> copy.minF = Checks.between(0, Forecast.MAX_F, f, "The min-f of a rule"));
    }

    /**
     * Below this spawning stock, F is cut so that the stock is back above it a year later, or to zero if it cannot be. An
     * ICES rule also cuts an F that would take the stock from above it to below it.
     */
    public HarvestRule withBlim(double limit) {
        return changed(copy -> copy.blim = Checks.notNegative(limit, "The blim of a rule"));
    }

    /** The rule comes with gear that takes the fish so many years later in life: see {@link StockModel#withSelectionShift}. */
    public HarvestRule withSelectionShift(double years) {
        return changed(copy -> copy.selectionShift = Checks.between(-20, 20, years, "The selection-shift of a rule"));
    }

    /** The number of projected years whose mean catch is the quota. */
    public int averageYears() {
        return averageYears;
    }

    public String name() {
        return name;
    }

    public boolean isIces() {
        return ices != null;
    }

    /** Whether it is an ICES rule that still needs its FMSY or its trigger. */
    public boolean needsPoints() {
        return isIces() && points.isEmpty();
    }

    /** The FMSY, MSY Btrigger and Blim that an ICES rule has so far. Other rules have none. */
    public IcesPoints icesPoints() {
        return ices == null
                ? IcesPoints.none()
                : IcesPoints.none()
                        .withFound(IcesPoints.Name.FMSY, ices.f())
                        .withFound(IcesPoints.Name.BTRIGGER, ices.trigger())
                        .withFound(IcesPoints.Name.BLIM, blim().orElse(Double.NaN));
    }

    /** The spawning stock that the rule protects; empty if it has no such clause. */
    public OptionalDouble blim() {
        return blim > 0 ? OptionalDouble.of(blim) : OptionalDouble.empty();
    }

    /** Empty for a constant catch. */
    public List<Point> points() {
        return points;
    }

    public double selectionShift() {
        return selectionShift;
    }

    /** The F on the rule's line; NaN for a constant catch. Two points at one spawning stock make a step, which takes the later. */
    public double targetF(double ssb) {
        for (int i = points.size() - 1; i > 0; i--) {
            Point right = points.get(i);
            Point left = points.get(i - 1);
            if (ssb >= right.ssb()) {
                return right.f();
            }
            if (ssb >= left.ssb()) {
                return left.f() + (right.f() - left.f()) * (ssb - left.ssb()) / (right.ssb() - left.ssb());
            }
        }
        return points.isEmpty() ? Double.NaN : points.get(0).f();
    }

    public Quota quota(Outlook outlook, double lastQuota) {
        double ssb = decidingSsb(outlook);
        double f = targetF(ssb);
        double unlimited = points.isEmpty()
                ? constantCatch
                : Arrays.stream(outlook.catches(f, averageYears)).sum() / averageYears;
        double amount = unlimited;
        if (ssb >= limitAbove) {
            boolean lapses = lastQuota == 0
                    || (limitLooksAhead
                            && !points.isEmpty()
                            && Arrays.stream(outlook.ssb(f, averageYears)).anyMatch(later -> later < limitAbove));
            amount = lapses
                    ? amount
                    : Math.max((1 - maxChange) * lastQuota, Math.min((1 + maxChange) * lastQuota, amount));
            amount = minF > 0 ? Math.max(amount, outlook.catches(minF, 1)[0]) : amount;
        }
        if (isIces() ? mayEndBelowBlim(outlook, f, amount) : ssb < blim) {
            amount = Math.min(amount, outlook.catches(levelLeaving(blim, outlook), 1)[0]);
        }
        return new Quota(amount, f, unlimited);
    }

    /** Saves the search in the usual case: a quota of no more than the catch at an F that keeps the stock above Blim. */
    private boolean mayEndBelowBlim(Outlook outlook, double f, double amount) {
        return blim > 0 && (outlook.ssb(f, 2)[1] < blim || amount > outlook.catches(f, 1)[0]);
    }

    /** The level of F that leaves this spawning stock a year later: zero if none does, the highest if all do. */
    static double levelLeaving(double ssb, Outlook outlook) {
        // A hair above, so that rounding does not leave the stock below.
        return Projector.levelWhere(level -> ssb * (1 + 1e-10) - outlook.ssb(level, 2)[1]);
    }

    /** The time of spawning by which an ICES rule goes. */
    SpawningTime spawningTime(Outlook outlook) {
        return Optional.ofNullable(ices).flatMap(Ices::spawning).orElseGet(outlook::spawningTime);
    }

    /** The spawning stock that sets the rule's F. */
    double decidingSsb(Outlook outlook) {
        if (ices == null) {
            return outlook.ssb();
        }
        if (needsPoints()) {
            throw new InputException("The rule " + Words.quote(name) + " needs "
                    + (Double.isNaN(ices.f()) ? "FMSY. Give it as f" : "MSY Btrigger. Give it as trigger")
                    + " in the rule, or take it from the reference-points step.");
        }
        double ssb = switch (spawningTime(outlook)) {
            case JANUARY -> outlook.ssb(0, 1)[0];
            case SPRING -> outlook.interimSsb();
            case AUTUMN -> outlook.ssb(Projector.levelWhere(f -> f - targetF(outlook.ssb(f, 1)[0])), 1)[0];
        };
        if (Double.isNaN(ssb)) {
            throw new InputException(
                    "The rule " + Words.quote(name) + " needs the spawning stock of the interim year.");
        }
        return ssb;
    }

    /** Warnings of amounts in the rule that are far from the sizes that the stock has had. */
    List<Warning> warningsOfScale(StockScale scale) {
        String of = " of the rule " + Words.quote(name);
        List<Optional<Warning>> found = new ArrayList<>(List.of(
                scale.catches("The catch" + of, constantCatch),
                scale.biomass("The blim" + of, blim),
                scale.biomass("The limit-above" + of, limitAbove)));
        for (Point point : points) {
            found.add(scale.biomass((points.size() == 2 ? "The trigger" : "A spawning stock") + of, point.ssb()));
            found.add(scale.fishingMortality("The F" + of, point.f()));
        }
        return found.stream().flatMap(Optional::stream).distinct().toList();
    }

    private HarvestRule changed(Consumer<HarvestRule> change) {
        HarvestRule copy = new HarvestRule(name, points, constantCatch);
        copy.ices = ices;
        copy.averageYears = averageYears;
        copy.maxChange = maxChange;
        copy.limitAbove = limitAbove;
        copy.limitLooksAhead = limitLooksAhead;
        copy.minF = minF;
        copy.blim = blim;
        copy.selectionShift = selectionShift;
        change.accept(copy);
        return copy;
    }
}
