package org.skrei.rebuilding;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.skrei.internal.Checks;

/** What is known of the growth curve, and how the rest is to be estimated. Immutable. */
public final class GrowthSettings {
    /** The largest size of autocorrelation that is taken or estimated. */
    static final double MOST_AUTOCORRELATION = 0.99;

    private OptionalDouble growthRate = OptionalDouble.empty();
    private OptionalDouble capacity = OptionalDouble.empty();
    private OptionalDouble breakpoint = OptionalDouble.empty();
    private OptionalInt breakpointYear = OptionalInt.empty();
    private LogisticMethod method = LogisticMethod.JOINT;
    private OptionalDouble autocorrelation = OptionalDouble.of(0);

    private GrowthSettings() {}

    /** r, K and the slope estimated together, a breakpoint at 20 % of the highest biomass, independent noise. */
    public static GrowthSettings defaults() {
        return new GrowthSettings();
    }

    /** Holds r, per year. */
    public GrowthSettings withGrowthRate(double value) {
        return changed(copy -> copy.growthRate = OptionalDouble.of(Checks.positive(value, "`growth-rate`")));
    }

    /** Holds K. */
    public GrowthSettings withCapacity(double value) {
        return changed(copy -> copy.capacity = OptionalDouble.of(Checks.positive(value, "`capacity`")));
    }

    /** The breakpoint as a biomass, in place of any year. */
    public GrowthSettings withBreakpoint(double biomass) {
        return changed(copy -> {
            copy.breakpoint = OptionalDouble.of(Checks.positive(biomass, "`breakpoint`"));
            copy.breakpointYear = OptionalInt.empty();
        });
    }

    /** The breakpoint as the biomass of this year of the series, in place of any biomass. */
    public GrowthSettings withBreakpointYear(int year) {
        return changed(copy -> {
            copy.breakpoint = OptionalDouble.empty();
            copy.breakpointYear = OptionalInt.of(year);
        });
    }

    public GrowthSettings withMethod(LogisticMethod value) {
        return changed(copy -> copy.method = value);
    }

    /** Holds the correlation between the noise of one year and the next. */
    public GrowthSettings withAutocorrelation(double value) {
        Checks.between(-MOST_AUTOCORRELATION, MOST_AUTOCORRELATION, value, "`autocorrelation`");
        return changed(copy -> copy.autocorrelation = OptionalDouble.of(value));
    }

    public GrowthSettings withEstimatedAutocorrelation() {
        return changed(copy -> copy.autocorrelation = OptionalDouble.empty());
    }

    public OptionalDouble growthRate() {
        return growthRate;
    }

    public OptionalDouble capacity() {
        return capacity;
    }

    public OptionalDouble breakpoint() {
        return breakpoint;
    }

    public OptionalInt breakpointYear() {
        return breakpointYear;
    }

    public LogisticMethod method() {
        return method;
    }

    /** Empty if it is to be estimated. */
    public OptionalDouble autocorrelation() {
        return autocorrelation;
    }

    private GrowthSettings changed(Consumer<GrowthSettings> change) {
        GrowthSettings copy = new GrowthSettings();
        copy.growthRate = growthRate;
        copy.capacity = capacity;
        copy.breakpoint = breakpoint;
        copy.breakpointYear = breakpointYear;
        copy.method = method;
        copy.autocorrelation = autocorrelation;
        change.accept(copy);
        return copy;
    }
}
