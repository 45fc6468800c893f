package org.skrei.forecast.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.skrei.forecast.Equilibrium;
import org.skrei.forecast.LongTerm;
import org.skrei.forecast.Recruitment;
import org.skrei.forecast.StockModel;
import org.skrei.internal.Words;

/** The recruitment curve in use beside the other two, each with the highest steady catch that it implies. */
public record RecruitmentComparison(Recruitment chosen, List<Candidate> candidates) {
    /** A curve, and its optimum if it has one. */
    public record Candidate(Recruitment fit, Optional<Equilibrium> msy) {}

    /** Optimal Fs that differ by this factor make the choice of curve matter. */
    private static final double DISAGREEMENT = 1.5;

    public static RecruitmentComparison of(StockModel model, Recruitment chosen) {
        return new RecruitmentComparison(
                chosen,
                Arrays.stream(Recruitment.Curve.values())
                        .map(curve -> curve == chosen.curve() ? chosen : Recruitment.fit(curve, chosen.pairs()))
                        .map(fit -> new Candidate(
                                fit, LongTerm.of(model, fit).msy(0).filter(state -> !LongTerm.isOnBound(state))))
                        .toList());
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(chosen.warnings());
        DoubleSummaryStatistics levels = candidates.stream()
                .flatMap(candidate -> candidate.msy().stream())
                .mapToDouble(Equilibrium::f)
                .summaryStatistics();
        if (levels.getMax() > DISAGREEMENT * levels.getMin()) {
            warnings.add("The F of the highest steady catch depends on the recruitment curve: from "
                    + Words.rate(levels.getMin()) + " to " + Words.rate(levels.getMax())
                    + ". Choose one with `recruitment`.");
        }
        return warnings;
    }
}
