package org.skrei.forecast;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.skrei.Range;

/** How one rule did over all runs. */
public final class Performance {
    /** The yearly risk that ICES accepts. */
    public static final double ACCEPTED_RISK = 0.05;

    /** A run that ends with a spawning stock below this share of Blim counts as a collapse. */
    public static final double COLLAPSE = 0.1;

    /** What is measured. Each but the last two is the mean over runs of a value for one run. */
    public enum Measure {
        /** The mean yearly catch, without any that is unreported. */
        CATCH,
        /** The rent of all years, discounted to the first year under the rule; NaN without prices. */
        PRESENT_VALUE,
        /** The mean change in catch from one year to the next, as a share of the mean catch. */
        CATCH_CHANGE,
        /** The mean spawning stock. */
        SSB,
        /** The mean Fbar. */
        FBAR,
        /** The share of years with the spawning stock below Blim. */
        PROB1,
        /** Whether it is below Blim at least once. */
        PROB2,
        /** The highest yearly probability of that. */
        PROB3,
        /** The same over the second half of the years, when the start no longer counts. */
        LATE_PROB3
    }

    /** A value with its Monte Carlo standard error. */
    public record Statistic(double value, double standardError) {}

    /** The 5th, 50th and 95th percentiles over the runs. */
    public record Spread(double low, double median, double high) {}

    /** One simulated year over all runs, with the probability of a spawning stock below Blim. */
    public record Year(int year, Spread ssb, Spread catches, double risk) {}

    /** Some of the years: their highest yearly risk, and their mean catch and spawning stock. */
    public record Period(Range years, Statistic prob3, Statistic catches, Statistic ssb) {}

    /** The mean and standard deviation of ln(assessed SSB / true SSB), in the year in which an assessment is made. */
    public record AssessmentError(double bias, double sd) {}

    record Troubles(long failedAssessments, long unmetQuotas, double collapses) {}

    private final HarvestRule rule;
    private final Map<Measure, Statistic> statistics;
    private final List<Year> years;
    private final List<Period> periods;
    private final Troubles troubles;
    private final Optional<AssessmentError> assessmentError;

    Performance(
            HarvestRule rule,
            Map<Measure, Statistic> statistics,
            List<Year> years,
            List<Period> periods,
            Troubles troubles,
            Optional<AssessmentError> assessmentError) {
        this.rule = rule;
        this.statistics = statistics;
        this.years = List.copyOf(years);
        this.periods = List.copyOf(periods);
        this.troubles = troubles;
        this.assessmentError = assessmentError;
    }

    public HarvestRule rule() {
        return rule;
    }

    public Statistic get(Measure measure) {
        return Objects.requireNonNull(statistics.get(measure));
    }

    /** Whether Prob3 is at most 5 %. */
    public boolean isPrecautionary() {
        return get(Measure.PROB3).value() <= ACCEPTED_RISK;
    }

    /** Whether the risk is too high only in the first half of the years, on the way from today's stock. */
    public boolean isPrecautionaryOnlyLater() {
        return !isPrecautionary() && get(Measure.LATE_PROB3).value() <= ACCEPTED_RISK;
    }

    /** Whether the risk is too high only in the first year, whose stock is mostly there before the rule acts. */
    public boolean isPrecautionaryAfterFirstYear() {
        return !isPrecautionary()
                && years.size() > 1
                && years.stream().skip(1).allMatch(year -> year.risk() <= ACCEPTED_RISK);
    }

    /** Years 1-5, 6-10 and 11-20 under the rule, by which ICES judges, and any after them. */
    public List<Period> periods() {
        return periods;
    }

    /** Present where a real assessment was in the loop. */
    public Optional<AssessmentError> assessmentError() {
        return assessmentError;
    }

    /** The share of the runs that end in a {@link #COLLAPSE}. */
    public double collapses() {
        return troubles.collapses();
    }

    public List<Year> years() {
        return years;
    }

    /** The simulated years, over all runs, in which the assessment gave no answer and the quota was kept. */
    public long failedAssessments() {
        return troubles.failedAssessments();
    }

    /** Those in which the stock could not supply the quota. */
    public long unmetQuotas() {
        return troubles.unmetQuotas();
    }
}
