package org.skrei.assessment.internal;

/**
 * What an assessment in the closed loop tells the manager.
 *
 * @param numbers on 1 January of the year in which it is made, by its ages from the youngest, recruits included
 * @param laterRecruits the recruitment assumed for later years: the geometric mean of the last ten with a catch
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record PerceivedStock(double[] numbers, double laterRecruits) {
    /** The years in that mean. */
    public static final int RECRUITMENT_YEARS = 10;
}
