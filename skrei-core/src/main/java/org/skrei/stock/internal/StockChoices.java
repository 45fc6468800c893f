package org.skrei.stock.internal;

import java.util.Optional;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.stock.NumberUnit;
import org.skrei.stock.WeightUnit;

/**
 * What the user says of a stock that its files do not. What is empty comes from the data.
 *
 * @param ages younger fish are left out, and older ones join the last age as the plus group
 */
public record StockChoices(
        Optional<Range> years,
        Optional<Range> ages,
        Optional<Integer> plusGroup,
        Optional<Double> naturalMortality,
        Optional<NumberUnit> numbersUnit,
        Optional<WeightUnit> weightUnit) {
    public static final StockChoices NONE = new StockChoices(
            Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    public StockChoices {
        if (ages.isPresent() && ages.get().size() < 2) {
            throw InputException.about("ages", "is " + ages.get() + ". Give at least two ages, as in 3-10.");
        }
        if (ages.isPresent()
                && plusGroup.isPresent()
                && plusGroup.get() != ages.get().last()) {
            throw InputException.about(
                    "plus-group",
                    "is " + plusGroup.get() + ", but `ages` ends at "
                            + ages.get().last() + ", which is the plus group too. Give one of the two.");
        }
    }

    public StockChoices withYears(Range chosen) {
        return new StockChoices(Optional.of(chosen), ages, plusGroup, naturalMortality, numbersUnit, weightUnit);
    }

    public StockChoices withAges(Range chosen) {
        return new StockChoices(years, Optional.of(chosen), plusGroup, naturalMortality, numbersUnit, weightUnit);
    }

    public StockChoices withNaturalMortality(double m) {
        return new StockChoices(years, ages, plusGroup, Optional.of(m), numbersUnit, weightUnit);
    }

    /** The plus group, by either setting. */
    public Optional<Integer> oldest() {
        return plusGroup.or(() -> ages.map(Range::last));
    }

    public boolean statesUnits() {
        return numbersUnit.isPresent() || weightUnit.isPresent();
    }

    /** The tables with this natural mortality, in thousands of fish and kilograms. */
    public RawStock apply(RawStock read, Remarks remarks) {
        RawStock withM =
                naturalMortality.map(m -> read.withNaturalMortality(m, remarks)).orElse(read);
        RawStock counted =
                numbersUnit.map(unit -> withM.fromUnit(unit, remarks)).orElse(withM);
        return weightUnit.map(unit -> counted.fromUnit(unit, remarks)).orElse(counted);
    }
}
