package org.skrei.formats.lowestoft.internal;

import java.nio.file.Path;
import java.util.List;
import org.skrei.Range;
import org.skrei.formats.Reading;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.internal.StockTables;
import org.skrei.statespace.Fleet;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Survey;

/** Reads a tuning file for the state-space model, which also takes indices of biomass. */
public final class TuningFleets {
    private TuningFleets() {}

    /** All fleets, in the file's order. */
    public static Reading<List<Fleet>> read(Path tuningFile) {
        ReadLog log = new ReadLog();
        return log.finish(TuningFile.fleets(tuningFile, log).stream()
                .map(fleet -> {
                    AgeTable index = StockTables.withoutNegatives(fleet.index(), fleet.name(), log);
                    return Fleet.of(new Survey(
                            fleet.name(), fleet.start(), fleet.end(), fleet.isBiomass() ? biomass(index) : index));
                })
                .toList());
    }

    private static AgeTable biomass(AgeTable index) {
        int shift = index.ages().first() - Fleet.BIOMASS_AGE;
        Range ages = new Range(Fleet.BIOMASS_AGE, index.ages().last() - shift);
        return AgeTable.of(index.years(), ages, (year, age) -> index.get(year, age + shift))
                .from(index.origin());
    }
}
