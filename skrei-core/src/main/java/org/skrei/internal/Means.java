package org.skrei.internal;

import java.util.function.IntToDoubleFunction;
import org.skrei.Range;

/** The value of a plus group from those of its ages. */
public final class Means {
    private Means() {}

    /** The mean over these ages, weighted by numbers; without any fish, the value of the first. */
    public static double weighted(Range ages, IntToDoubleFunction value, IntToDoubleFunction numbers) {
        double total = 0;
        double sum = 0;
        for (int age = ages.first(); age <= ages.last(); age++) {
            double count = numbers.applyAsDouble(age);
            if (count > 0) {
                total += count;
                sum += count * value.applyAsDouble(age);
            }
        }
        return total > 0 && ages.size() > 1 ? sum / total : value.applyAsDouble(ages.first());
    }
}
