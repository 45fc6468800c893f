package org.skrei.statespace;

/** The choices for one fleet that do not depend on age. */
public final class FleetSettings {
    private static final FleetSettings DEFAULTS =
            new FleetSettings(false, FCorrelation.AR1, ErrorCorrelation.INDEPENDENT, BiomassMeasure.SSB, false);

    private final boolean plusGroup;
    private final FCorrelation fCorrelation;
    private final ErrorCorrelation errorCorrelation;
    private final BiomassMeasure biomassMeasure;
    private final boolean weightIsVariance;

    private FleetSettings(
            boolean plusGroup,
            FCorrelation fCorrelation,
            ErrorCorrelation errorCorrelation,
            BiomassMeasure biomassMeasure,
            boolean weightIsVariance) {
        this.plusGroup = plusGroup;
        this.fCorrelation = fCorrelation;
        this.errorCorrelation = errorCorrelation;
        this.biomassMeasure = biomassMeasure;
        this.weightIsVariance = weightIsVariance;
    }

    static FleetSettings defaults() {
        return DEFAULTS;
    }

    /** Whether the fleet's last age stands for all older fish too. The first fleet's also governs the stock. */
    public boolean plusGroup() {
        return plusGroup;
    }

    /** For a catch fleet. */
    public FCorrelation fCorrelation() {
        return fCorrelation;
    }

    /** For a fleet with ages. */
    public ErrorCorrelation errorCorrelation() {
        return errorCorrelation;
    }

    /** For an index of biomass. */
    public BiomassMeasure biomassMeasure() {
        return biomassMeasure;
    }

    /** Whether the weight of an observation is its variance. Otherwise the variance is divided by the weight. */
    public boolean weightIsVariance() {
        return weightIsVariance;
    }

    public FleetSettings withPlusGroup(boolean value) {
        return new FleetSettings(value, fCorrelation, errorCorrelation, biomassMeasure, weightIsVariance);
    }

    public FleetSettings withFCorrelation(FCorrelation value) {
        return new FleetSettings(plusGroup, value, errorCorrelation, biomassMeasure, weightIsVariance);
    }

    public FleetSettings withErrorCorrelation(ErrorCorrelation value) {
        return new FleetSettings(plusGroup, fCorrelation, value, biomassMeasure, weightIsVariance);
    }

    public FleetSettings withBiomassMeasure(BiomassMeasure value) {
        return new FleetSettings(plusGroup, fCorrelation, errorCorrelation, value, weightIsVariance);
    }

    public FleetSettings withWeightIsVariance(boolean value) {
        return new FleetSettings(plusGroup, fCorrelation, errorCorrelation, biomassMeasure, value);
    }
}
