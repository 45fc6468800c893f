package org.skrei.stock;

import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.internal.Words;

/**
 * A tuning fleet: an index of abundance by year and age, already divided by effort, taken between two fractions of
 * the year. Missing cells are NaN; a zero stays a zero.
 */
public record Survey(String name, double start, double end, AgeTable index) {
    public Survey {
        if (!(0 <= start && start <= end && end <= 1)) {
            throw new InputException("The survey " + Words.quote(name) + " runs from " + Words.exact(start) + " to "
                    + Words.exact(end) + " of the year. Give two fractions from 0 to 1, the start first.");
        }
    }

    /** The mean number during the survey as a share of that on 1 January, at a total mortality Z per year. */
    public double shareAlive(double z) {
        return Math.exp(-start * z) * CatchEquation.meanShare((end - start) * z);
    }

    public Survey withIndex(AgeTable newIndex) {
        boolean sameLastAge = newIndex.ages().last() == index.ages().last();
        return new Survey(name, start, end, hasPlusGroup() && sameLastAge ? newIndex.withPlusGroup(true) : newIndex);
    }

    /** Whether its last age counts all older fish too. */
    public boolean hasPlusGroup() {
        return index.statesPlusGroup();
    }

    /** The same fleet, with its last age as a plus group. */
    public Survey withPlusGroup() {
        return new Survey(name, start, end, index.withPlusGroup(true));
    }

    /** The same fleet over these ages, with the older ones added to the last as a plus group. */
    public Survey pooled(Range ages) {
        AgeTable sums = AgeTable.of(
                index.years(),
                ages,
                (year, age) -> new Range(
                                age, age < ages.last() ? age : index.ages().last())
                        .stream().mapToDouble(each -> index.at(year, each)).sum());
        return new Survey(name, start, end, sums.from(index.origin()).withPlusGroup(true));
    }

    /** The same fleet with its plus group missing, for a method that compares an index with one age. */
    public Survey withoutPlusGroup() {
        if (!hasPlusGroup()) {
            return this;
        }
        AgeTable trueAges = AgeTable.of(
                index.years(),
                index.ages(),
                (year, age) -> age < index.ages().last() ? index.get(year, age) : Double.NaN);
        return new Survey(name, start, end, trueAges.from(index.origin()));
    }
}
