package org.skrei.formats.internal;

import java.util.List;
import org.skrei.InputException;
import org.skrei.Warning;
import org.skrei.formats.Reading;
import org.skrei.stock.StockData;
import org.skrei.stock.Survey;
import org.skrei.stock.internal.RawStock;
import org.skrei.stock.internal.Remarks;

/**
 * All that the files of one stock hold.
 *
 * @param fleetProblems what is wrong with files of surveys, which stops only a method that needs them
 * @param publishedProblems the same for the tables of N and F
 * @param unitDoubts warnings about the units in headers, which fall away once the user states the units
 */
public record StockSet(
        RawStock input,
        List<FleetTable> fleets,
        List<String> fleetProblems,
        List<String> publishedProblems,
        List<String> unitDoubts) {
    public StockSet {
        fleets = List.copyOf(fleets);
        fleetProblems = List.copyOf(fleetProblems);
        publishedProblems = List.copyOf(publishedProblems);
        unitDoubts = List.copyOf(unitDoubts);
    }

    /** The fleets whose files say when they fish. */
    public List<Survey> timedSurveys() {
        return fleets.stream().flatMap(fleet -> fleet.survey().stream()).toList();
    }

    /** Whether there are surveys to tune to. One that cannot be read counts, so that its problem is heard. */
    public boolean isTuned() {
        return !fleetProblems.isEmpty()
                || fleets.stream().anyMatch(fleet -> fleet.season().isPresent());
    }

    /** As the data of an assessment from catches, with a warning of the surveys that this loses. */
    public static Reading<StockData> data(Reading<StockSet> reading) {
        ReadLog log = new ReadLog();
        StockSet set = log.include(reading);
        if (!set.fleetProblems.isEmpty()) {
            throw new InputException(set.fleetProblems);
        }
        Remarks remarks = new Remarks();
        StockData data = set.input.data(FleetTable.withoutPlusGroups(set.timedSurveys(), log), remarks);
        set.unitDoubts.forEach(log::warn);
        if (set.input.discards().isPresent()) {
            log.note(
                    "The catch includes discards. StockFiles.readDiscards gives their share, which landings and rent need.");
        }
        if (data.surveys().size() < set.fleets.size()) {
            log.warn(FleetTable.lackOfTiming(set.fleets));
        }
        remarks.notes().forEach(log::note);
        Warning.texts(remarks.warnings()).forEach(log::warn);
        return log.finish(data);
    }
}
