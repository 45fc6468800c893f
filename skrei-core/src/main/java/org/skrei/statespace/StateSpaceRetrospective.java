package org.skrei.statespace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.skrei.MonteCarlo;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.assessment.Retrospective;
import org.skrei.assessment.internal.Refits;
import org.skrei.internal.Checks;

/**
 * The assessment as it would have been in earlier years. As in SAM, peel k lacks the last k years of each fleet,
 * counted from that fleet's own last year, and is judged in its last year, even if that has only surveys.
 *
 * @param peels those that converged, the latest first
 */
public record StateSpaceRetrospective(StateSpaceFit full, List<StateSpaceFit> peels, List<String> warnings) {
    private record Peel(Optional<StateSpaceFit> fit, Optional<String> warning) {}

    public StateSpaceRetrospective {
        peels = List.copyOf(peels);
        warnings = List.copyOf(warnings);
    }

    /** The peels share the workers' threads and progress. Nothing is random. */
    public static StateSpaceRetrospective of(StateSpaceFit full, int count, MonteCarlo workers) {
        Checks.between(0, Refits.mostPeels(full.data().catchYears()), count, "`retro`");
        List<Peel> peels = workers.map(count, index -> {
            try {
                return new Peel(Optional.of(peel(full, index + 1)), Optional.empty());
            } catch (NoAnswerException e) {
                return new Peel(
                        Optional.empty(),
                        Optional.of("The retrospective peel that ends in "
                                + (full.years().last() - index - 1) + " gave no answer, and is not in Mohn's rho. "
                                + e.getMessage()));
            }
        });
        return new StateSpaceRetrospective(
                full,
                peels.stream().flatMap(peel -> peel.fit().stream()).toList(),
                peels.stream().flatMap(peel -> peel.warning().stream()).toList());
    }

    /** Mohn's rho: the mean of (peel − full)/full in each peel's last year. NaN without peels. */
    public double rho(Summary summary) {
        return peels.stream()
                .mapToDouble(peel -> {
                    int year = (summary == Summary.CATCH ? peel.data().catchYears() : peel.years()).last();
                    return peel.series(summary).get(year) / full.series(summary).get(year) - 1;
                })
                .average()
                .orElse(Double.NaN);
    }

    /** The same in the form that all methods share, with the same rho. */
    public Retrospective asRetrospective() {
        return new Retrospective(
                full.allYears(), peels.stream().map(StateSpaceFit::allYears).toList(), warnings);
    }

    static StateSpaceFit peel(StateSpaceFit full, int years) {
        List<Fleet> fleets = new ArrayList<>();
        for (Fleet fleet : full.data().fleets()) {
            Range own = fleet.years();
            Fleet cut = own.size() > years
                    ? fleet.window(new Range(own.first(), own.last() - years), fleet.ages())
                    : LeaveOneOut.emptied(fleet, full.data());
            if (cut.kind() == Fleet.Kind.CATCH && !StateSpaceModel.hasValues(cut)) {
                throw new NoAnswerException("A catch fleet has no catch before then.");
            }
            fleets.add(cut);
        }
        return full.refit(full.data().withFleets(fleets));
    }
}
