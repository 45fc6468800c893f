package org.skrei.statespace;

/** The yearly series that sum up a state-space assessment. */
public enum Summary {
    /** The number at the youngest age. */
    RECRUITS,
    /** The spawning stock biomass, at spawning time. */
    SSB,
    FBAR,
    /** The model's catch in weight, without any catch scaling. It is missing in a year that has only surveys. */
    CATCH,
    /** On 1 January. */
    TOTAL_BIOMASS
}
