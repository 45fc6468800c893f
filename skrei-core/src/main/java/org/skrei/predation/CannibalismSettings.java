package org.skrei.predation;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.skrei.internal.Checks;

/** The choices of a VPA with cannibalism. */
public final class CannibalismSettings {
    /** The default tolerance, at which the fixed point is reached to about ten digits. */
    public static final double FIXED_POINT = 1e-22;

    private Mode mode = Mode.SUITABILITIES;
    private OptionalInt stomachYear = OptionalInt.empty();
    private OutsidePrey outsidePrey = OutsidePrey.SEPARATE;
    private double switching = 1;
    private OptionalDouble totalFood = OptionalDouble.empty();
    private double tolerance = FIXED_POINT;

    private CannibalismSettings() {}

    /** The paper's model, with suitabilities from all stomach years and each outside prey by itself. */
    public static CannibalismSettings defaults() {
        return new CannibalismSettings();
    }

    public CannibalismSettings withMode(Mode value) {
        return changed(copy -> copy.mode = value);
    }

    /** Takes the suitabilities from the stomachs of this year alone. */
    public CannibalismSettings withStomachYear(int year) {
        return changed(copy -> copy.stomachYear = OptionalInt.of(year));
    }

    /** Takes the suitabilities from the stomachs of all years together, as by default. */
    public CannibalismSettings withAllStomachYears() {
        return changed(copy -> copy.stomachYear = OptionalInt.empty());
    }

    public CannibalismSettings withOutsidePrey(OutsidePrey value) {
        return changed(copy -> copy.outsidePrey = value);
    }

    /** The exponent on prey biomass. 1 is the paper's model; above 1, predators switch to what is abundant. */
    public CannibalismSettings withSwitching(double value) {
        Checks.between(0.1, 5, value, "`switching`");
        return changed(copy -> copy.switching = value);
    }

    /** Sparre's constant total: other food is this biomass less all named prey. */
    public CannibalismSettings withTotalFood(double biomass) {
        return changed(copy -> copy.totalFood = OptionalDouble.of(Checks.positive(biomass, "`total-food`")));
    }

    /** Takes other food as given, as by default. */
    public CannibalismSettings withoutTotalFood() {
        return changed(copy -> copy.totalFood = OptionalDouble.empty());
    }

    /** The iteration stops when the squared changes in Z from one sweep to the next sum to no more than this. */
    public CannibalismSettings withTolerance(double value) {
        Checks.notNegative(value, "The convergence limit");
        return changed(copy -> copy.tolerance = value);
    }

    public Mode mode() {
        return mode;
    }

    public OptionalInt stomachYear() {
        return stomachYear;
    }

    public OutsidePrey outsidePrey() {
        return outsidePrey;
    }

    public double switching() {
        return switching;
    }

    public OptionalDouble totalFood() {
        return totalFood;
    }

    public double tolerance() {
        return tolerance;
    }

    private CannibalismSettings changed(Consumer<CannibalismSettings> change) {
        CannibalismSettings copy = new CannibalismSettings();
        copy.mode = mode;
        copy.stomachYear = stomachYear;
        copy.outsidePrey = outsidePrey;
        copy.switching = switching;
        copy.totalFood = totalFood;
        copy.tolerance = tolerance;
        change.accept(copy);
        return copy;
    }
}
