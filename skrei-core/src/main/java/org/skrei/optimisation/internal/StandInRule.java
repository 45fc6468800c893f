package org.skrei.optimisation.internal;

import java.util.Optional;
import org.skrei.forecast.HarvestRule;
import org.skrei.forecast.IcesPoints;
import org.skrei.forecast.IcesPoints.Name;
import org.skrei.forecast.LongTerm;
import org.skrei.forecast.Recruitment;
import org.skrei.forecast.StockModel;

/** The ICES advice rule for a stock whose reference points are not all known, as a yardstick for the optimal path. */
public final class StandInRule {
    /** ICES's usual Bpa over Blim, which is also the lowest trigger that it accepts. */
    private static final double TRIGGER_OVER_BLIM = 1.4;

    private StandInRule() {}

    /**
     * The points that are known, and for the others: FMSY without noise, the curve's stand-in for Blim, and a trigger of
     * 1.4 times Blim. Empty if there is no FMSY.
     */
    public static Optional<HarvestRule> of(StockModel model, Recruitment recruitment, IcesPoints known) {
        double blim = known.get(Name.BLIM).orElseGet(recruitment::suggestedBlim);
        IcesPoints standIns = IcesPoints.none().with(Name.BLIM, blim).with(Name.BTRIGGER, TRIGGER_OVER_BLIM * blim);
        IcesPoints points = known.or(LongTerm.of(model, recruitment)
                .msy(0)
                .filter(msy -> !LongTerm.isOnBound(msy))
                .map(msy -> standIns.with(Name.FMSY, msy.f()))
                .orElse(standIns));
        return Optional.of(HarvestRule.ices("ICES rule, stand-in points").withPoints(points))
                .filter(rule -> !rule.needsPoints());
    }
}
