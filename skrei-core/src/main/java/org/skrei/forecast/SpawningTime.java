package org.skrei.forecast;

/** When a stock spawns, which decides the SSB that the ICES advice rule compares with its trigger. */
public enum SpawningTime {
    /** The SSB on 1 January of the year of the quota. */
    JANUARY,
    /** The SSB of the interim year: the last spawning before the quota is fished. */
    SPRING,
    /** The SSB of the year of the quota, under the advised F itself. */
    AUTUMN;

    /** From the share of the year that has passed at spawning. */
    static SpawningTime at(double shareOfYear) {
        return shareOfYear == 0 ? JANUARY : shareOfYear < 0.5 - 1e-9 ? SPRING : AUTUMN;
    }
}
