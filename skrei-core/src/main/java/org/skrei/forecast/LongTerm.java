package org.skrei.forecast;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.skrei.Range;
import org.skrei.internal.Checks;
import org.skrei.internal.Spacing;
import org.skrei.internal.Words;

/** The steady states of a stock on its recruitment curve: MSY and maximum economic yield, over F and selection. */
public final class LongTerm {
    /** The shifts of selection that are searched, in years. Beyond them today's weights and M say too little. */
    public static final Range SHIFTS = new Range(-2, 4);

    private final StockModel model;
    private final Recruitment recruitment;
    private final Market market;

    private LongTerm(StockModel model, Recruitment recruitment, Market market) {
        this.model = model;
        this.recruitment = recruitment;
        this.market = market;
    }

    /** Without prices: rent is catch. */
    public static LongTerm of(StockModel model, Recruitment recruitment) {
        return of(model, recruitment, Market.ofWeight(model.ages()));
    }

    public static LongTerm of(StockModel model, Recruitment recruitment, Market market) {
        return new LongTerm(model, recruitment, market);
    }

    /** The steady state at a level of F, with the selection shifted by so many years. */
    public Equilibrium at(double f, double shift) {
        return new Equilibria(model, shift, market).on(recruitment, Checks.notNegative(f, "F"));
    }

    /** The highest sustained catch under one selection; empty if recruitment shows no ceiling, or the stock dies out unfished. */
    public Optional<Equilibrium> msy(double shift) {
        return best(shift, Equilibrium::catches);
    }

    /** The highest sustained rent under one selection. */
    public Optional<Equilibrium> mey(double shift) {
        return best(shift, Equilibrium::rent);
    }

    /** The highest sustained catch over both F and selection. */
    public Optional<Equilibrium> msyOverSelection() {
        return overSelection(Equilibrium::catches);
    }

    /** The highest sustained rent over both F and selection. */
    public Optional<Equilibrium> meyOverSelection() {
        return overSelection(Equilibrium::rent);
    }

    /** Whether an optimum lies at the highest F or the furthest shift searched, so that a better one may lie beyond. */
    public static boolean isOnBound(Equilibrium optimum) {
        return optimum.f() == Forecast.MAX_F || optimum.shift() == SHIFTS.first() || optimum.shift() == SHIFTS.last();
    }

    /** A warning if a fifth more F than at this optimum would halve the stock, as where a segmented curve breaks. */
    public Optional<String> warningOfCliff(Equilibrium msy) {
        return at(1.2 * msy.f(), msy.shift()).ssb() < msy.ssb() / 2
                ? Optional.of(
                        "The F of the highest steady catch, " + Words.rate(msy.f())
                                + ", lies near collapse: 20 % more F would more than halve the stock. It is not a safe target. Test it with evaluate.")
                : Optional.empty();
    }

    private Optional<Equilibrium> best(double shift, ToDoubleFunction<Equilibrium> measure) {
        return recruitment.showsCeiling()
                ? Optional.of(new Equilibria(model, shift, market).best(recruitment, measure))
                        .filter(state -> state.ssb() > 0)
                : Optional.empty();
    }

    /** In steps of half a year, which is as finely as gear can be set. */
    private Optional<Equilibrium> overSelection(ToDoubleFunction<Equilibrium> measure) {
        return Arrays.stream(Spacing.even(SHIFTS.first(), SHIFTS.last(), 2 * SHIFTS.size() - 1))
                .boxed()
                .filter(shift -> Math.abs(shift) <= model.ages().size())
                .sorted(Comparator.comparingDouble(Math::abs)) // A tie, as with no fishing at all, keeps today's gear.
                .flatMap(shift -> best(shift, measure).stream())
                .max(Comparator.comparingDouble(measure));
    }
}
