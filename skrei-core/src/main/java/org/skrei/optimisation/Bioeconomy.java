package org.skrei.optimisation;

import org.skrei.Range;
import org.skrei.forecast.FishedYear;
import org.skrei.forecast.LongTerm;
import org.skrei.forecast.Market;
import org.skrei.forecast.Recruitment;
import org.skrei.forecast.StockModel;

/** A stock by age with its recruitment curve and its market. */
record Bioeconomy(StockModel model, Recruitment recruitment, Market market) {
    FishedYear newYear() {
        return new FishedYear(model, market);
    }

    /** The years from spawning to recruitment. */
    int lag() {
        return model.ages().first();
    }

    /** The shifts of selection that are searched. */
    Range shifts() {
        int most = model.ages().size();
        return new Range(Math.max(-most, LongTerm.SHIFTS.first()), Math.min(most, LongTerm.SHIFTS.last()));
    }

    /** dR/dS. At the breakpoint of the segmented curve it is the slope from below. */
    double recruitmentSlope(double ssb) {
        double a = recruitment.a();
        double x = ssb / recruitment.b();
        double perSpawner = switch (recruitment.curve()) {
            case SEGMENTED -> a / Math.max(1, x);
            case BEVERTON_HOLT -> a / (1 + x);
            case RICKER -> a * Math.exp(-x);
        };
        if (recruitment.at(ssb) < (1 - 1e-12) * perSpawner * ssb) {
            // Depensation is a cubic, for which this difference is exact to rounding.
            double step = 1e-5 * ssb;
            return (recruitment.at(ssb + step) - recruitment.at(ssb - step)) / (2 * step);
        }
        return switch (recruitment.curve()) {
            case SEGMENTED -> x <= 1 ? a : 0;
            case BEVERTON_HOLT -> perSpawner / (1 + x);
            case RICKER -> perSpawner * (1 - x);
        };
    }

    /** Whether the curve has a corner at the spawning stock b. */
    boolean hasBreakpoint() {
        return recruitment.curve() == Recruitment.Curve.SEGMENTED
                && recruitment.at(recruitment.b()) >= (1 - 1e-12) * recruitment.a() * recruitment.b();
    }
}
