package org.skrei.statespace.internal;

import java.util.Optional;
import org.skrei.Estimate;
import org.skrei.Range;
import org.skrei.assessment.Indicator;
import org.skrei.assessment.internal.StockIntervals;
import org.skrei.statespace.StateSpaceFit;
import org.skrei.statespace.Summary;

/** A state-space fit's intervals in the form that all methods share. */
public record StateSpaceIntervals(StateSpaceFit fit) implements StockIntervals {
    @Override
    public Range years() {
        return fit.years();
    }

    @Override
    public Estimate estimate(Indicator indicator, int year) {
        Summary summary = switch (indicator) {
            case SSB -> Summary.SSB;
            case FBAR -> Summary.FBAR;
            case RECRUITS -> Summary.RECRUITS;
        };
        return fit.estimate(summary, year);
    }

    @Override
    public String condition() {
        return "the model and its natural mortality";
    }

    @Override
    public Optional<Estimate> totalBiomass(int year) {
        return Optional.of(fit.estimate(Summary.TOTAL_BIOMASS, year));
    }

    @Override
    public Optional<Estimate> catches(int year) {
        return fit.data().catchYears().contains(year)
                ? Optional.of(fit.estimate(Summary.CATCH, year))
                : Optional.empty();
    }
}
