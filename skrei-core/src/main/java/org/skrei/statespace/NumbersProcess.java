package org.skrei.statespace;

import org.skrei.Range;
import org.skrei.laplace.internal.Expression;

/**
 * Recruitment and survival: ln N(a,y) ~ N(μ(a,y), σ_a²), independently. Above the first age
 *
 * <pre>μ(a,y) = ln N(a−1,y−1) − Z(a−1,y−1)</pre>
 *
 * and a plus group also keeps its own survivors.
 */
final class NumbersProcess {
    private final StockEquations stock;
    private final Range ages;

    NumbersProcess(StockEquations stock) {
        this.stock = stock;
        this.ages = stock.data.ages();
    }

    /** Adds the density of a year after the first, and returns its standard normal errors by age. */
    Expression[] addYear(int year) {
        Expression[] innovations = new Expression[ages.size()];
        for (int age = ages.first(); age <= ages.last(); age++) {
            int key = stock.configuration.survivalKey(age);
            Expression residual = stock.logNumbers(year, age).minus(mean(year, age));
            Expression z = residual.times(stock.inverseSd(ParameterGroup.N_SD, key));
            stock.formula.addNormal(z, logSd(age));
            innovations[age - ages.first()] = z;
        }
        return innovations;
    }

    /**
     * The first year has no density. But a year class that joins the plus group unobserved then has no estimate: its
     * ln N can fall without end. For such data ln N(a) ~ N(ln N(a−1) − Z(a−1), 1) at the ages that were not observed.
     */
    void addTiedStart() {
        int first = stock.data.years().first();
        for (int age : stock.input.tiedAges()) {
            stock.formula.addNormal(
                    stock.logNumbers(first, age).minus(stock.logAlive(first, age - 1, 1)), stock.formula.constant(0));
        }
    }

    /** μ(a,y). */
    Expression mean(int year, int age) {
        Expression expected = age == ages.first() ? logRecruits(year) : logSurvivors(year, age);
        return switch (stock.configuration.centre(age)) {
            case MEDIAN -> expected;
            case MEAN -> expected.plus(-0.5, logSd(age).times(2).exp());
            case MODE -> expected.plus(logSd(age).times(2).exp());
        };
    }

    /** ln σ_a. */
    Expression logSd(int age) {
        return stock.parameter(ParameterGroup.N_SD, stock.configuration.survivalKey(age));
    }

    /** The year whose spawners gave the recruits of a year. The first years borrow the first SSB. */
    static int spawningYear(StateSpaceData data, int year) {
        return Math.max(year - data.ages().first(), data.years().first());
    }

    /** How many break years lie before a year. */
    private static int period(Configuration configuration, int year) {
        return (int) configuration.recruitmentBreaks().stream()
                .filter(last -> last < year)
                .count();
    }

    private Expression logSurvivors(int year, int age) {
        return age == ages.last() && stock.configuration.fleet(0).plusGroup()
                ? stock.logAliveFrom(year - 1, age - 1, 1)
                : stock.logAlive(year - 1, age - 1, 1);
    }

    /** With B the parents' SSB, R the recruits of the year before and r the parameters. */
    private Expression logRecruits(int year) {
        Expression logR = stock.logNumbers(year - 1, ages.first());
        return switch (stock.configuration.recruitment()) {
            case RANDOM_WALK -> logR;
            case CONSTANT -> r(period(stock.configuration, year));
            // r₀ + tanh(r₁/2) (ln R − r₀)
            case AR1 -> r(0).plus(logR.minus(r(0)).times(r(1).times(0.5).tanh()));
            // r₀ + ln B − e^r₁ B
            case RICKER -> r(0).plus(logB(year)).minus(r(1).plus(logB(year)).exp());
            // r₀ + ln B − ln(1 + e^r₁ B)
            case BEVERTON_HOLT ->
                r(0).plus(logB(year)).minus(r(1).plus(logB(year)).logOnePlusExp());
            // r₀ − r₁ + min(ln B, r₁)
            case HOCKEY_STICK -> r(0).plus(logB(year).minus(r(1)).negativePart());
            // r₀ + ln B / (1 + e^(−r₁))
            case POWER ->
                r(0).plus(logB(year).times(r(1).times(0.5).tanh().plus(1).times(0.5)));
            // r₀ + ln B − ln(1 + (B/e^r₁)^exp(r₂))
            case SHEPHERD ->
                r(0).plus(logB(year))
                        .minus(logB(year).minus(r(1)).times(r(2).exp()).logOnePlusExp());
            case SMOOTH_HOCKEY_STICK -> smoothHockeyStick(logB(year));
        };
    }

    /** r₁ + ln(B + √(K² + γ²/4) − √((B − K)² + γ²/4)) with K = e^r₀ and γ = e^r₂ (Mesnil &amp; Rochet 2010), in units of K. */
    private Expression smoothHockeyStick(Expression logB) {
        Expression b = logB.minus(r(0)).exp();
        Expression rounding = r(2).minus(r(0)).times(2).exp().times(0.25);
        Expression shape = b.plus(rounding.plus(1).power(0.5))
                .minus(rounding.plus(2, b.plus(-1).halfSquare()).power(0.5));
        return r(1).plus(r(0)).plus(shape.log());
    }

    private Expression logB(int year) {
        return stock.logSsb(spawningYear(stock.data, year));
    }

    private Expression r(int key) {
        return stock.parameter(ParameterGroup.RECRUITMENT, key);
    }
}
