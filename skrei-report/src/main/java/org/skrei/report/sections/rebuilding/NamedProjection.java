package org.skrei.report.sections.rebuilding;

import java.util.ArrayList;
import java.util.List;
import org.skrei.internal.Words;
import org.skrei.rebuilding.CatchPolicy;
import org.skrei.rebuilding.Projection;
import org.skrei.rebuilding.Scenario;
import org.skrei.report.Units;

/** A projection with the names of its catch policy: a key for files, and a label for readers. */
record NamedProjection(String key, String label, Projection projection) {
    /** Those that were asked for, then the largest that meet the target. */
    static List<NamedProjection> of(Scenario scenario, Units units) {
        List<NamedProjection> policies = new ArrayList<>();
        for (Projection projection : scenario.projections()) {
            CatchPolicy policy = projection.policy();
            String fished = policy.rate() > 0 ? "harvest-rate" : "constant-catch";
            boolean closed = policy.equals(CatchPolicy.MORATORIUM);
            policies.add(new NamedProjection(
                    closed ? "moratorium" : fished, closed ? "Moratorium" : amount(policy, units), projection));
        }
        scenario.largestCatch().ifPresent(found -> policies.add(largest("largest-catch", found, units)));
        scenario.largestRate().ifPresent(found -> policies.add(largest("largest-rate", found, units)));
        return policies;
    }

    private static NamedProjection largest(String key, Projection projection, Units units) {
        return new NamedProjection(key, amount(projection.policy().roundedDown(), units) + " (largest)", projection);
    }

    /** "500 t a year", "5 % a year". */
    private static String amount(CatchPolicy policy, Units units) {
        List<String> parts = new ArrayList<>();
        if (policy.constant() > 0 || policy.rate() == 0) {
            parts.add(units.biomass(policy.constant()));
        }
        if (policy.rate() > 0) {
            parts.add(Words.significant(100 * policy.rate(), 3) + " %");
        }
        return Words.list(parts) + " a year";
    }

    /** As it starts a sentence: "With no catch". */
    static String condition(CatchPolicy policy, Units units) {
        return policy.equals(CatchPolicy.MORATORIUM) ? "With no catch" : "With a catch of " + amount(policy, units);
    }
}
