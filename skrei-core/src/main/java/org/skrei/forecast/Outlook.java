package org.skrei.forecast;

/** What a harvest rule may ask about the year of the quota and those after it. */
public interface Outlook {
    /** The spawning stock in the year of the quota, which sets the rule's F. */
    double ssb();

    /** The spawning stock in the year before that of the quota; NaN if it is not known. */
    default double interimSsb() {
        return Double.NaN;
    }

    default SpawningTime spawningTime() {
        return SpawningTime.JANUARY;
    }

    /** The catch in each of so many years at a constant F. */
    double[] catches(double f, int years);

    /** The spawning stock in each of so many years at a constant F. */
    double[] ssb(double f, int years);
}
