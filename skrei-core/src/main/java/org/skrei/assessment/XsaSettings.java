package org.skrei.assessment;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.internal.Checks;
import org.skrei.stock.Survey;

/** The settings of an XSA. FLXSA's name for each is in brackets. Some defaults depend on the data: see {@link Xsa#settings}. */
public final class XsaSettings {
    private static final int NONE = -1;

    private int powerAge = NONE;
    private int plateauAge = NONE;
    private double minSe = 0.3;
    private double shrinkSe = 1.5;
    private int shrinkYears = 5;
    private int shrinkAges = NONE;
    private boolean shrinkF = true;
    private boolean shrinkPopulation = true;
    private int taperYears = NONE;
    private double taperPower = 3;
    private boolean exactCatchEquation;
    private int iterations = NONE;

    private XsaSettings() {}

    /** Light F shrinkage, no power model, no taper, Pope's approximation, iterated to the fixed point. */
    public static XsaSettings defaults() {
        return new XsaSettings();
    }

    /** The oldest age whose catchability depends on the size of the year class (rage). Below the youngest age: none. */
    public XsaSettings withPowerAge(int age) {
        return changed(copy -> copy.powerAge = Math.max(NONE, age));
    }

    /** The age whose catchability also holds for all older ages (qage). */
    public XsaSettings withPlateauAge(int age) {
        return changed(copy -> copy.plateauAge = Checks.atLeast(0, age, "`plateau-age`"));
    }

    /** The least standard error that a survey is credited with (min.nse). */
    public XsaSettings withMinSe(double se) {
        return changed(copy -> copy.minSe = Checks.positive(se, "`min-se`"));
    }

    /** The standard error of the mean F that survivors are shrunk towards (fse). */
    public XsaSettings withShrinkSe(double se) {
        return changed(copy -> copy.shrinkSe = Checks.positive(se, "`shrink-se`"));
    }

    /** The years in the mean F of the last year's cohorts (shk.yrs). */
    public XsaSettings withShrinkYears(int years) {
        return changed(copy -> copy.shrinkYears = Checks.atLeast(0, years, "`shrink-years`"));
    }

    /** The ages in the mean F of the oldest true age (shk.ages). */
    public XsaSettings withShrinkAges(int ages) {
        return changed(copy -> copy.shrinkAges = Checks.atLeast(0, ages, "`shrink-ages`"));
    }

    /** Whether to shrink towards mean F (shk.f). */
    public XsaSettings withShrinkF(boolean on) {
        return changed(copy -> copy.shrinkF = on);
    }

    /** Whether to shrink the ages of the power model towards mean numbers (shk.n). */
    public XsaSettings withShrinkPopulation(boolean on) {
        return changed(copy -> copy.shrinkPopulation = on);
    }

    /** Weights a year d years back by (1 − (d/years)^power)^power (tsrange, tspower). Power 0 is a plain cut-off. */
    public XsaSettings withTaper(int years, double power) {
        return changed(copy -> {
            copy.taperYears = Checks.atLeast(2, years, "`taper-years`");
            copy.taperPower = Checks.notNegative(power, "`taper-power`");
        });
    }

    /** The exact catch equation in place of Pope's approximation (vpa). */
    public XsaSettings withExactCatchEquation(boolean on) {
        return changed(copy -> copy.exactCatchEquation = on);
    }

    /** Exactly this many of FLXSA's iterations, converged or not, to reproduce an old assessment (maxit). */
    public XsaSettings withIterations(int count) {
        return changed(copy -> copy.iterations = (int) Checks.between(1, 100_000, count, "`iterations`"));
    }

    /**
     * Fills in what depends on the data. The plateau starts one below the oldest surveyed true age, but not below
     * any fleet's youngest age or within the power model. F at the oldest age is shrunk towards the three ages
     * before it, or two where there are fewer than seven true ages.
     */
    XsaSettings suitedTo(Range ages, List<Survey> surveys) {
        Range trueAges = new Range(ages.first(), ages.last() - 1);
        List<Range> surveyed = surveys.stream()
                .flatMap(survey -> survey.index().ages().overlap(trueAges).stream())
                .toList();
        int suited = Math.max(
                surveyed.stream()
                        .mapToInt(range -> Math.max(range.first(), range.last() - 1))
                        .max()
                        .orElse(ages.first()),
                powerAge + 1);
        int plateau = Math.max(ages.first(), Math.min(trueAges.last(), plateauAge == NONE ? suited : plateauAge));
        if (powerAge >= plateau) {
            throw InputException.about(
                    "power-age",
                    "is " + powerAge + ", but it must lie below the plateau age, " + plateau
                            + ", which is at most the oldest true age. Lower it.");
        }
        return changed(copy -> {
            copy.plateauAge = plateau;
            copy.powerAge = powerAge < ages.first() ? NONE : powerAge;
            copy.shrinkAges = shrinkAges != NONE ? shrinkAges : trueAges.size() < 7 ? 2 : 3;
        });
    }

    public OptionalInt powerAge() {
        return given(powerAge);
    }

    public OptionalInt plateauAge() {
        return given(plateauAge);
    }

    public double minSe() {
        return minSe;
    }

    public double shrinkSe() {
        return shrinkSe;
    }

    public int shrinkYears() {
        return shrinkYears;
    }

    public OptionalInt shrinkAges() {
        return given(shrinkAges);
    }

    public boolean shrinkF() {
        return shrinkF;
    }

    public boolean shrinkPopulation() {
        return shrinkPopulation;
    }

    public OptionalInt taperYears() {
        return given(taperYears);
    }

    public double taperPower() {
        return taperPower;
    }

    public boolean exactCatchEquation() {
        return exactCatchEquation;
    }

    public OptionalInt iterations() {
        return given(iterations);
    }

    /** The weight of a year that lies this many years before the last. */
    public double taper(int yearsBack) {
        if (taperYears == NONE) {
            return 1;
        }
        if (yearsBack >= taperYears) {
            return 0;
        }
        return taperPower == 0 ? 1 : Math.pow(1 - Math.pow((double) yearsBack / taperYears, taperPower), taperPower);
    }

    boolean isPowerAge(int age) {
        return age <= powerAge;
    }

    private static OptionalInt given(int value) {
        return value == NONE ? OptionalInt.empty() : OptionalInt.of(value);
    }

    private XsaSettings changed(Consumer<XsaSettings> change) {
        XsaSettings copy = new XsaSettings();
        copy.powerAge = powerAge;
        copy.plateauAge = plateauAge;
        copy.minSe = minSe;
        copy.shrinkSe = shrinkSe;
        copy.shrinkYears = shrinkYears;
        copy.shrinkAges = shrinkAges;
        copy.shrinkF = shrinkF;
        copy.shrinkPopulation = shrinkPopulation;
        copy.taperYears = taperYears;
        copy.taperPower = taperPower;
        copy.exactCatchEquation = exactCatchEquation;
        copy.iterations = iterations;
        change.accept(copy);
        return copy;
    }
}
