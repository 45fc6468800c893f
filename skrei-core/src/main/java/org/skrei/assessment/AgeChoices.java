package org.skrei.assessment;

import java.util.Arrays;
import java.util.List;
import org.skrei.Range;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Quantity;
import org.skrei.stock.Stock;
import org.skrei.stock.StockData;
import org.skrei.stock.Survey;

/** The plus group and the Fbar ages that suit the data, for users who give none. */
public final class AgeChoices {
    private static final double TAIL = 0.15;
    private static final int FEWEST_TRUE_AGES = 5;

    private AgeChoices() {}

    /**
     * The oldest plus group whose last true age is caught in every year with a fishery, since each cohort is worked back from
     * there. Where there are surveys, that age is also no older than their true ages reach.
     */
    public static int plusGroup(StockData data, Range years, List<Survey> surveys) {
        AgeTable catches = data.table(Quantity.CATCH_NUMBERS).window(years, data.ages());
        int surveyed = surveys.stream()
                .mapToInt(survey -> survey.index().ages().last() - (survey.hasPlusGroup() ? 1 : 0))
                .max()
                .orElse(Integer.MAX_VALUE);
        int youngest = data.ages().first() + FEWEST_TRUE_AGES - 1;
        int oldest = Math.min(data.ages().last() - 1, Math.max(surveyed, youngest));
        int[] fished = years.stream()
                .filter(year -> Arrays.stream(catches.row(year)).anyMatch(caught -> caught > 0))
                .toArray();
        for (int age = oldest; age >= youngest; age--) {
            int oldestTrue = age;
            if (Arrays.stream(fished).noneMatch(year -> catches.get(year, oldestTrue) == 0)) {
                return oldestTrue + 1;
            }
        }
        return oldest + 1;
    }

    /** The true ages that hold the middle 70 % of the catch in weight over all years. */
    public static Range fbarAges(Stock stock) {
        Range ages = stock.ages();
        double[] cumulative = ages.map(age -> stock.years().stream()
                .mapToDouble(year -> stock.catchNumbers().get(year, age)
                        * stock.catchWeight().get(year, age))
                .sum());
        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
        return new Range(ages.first() + reaching(cumulative, TAIL), ages.first() + reaching(cumulative, 1 - TAIL));
    }

    private static int reaching(double[] cumulative, double share) {
        int index = 0;
        while (index < cumulative.length - 2 && cumulative[index] < share * cumulative[cumulative.length - 1]) {
            index++;
        }
        return index;
    }
}
