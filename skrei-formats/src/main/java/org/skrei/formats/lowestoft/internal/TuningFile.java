package org.skrei.formats.lowestoft.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.skrei.Limit;
import org.skrei.Range;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.internal.StockTables;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Survey;

/** The fleets of a tuning file. */
public final class TuningFile {
    /** A fleet as it stands in the file, divided by effort; negative values still mark missing ones. */
    public record Fleet(String name, double start, double end, AgeTable index) {
        /** Indices of biomass are marked by the ages -1 or 99. */
        public boolean isBiomass() {
            return index.ages().first() == -1 || index.ages().first() == 99;
        }
    }

    /** The second line is this plus the number of fleets. */
    static final int FLEET_CODE = 100;

    private TuningFile() {}

    public static List<Survey> surveys(Path file, ReadLog log) {
        List<Survey> surveys = new ArrayList<>();
        for (Fleet fleet : fleets(file, log)) {
            AgeTable index = fleet.index();
            if (fleet.isBiomass()) {
                log.note(
                        file + ": " + Words.quote(fleet.name())
                                + " is an index of biomass, not by age. Only the state-space model uses it, and counts it as a fleet.");
            } else {
                surveys.add(new Survey(
                        fleet.name(),
                        fleet.start(),
                        fleet.end(),
                        StockTables.withoutNegatives(index, fleet.name(), log)));
            }
        }
        return surveys;
    }

    public static List<Fleet> fleets(Path file, ReadLog log) {
        Lines lines = new Lines(file, log);
        boolean toTheEnd = SamNames.isSurveyFile(file);
        int declared = toTheEnd ? (int) lines.code().orElse(FLEET_CODE) - FLEET_CODE : declared(lines);
        if (toTheEnd) {
            lines.skipCodes();
        }
        List<Fleet> fleets = new ArrayList<>();
        long cells = 0;
        while (toTheEnd
                ? fleets.isEmpty()
                        || lines.startsFleet()
                        || (fleets.size() < declared && declared <= Limit.FLEETS.most() && lines.hasMore())
                : fleets.size() < declared) {
            Limit.FLEETS.check(fleets.size() + 1L, lines.place());
            Fleet fleet = fleet(lines, fleets.size() + 1, log);
            cells += (long) fleet.index().years().size() * fleet.index().ages().size();
            Limit.CELLS.check(cells, lines.place());
            fleets.add(fleet);
        }
        if (fleets.size() != declared) {
            String found = file + " holds " + Words.count(fleets.size(), "fleet")
                    + ". As in SAM, the count on line 2 is not used, and fleets are read to the end.";
            if (fleets.size() < declared && declared <= Limit.FLEETS.most()) {
                log.warn(found + " That line declares " + declared + ": check that the file is complete.");
            } else {
                log.note(found);
            }
        }
        if (lines.hasMore()) {
            log.warn(file + " line " + (lines.lineNumber() + 1) + ": more follows the "
                    + Words.count(fleets.size(), "fleet") + (toTheEnd ? "" : " that the header declares")
                    + ". It is not used.");
        }
        return fleets;
    }

    private static int declared(Lines lines) {
        int code = lines.wholeNumbers(1, "100 plus the number of fleets")[0];
        if (code <= FLEET_CODE) {
            throw lines.problem("a tuning file has 100 plus the number of fleets here, not " + code
                    + ". Check that it is the right file.");
        }
        Limit.FLEETS.check(code - FLEET_CODE, lines.place());
        return code - FLEET_CODE;
    }

    private static Fleet fleet(Lines lines, int number, ReadLog log) {
        String name = lines.text("the name of fleet " + number);
        Range years = lines.range("year", Limit.YEARS);
        double[] timing = lines.numbers(4, "the sex code, the effort code, and the start and end of fishing");
        if (!(0 <= timing[2] && timing[2] <= timing[3] && timing[3] <= 1)) {
            throw lines.problem("fleet " + number + " fishes from " + Words.exact(timing[2]) + " to "
                    + Words.exact(timing[3]) + " of the year. Give two fractions from 0 to 1, the start first.");
        }
        Range ages = lines.range("age", Limit.AGES);
        List<Lines.Row> rows = new ArrayList<>();
        for (int year : years) {
            rows.add(lines.row(1 + ages.size(), "the row of " + year + " in fleet " + number));
            if (!(rows.get(rows.size() - 1).values()[0] > 0)) {
                log.note(lines.place() + ": fleet " + number + " has no effort in " + year
                        + ", so that year is missing.");
            }
        }
        DataFile.refuseYearColumn(rows, years, lines.file());
        lines.accountForSurplus(rows, log);
        AgeTable index = AgeTable.of(years, ages, (year, age) -> {
            double[] row = rows.get(year - years.first()).values();
            double value = row[1 + age - ages.first()];
            return row[0] > 0 ? (value < 0 ? value : value / row[0]) : Double.NaN;
        });
        Path file = lines.file();
        return new Fleet(
                name,
                timing[2],
                timing[3],
                index.from((year, season, age) -> years.contains(year)
                        ? file + " line " + rows.get(year - years.first()).line()
                        : file.toString()));
    }
}
