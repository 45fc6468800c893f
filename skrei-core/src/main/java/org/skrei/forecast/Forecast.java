package org.skrei.forecast;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.skrei.NoAnswerException;
import org.skrei.Warning;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;
import org.skrei.plausibility.StockScale;

/**
 * The short forecast behind a quota. The assessment ends in year Y. Year Y + 1, in which the advice is given, is
 * bridged by an assumption; the quota is for Y + 2; and it is judged by the spawning stock of Y + 3. Immutable.
 */
public final class Forecast {
    /** No fleet fishes harder. A catch that needs more cannot be taken. */
    public static final double MAX_F = 3;

    private final StockModel model;
    private final double recruits;
    private final double interimF;
    private final double givenQuota;
    private final double lastAdvice;

    private Forecast(StockModel model, double recruits, double interimF, double givenQuota, double lastAdvice) {
        this.model = model;
        this.recruits = recruits;
        this.interimF = interimF;
        this.givenQuota = givenQuota;
        this.lastAdvice = lastAdvice;
    }

    /** With the recent recruitment, and the status quo F in the interim year. */
    public static Forecast of(StockModel model) {
        return new Forecast(model, model.recentRecruits(), model.biology.usualInterimF, Double.NaN, Double.NaN);
    }

    /** With this recruitment in every year for which the assessment gives none. */
    public Forecast withRecruits(double number) {
        return new Forecast(model, Checks.positive(number, "`recruits`"), interimF, givenQuota, lastAdvice);
    }

    public Forecast withInterimF(double f) {
        return new Forecast(model, recruits, Checks.between(0, MAX_F, f, "`interim-f`"), givenQuota, lastAdvice);
    }

    /**
     * With the F that takes this catch in the interim year.
     *
     * @throws NoAnswerException if the stock cannot supply it
     */
    public Forecast withInterimCatch(double amount) {
        Projector projector = new Projector(model.inInterimYear());
        double f = projector.levelFor(start(), Checks.notNegative(amount, "`interim-catch`"));
        if (f == MAX_F) {
            throw new NoAnswerException("The stock cannot supply a catch of " + Words.number(amount) + " in "
                    + model.firstYear() + ": even F = " + Words.exact(f) + " takes "
                    + Words.number(projector.fish(start(), f)) + ". Check `interim-catch` and its unit.");
        }
        return withInterimF(f);
    }

    /** The quota of the interim year, against which changes are measured and limited. By default it is that year's catch. */
    public Forecast withLastQuota(double amount) {
        return new Forecast(model, recruits, interimF, Checks.notNegative(amount, "`last-quota`"), lastAdvice);
    }

    /** The catch that was advised for the interim year. The options are compared with it, and do not depend on it. */
    public Forecast withLastAdvice(double amount) {
        return new Forecast(model, recruits, interimF, givenQuota, Checks.positive(amount, "`last-advice`"));
    }

    public OptionalDouble lastAdvice() {
        return Double.isNaN(lastAdvice) ? OptionalDouble.empty() : OptionalDouble.of(lastAdvice);
    }

    public StockModel model() {
        return model;
    }

    public int quotaYear() {
        return model.firstYear() + 1;
    }

    public double recruits() {
        return recruits;
    }

    public double interimF() {
        return interimF;
    }

    public double interimCatch() {
        return new Projector(model.inInterimYear()).fish(start(), interimF);
    }

    public double interimSsb() {
        return new Projector(model.inInterimYear()).ssb(start(), interimF);
    }

    public double lastQuota() {
        return Double.isNaN(givenQuota) ? interimCatch() : givenQuota;
    }

    public CatchOption atF(String basis, double f) {
        return option(basis, new Projector(model), Checks.between(0, MAX_F, f, "`f`"), 0);
    }

    /** A catch that the stock cannot supply gives the most that it can, and the shortfall. */
    public CatchOption atCatch(String basis, double amount) {
        return atCatch(basis, new Projector(model), Checks.notNegative(amount, "`catch`"));
    }

    public CatchOption under(HarvestRule rule) {
        return atCatch(rule.name(), projectorFor(rule), quota(rule).amount());
    }

    /** The rule's quota, with the steps that led to it. */
    public HarvestRule.Quota quota(HarvestRule rule) {
        return rule.quota(outlook(rule), lastQuota());
    }

    /** The F that leaves this spawning stock in the year after the quota; empty if no F from zero to the highest does. */
    public Optional<CatchOption> atNextSsb(String basis, double ssb) {
        Checks.positive(ssb, "The spawning stock to reach");
        double f = HarvestRule.levelLeaving(ssb, new ProjectedOutlook(new Projector(model), quotaYearNumbers()));
        return f > 0 && f < MAX_F ? Optional.of(atF(basis, f)) : Optional.empty();
    }

    /** Warnings of amounts in these rules that are so far from the stock's sizes that they may be in another unit. */
    public List<Warning> warningsOfScale(List<HarvestRule> rules) {
        StockScale scale = StockScale.of(model.assessed());
        // The rules of a grid share their slip, so the first that has any speaks for all.
        return rules.stream()
                .map(rule -> rule.warningsOfScale(scale))
                .filter(warnings -> !warnings.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    Outlook outlook(HarvestRule rule) {
        return new ProjectedOutlook(projectorFor(rule), quotaYearNumbers(), interimSsb());
    }

    Projector projectorFor(HarvestRule rule) {
        return new Projector(model.withSelectionShift(rule.selectionShift()));
    }

    private CatchOption atCatch(String basis, Projector projector, double amount) {
        double f = projector.levelFor(quotaYearNumbers(), amount);
        return option(basis, projector, f, f == MAX_F ? amount : 0);
    }

    private CatchOption option(String basis, Projector projector, double f, double unmet) {
        ProjectedOutlook outlook = new ProjectedOutlook(projector, quotaYearNumbers());
        double catches = outlook.catches(f, 1)[0];
        double[] ssb = outlook.ssb(f, 2);
        double fbar = projector.model.fbar(f);
        double last = lastQuota();
        return new CatchOption(
                basis,
                catches,
                fbar,
                ssb[0],
                ssb[1],
                last > 0 ? catches / last - 1 : Double.NaN,
                Math.max(0, unmet - catches));
    }

    double[] start() {
        double[] numbers = model.biology.numbers.clone();
        numbers[0] = model.knowsInterimRecruits() ? numbers[0] : recruits;
        return numbers;
    }

    double[] quotaYearNumbers() {
        Projector projector = new Projector(model);
        projector.fish(start(), interimF);
        return projector.next(recruits);
    }
}
