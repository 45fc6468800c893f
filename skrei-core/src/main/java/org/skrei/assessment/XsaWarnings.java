package org.skrei.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.skrei.internal.Words;
import org.skrei.stock.Stock;
import org.skrei.stock.Survey;

/** What makes parts of a finished XSA doubtful. */
final class XsaWarnings {
    /** Beyond this slope, a small change in the index makes a huge one in the year class. */
    private static final double STEEP_SLOPE = 3;

    private XsaWarnings() {}

    static List<String> of(Stock stock, List<Survey> surveys, XsaIteration solution) {
        Cohorts table = solution.table;
        List<String> warnings = new ArrayList<>();
        boolean[] surveyed = new boolean[table.count()];
        for (IndexSeries series : solution.series) {
            Arrays.stream(series.cohorts).forEach(cohort -> surveyed[cohort] = true);
            if (series.slope <= 0 || series.slope > STEEP_SLOPE) {
                warnings.add("The power model of "
                        + Words.quote(surveys.get(series.fleet).name()) + " at age " + series.age + " has the slope "
                        + Words.rate(series.slope)
                        + ": that index hardly follows the stock. Leave the age out, or lower `power-age`.");
            }
        }
        List<Integer> extinct = new ArrayList<>();
        List<Integer> unseen = new ArrayList<>();
        for (int cohort = 0; cohort < table.count(); cohort++) {
            if (solution.logSurvivors[cohort] == Double.NEGATIVE_INFINITY) {
                extinct.add(stock.years().last() - stock.ages().first() - cohort);
            } else if (cohort < table.ages && !surveyed[cohort]) {
                unseen.add(stock.ages().first() + cohort);
            }
        }
        if (!extinct.isEmpty()) {
            warnings.add(
                    "Neither a survey nor shrinkage gives information on the year classes " + Words.runs(extinct)
                            + ". They get no survivors, so their numbers are too low. Use F shrinkage, or a younger `plus-group`.");
        }
        if (!unseen.isEmpty()) {
            warnings.add("No survey saw the fish of age " + Words.runs(unseen) + " in "
                    + stock.years().last() + ". Their numbers come from shrinkage alone.");
        }
        return warnings;
    }
}
