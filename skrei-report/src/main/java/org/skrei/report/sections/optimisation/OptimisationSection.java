package org.skrei.report.sections.optimisation;

import java.util.Optional;
import org.skrei.optimisation.BestRule;
import org.skrei.optimisation.Optimisation;
import org.skrei.optimisation.OptimumUncertainty;
import org.skrei.report.Section;
import org.skrei.report.Units;

/** The section of {@code optimise}. */
public final class OptimisationSection {
    private OptimisationSection() {}

    public static Section of(
            Optimisation result, Optional<OptimumUncertainty> uncertainty, Optional<BestRule> rule, Units units) {
        Section.Builder section =
                Section.builder("optimise", "The best effort and gear").rankedWarnings(result.warnings());
        Phrasing words = new Phrasing(units, !result.market().isOfWeight());
        SteadyStatePart steady = new SteadyStatePart(result, words);
        steady.addTo(section);
        result.paths().ifPresent(paths -> new OptimalPathPart(result, paths, words).addTo(section));
        result.pathRefusal().ifPresent(section::refuse);
        uncertainty.ifPresent(draws -> new UncertaintyPart(draws, words).addTo(section));
        rule.ifPresent(best -> new BestRulePart(best, words).addTo(section));
        steady.addAssumptions(section);
        return section.build();
    }
}
