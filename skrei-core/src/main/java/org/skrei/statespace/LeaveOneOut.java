package org.skrei.statespace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.skrei.MonteCarlo;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.assessment.Rerun;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;

/**
 * The assessment without one survey. Its years shrink if that survey alone had the first or the last.
 *
 * @param fleet the survey's place among all fleets, from 0
 * @param fit empty if it did not converge
 */
public record LeaveOneOut(int fleet, Optional<StateSpaceFit> fit) {
    /** One for each survey; none if there is only one. They share the workers' threads and progress. */
    public static List<LeaveOneOut> of(StateSpaceFit full, MonteCarlo workers) {
        List<Integer> surveys = surveys(full.data());
        return workers.map(surveys.size() < 2 ? 0 : surveys.size(), index -> {
            int fleet = surveys.get(index);
            try {
                return new LeaveOneOut(fleet, Optional.of(without(full, fleet)));
            } catch (NoAnswerException e) {
                return new LeaveOneOut(fleet, Optional.empty());
            }
        });
    }

    /** The same in the form that all methods share, up to the last year with a catch. */
    public Rerun asRerun(StateSpaceFit full) {
        return new Rerun(
                "without " + Words.quote(full.data().fleets().get(fleet).name()), fit.map(StateSpaceFit::stock));
    }

    /** The places of the surveys that have data. */
    static List<Integer> surveys(StateSpaceData data) {
        return IntStream.range(data.catchFleets(), data.fleets().size())
                .filter(fleet -> StateSpaceModel.hasValues(data.fleets().get(fleet)))
                .boxed()
                .toList();
    }

    static StateSpaceFit without(StateSpaceFit full, int fleet) {
        List<Fleet> fleets = new ArrayList<>(full.data().fleets());
        fleets.set(fleet, emptied(fleets.get(fleet), full.data()));
        return full.refit(full.data().withFleets(fleets));
    }

    /** A fleet without data. It keeps its place, so that the configuration still applies. */
    static Fleet emptied(Fleet fleet, StateSpaceData data) {
        int year = data.catchYears().first();
        return fleet.withObserved(AgeTable.constant(new Range(year, year), fleet.ages(), Double.NaN));
    }
}
