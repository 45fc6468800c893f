package org.skrei.predation;

import java.util.Optional;
import java.util.OptionalInt;
import org.skrei.InputException;
import org.skrei.internal.Checks;
import org.skrei.separable.SeparableSettings;
import org.skrei.stock.AgeTable;

/**
 * What fixes the size of each cohort. The terminal cells are the last season of every age in the last year, and of
 * the oldest true age and the plus group in every year. Each takes the first that is given of: its survivors, the
 * separable model's F, its own F. A plus group with none of these takes the F of the age below it.
 */
public final class TerminalValues {
    /** A separable VPA over the last so many years, or over all. */
    public record Separable(SeparableSettings settings, OptionalInt years) {
        public Separable {
            years.ifPresent(count -> Checks.atLeast(2, count, "`separable-years`"));
        }
    }

    private final Optional<AgeTable> fishingMortality;
    private final Optional<AgeTable> survivors;
    private final Optional<Separable> separable;

    private TerminalValues(
            Optional<AgeTable> fishingMortality, Optional<AgeTable> survivors, Optional<Separable> separable) {
        this.fishingMortality = fishingMortality;
        this.survivors = survivors;
        this.separable = separable;
    }

    /** Nothing yet; add to it with the other methods. */
    public static TerminalValues none() {
        return new TerminalValues(Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** F in the last season, as a rate per season, by year and age. */
    public TerminalValues withFishingMortality(AgeTable f) {
        return new TerminalValues(Optional.of(yearly(f, "terminal F")), survivors, separable);
    }

    /**
     * The numbers alive at the end of a year, by that year and their age in it, as another assessment has them. They
     * hold wherever they are not missing, in terminal cells or not.
     */
    public TerminalValues withSurvivors(AgeTable numbers) {
        return new TerminalValues(fishingMortality, Optional.of(yearly(numbers, "survivors")), separable);
    }

    /**
     * Terminal Fs from a separable VPA, fitted again as M2 changes, to the true ages that are caught in every season.
     * Before its years, F at the oldest true age is the terminal selection times the VPA's F at the reference age.
     */
    public TerminalValues withSeparable(Separable model) {
        return new TerminalValues(fishingMortality, survivors, Optional.of(model));
    }

    public Optional<AgeTable> fishingMortality() {
        return fishingMortality;
    }

    public Optional<AgeTable> survivors() {
        return survivors;
    }

    public Optional<Separable> separable() {
        return separable;
    }

    private static AgeTable yearly(AgeTable table, String what) {
        if (table.seasons() != 1) {
            throw new InputException("The table of " + what + " has " + table + ". Give one value a year and age.");
        }
        return table;
    }
}
