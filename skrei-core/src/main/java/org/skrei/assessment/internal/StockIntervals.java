package org.skrei.assessment.internal;

import java.util.Optional;
import org.skrei.Estimate;
import org.skrei.Range;
import org.skrei.assessment.Indicator;
import org.skrei.assessment.SurveyBootstrap;

/** The yearly series of an assessment with their 95 % intervals, whatever method gave them. */
public interface StockIntervals {
    /** The years of the catch, and any that have surveys only. */
    Range years();

    Estimate estimate(Indicator indicator, int year);

    /** What the method takes as known, as it stands after "conditional on". */
    String condition();

    default Optional<Estimate> totalBiomass(int year) {
        return Optional.empty();
    }

    /** The catch in weight, where the method estimates it. */
    default Optional<Estimate> catches(int year) {
        return Optional.empty();
    }

    static StockIntervals of(SurveyBootstrap bootstrap, Range years) {
        return new StockIntervals() {
            @Override
            public Range years() {
                return years;
            }

            @Override
            public Estimate estimate(Indicator indicator, int year) {
                return bootstrap.estimate(indicator, year);
            }

            @Override
            public String condition() {
                return "exact catches and M";
            }
        };
    }
}
