package org.skrei.separable;

import org.skrei.InputException;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.internal.Anderson;
import org.skrei.internal.Problems;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;

/**
 * Separable VPA (Pope and Shepherd, "A simple method for the consistent interpretation of catch-at-age data"):
 * F(y, q, a) = f(y, q)·s(q, a), such that the residuals of the log catch ratios sum to zero over the ages of each
 * year and over the years of each age.
 *
 * <p>With seasons, each catch is compared with that of the same cohort in the same season one year later. Every
 * season then has the structure of the yearly method, and the seasons are linked by the mortality between them.
 */
public final class SeparableVpa {
    /** The largest change in a log F at which a sweep counts as having changed nothing. */
    private static final double TOLERANCE = 1e-14;

    private static final int MOST_SWEEPS = 20_000;

    private SeparableVpa() {}

    /**
     * Fits the model to all cells of the catch.
     *
     * @param catches numbers caught, above zero, in the years to fit and at true ages only: no plus group
     * @param naturalMortality per season, in at least the same cells
     * @throws NoAnswerException if the iteration finds no fixed point
     */
    public static SeparableFit fit(AgeTable catches, AgeTable naturalMortality, SeparableSettings settings) {
        requireShape(catches, naturalMortality, settings);
        requireValues(catches, naturalMortality);
        SeparableModel model = new SeparableModel(catches, naturalMortality, settings);
        Anderson acceleration = new Anderson();
        boolean toFixedPoint = settings.sweeps().isEmpty();
        int most = settings.sweeps().orElse(MOST_SWEEPS);
        double[] logs = model.start();
        double change = Double.POSITIVE_INFINITY;
        int sweeps = 0;
        while (sweeps < most && change > TOLERANCE) {
            double[] next = model.sweep(logs);
            change = Anderson.distance(logs, next);
            logs = toFixedPoint && change > TOLERANCE ? acceleration.next(logs, next) : next;
            sweeps++;
        }
        if (Double.isNaN(change) || (toFixedPoint && change > TOLERANCE)) {
            throw new NoAnswerException("The separable VPA did not converge in " + Words.count(sweeps, "sweep")
                    + ": these catches do not fit one selection pattern with this reference F and terminal selection."
                    + " Try fewer years, or other values of the two.");
        }
        return model.fit(logs, sweeps, change <= TOLERANCE);
    }

    private static void requireShape(AgeTable catches, AgeTable naturalMortality, SeparableSettings settings) {
        Range ages = catches.ages();
        if (catches.years().size() < 2 || ages.size() < 2) {
            throw new InputException("A separable VPA needs at least two years and two true ages, but has " + catches
                    + ". Give more, or use an ordinary VPA.");
        }
        if (settings.referenceAge() < ages.first() || settings.referenceAge() >= ages.last()) {
            throw new InputException("The reference age of the separable VPA is " + settings.referenceAge()
                    + ". Choose one of " + new Range(ages.first(), ages.last() - 1)
                    + ", the fitted ages below the oldest true age.");
        }
        if (settings.seasons() != catches.seasons()) {
            throw new InputException("The separable VPA has " + Words.count(settings.seasons(), "reference F") + " for "
                    + Words.count(catches.seasons(), "season") + ". Give one a season.");
        }
        if (naturalMortality.seasons() != catches.seasons()
                || !naturalMortality.years().contains(catches.years())
                || !naturalMortality.ages().contains(ages)) {
            throw new InputException("Natural mortality has " + naturalMortality + ". Give it for " + catches + ".");
        }
    }

    private static void requireValues(AgeTable catches, AgeTable naturalMortality) {
        Problems problems = new Problems();
        for (int year : catches.years()) {
            for (int season = 1; season <= catches.seasons(); season++) {
                for (int age : catches.ages()) {
                    double caught = catches.get(year, season, age);
                    double m = naturalMortality.get(year, season, age);
                    if (!(caught > 0 && Double.isFinite(caught))) {
                        String remedy = "A separable VPA takes the logarithm of every catch: fit years and ages"
                                + " whose catches are all above zero.";
                        problems.add(complaint(catches, "catch", year, season, age, remedy));
                    }
                    if (!(m >= 0 && Double.isFinite(m))) {
                        String remedy = "Give zero or a positive number.";
                        problems.add(complaint(naturalMortality, "natural mortality", year, season, age, remedy));
                    }
                }
            }
        }
        problems.throwIfAny();
    }

    private static String complaint(AgeTable table, String what, int year, int season, int age, String remedy) {
        String cell = " at age " + age + " in " + year + (table.seasons() > 1 ? ", season " + season + "," : "");
        String value = Words.exact(table.get(year, season, age));
        return table.origin().say(year, season, age, "the " + what + cell + " is " + value + ". " + remedy);
    }
}
