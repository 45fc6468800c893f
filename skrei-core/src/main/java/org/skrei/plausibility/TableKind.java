package org.skrei.plausibility;

/**
 * How far the values of a table may stray before they are called out of line. The factors were set on real stocks:
 * see docs/plausibility.md.
 */
enum TableKind {
    CATCH(true, 4, 5, 5, 100),
    SURVEY(true, 5, 7, 7, 100),
    NUMBERS(true, 3, 3, 3, 100),
    WEIGHT(false, 4, 2.5, 2.5, 5),
    NATURAL_MORTALITY(false, 4, 3, 3, 7),
    FISHING_MORTALITY(false, 5, 6, 6, 100),
    BIOMASS_SERIES(false, Double.POSITIVE_INFINITY, 5, 5, 100),

    /** A fishery that is closed for a year, or for good, is common. */
    CATCH_SERIES(false, Double.POSITIVE_INFINITY, 7, 300, 300);

    private final boolean countsFish;
    private final double cell;
    private final double peak;
    private final double dip;
    private final double step;

    TableKind(boolean countsFish, double cell, double peak, double dip, double step) {
        this.countsFish = countsFish;
        this.cell = cell;
        this.peak = peak;
        this.dip = dip;
        this.step = step;
    }

    /** Whether the values are numbers of fish, so that a strong year class raises a whole diagonal of the table. */
    boolean countsFish() {
        return countsFish;
    }

    /** Whether a value far too low may well be true, as in a closed fishery or an age that a survey missed. */
    boolean mayVanish() {
        return this == CATCH || this == CATCH_SERIES || this == SURVEY;
    }

    /** The least factor between a cell and what its neighbours suggest. */
    double cellFactor() {
        return cell;
    }

    /** The least factor by which a year lies above, or below, the years on both sides. */
    double yearFactor(boolean above) {
        return above ? peak : dip;
    }

    /** The least factor of a change that lasts. */
    double stepFactor() {
        return step;
    }
}
