package org.skrei.formats.sam;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.sam.Entry.Value;
import org.skrei.internal.Problems;
import org.skrei.internal.Spelling;
import org.skrei.internal.Words;
import org.skrei.statespace.BiomassMeasure;
import org.skrei.statespace.Configuration;
import org.skrei.statespace.ErrorCorrelation;
import org.skrei.statespace.FCorrelation;
import org.skrei.statespace.Fleet;
import org.skrei.statespace.KeyTable;
import org.skrei.statespace.ProcessCentre;
import org.skrei.statespace.RecruitmentModel;
import org.skrei.statespace.StateSpaceData;
import org.skrei.statespace.StateSpaceInput;

/** Lays the entries of a model.cfg over the default configuration. */
final class ConfigurationReader {
    private final StateSpaceData data;
    private final ReadLog log;
    private final Map<String, Entry> entries;
    private final Set<String> known = new HashSet<>(UnusedEntries.names());
    private final Problems problems = new Problems();
    private final Range ages;
    private final int fleets;
    private final String eachFleet;
    private Configuration result;

    private ConfigurationReader(Path file, StateSpaceData data, ReadLog log) {
        this.data = data;
        this.log = log;
        this.entries = Entry.readAll(file, log);
        this.ages = data.ages();
        this.fleets = data.fleets().size();
        this.eachFleet = "one for each fleet of the data ("
                + Words.some(data.fleets().stream()
                        .map(fleet -> Words.quote(fleet.name()))
                        .toList()) + ")";
        this.result = Configuration.samDefaults(data);
    }

    static Configuration read(Path file, StateSpaceData data, ReadLog log) {
        ConfigurationReader reader = new ConfigurationReader(file, data, log);
        reader.readAges();
        reader.readFleets();
        reader.readStock();
        reader.refuseUnknown();
        try {
            StateSpaceInput.of(data, reader.result, List.of());
        } catch (InputException e) {
            throw new InputException(e.problems().stream()
                    .map(problem -> reader.placeOf(problem, file) + ": " + problem)
                    .toList());
        }
        return reader.result;
    }

    private String placeOf(String problem, Path file) {
        Entry entry = entries.get(problem.split(" ", 2)[0]);
        return entry == null ? file.toString() : entry.place();
    }

    /** A file for another model would fail on every matrix, so these problems come alone. */
    private void readAges() {
        entries.values().forEach(entry -> attempt(() -> UnusedEntries.requireOff(entry)));
        read("minAge", entry -> requireAge(entry, ages.first(), "`ages`"));
        read("maxAge", entry -> requireAge(entry, ages.last(), "`plus-group`"));
        problems.throwIfAny();
        read(KeyTable.F_STATE.entry(), entry -> readKeys(entry, KeyTable.F_STATE));
        problems.throwIfAny();
    }

    private void requireAge(Entry entry, int age, String setting) {
        int given = entry.whole(entry.values(1, "an age").get(0));
        if (given != age) {
            throw entry.problem("is " + given + ", but the data have the ages " + ages
                    + ". Use a configuration made for these ages, or choose others with " + setting + ".");
        }
    }

    private void readFleets() {
        for (KeyTable table : KeyTable.values()) {
            read(table.entry(), entry -> readKeys(entry, table));
        }
        // Older versions have one number for each of the next three.
        read("maxAgePlusGroup", entry -> {
            List<Value> values = entry.values().size() == 1 ? entry.values() : entry.values(fleets, eachFleet);
            for (int i = 0; i < values.size(); i++) {
                boolean plusGroup = entry.flag(values.get(i));
                result = result.withFleet(i, fleet -> fleet.withPlusGroup(plusGroup));
            }
        });
        read("fixVarToWeight", entry -> {
            for (int i = 0; i < fleets; i++) {
                boolean variance = entry.flag(oneOrEach(entry, i, fleets, eachFleet));
                result = result.withFleet(i, fleet -> fleet.withWeightIsVariance(variance));
            }
        });
        read("corFlag", entry -> {
            for (int i = 0; i < data.catchFleets(); i++) {
                Value value = oneOrEach(entry, i, data.catchFleets(), "one for each catch fleet");
                FCorrelation choice = choose(entry, value, FCorrelation.values(), FCorrelation::code);
                result = result.withFleet(i, fleet -> fleet.withFCorrelation(choice));
            }
        });
        read("obsCorStruct", entry -> {
            for (int i = 0; i < fleets; i++) {
                Value value = entry.values(fleets, eachFleet).get(i);
                if (!isBiomass(i)) {
                    ErrorCorrelation choice = choose(entry, value, ErrorCorrelation.values(), ErrorCorrelation::code);
                    result = result.withFleet(i, fleet -> fleet.withErrorCorrelation(choice));
                }
            }
        });
        read("keyBiomassTreat", entry -> {
            for (int i = 0; i < fleets; i++) {
                Value value = entry.values(fleets, eachFleet).get(i);
                if (isBiomass(i)) {
                    BiomassMeasure choice = choose(entry, value, BiomassMeasure.values(), BiomassMeasure::code);
                    result = result.withFleet(i, fleet -> fleet.withBiomassMeasure(choice));
                } else if (entry.key(value) >= 0) {
                    throw entry.problem(value, "has a code for fleet " + (i + 1) + ", which has ages. Give it -1.");
                }
            }
        });
        read("keyXtraSd", this::readExtraSd);
    }

    private void readStock() {
        read("keyVarLogN", entry -> {
            int[] keys = entry.values(ages.size(), "one for each of the ages " + ages).stream()
                    .mapToInt(entry::key)
                    .toArray();
            result = result.withSurvivalKeys(age -> keys[age - ages.first()]);
        });
        read("stockRecruitmentModelCode", entry -> {
            Value code = entry.values(1, "a code").get(0);
            result = result.withRecruitment(choose(entry, code, RecruitmentModel.values(), RecruitmentModel::code));
        });
        read("constRecBreaks", entry -> {
            result = result.withRecruitmentBreaks(
                    entry.values().stream().map(entry::whole).toList());
            if (!entry.values().isEmpty() && result.recruitment() != RecruitmentModel.CONSTANT) {
                log.warn(entry.place() + ": constRecBreaks has no effect unless stockRecruitmentModelCode is 3.");
            }
        });
        read("logNMeanAssumption", entry -> {
            List<ProcessCentre> centres = entry.values(2, "one for the recruits and one for the older ages").stream()
                    .map(value -> choose(entry, value, ProcessCentre.values(), ProcessCentre::code))
                    .toList();
            result = result.withCentres(centres.get(0), centres.get(1));
        });
        read("fbarRange", entry -> {
            List<Value> ends = entry.values(2, "the first and the last age");
            if (entry.whole(ends.get(0)) > entry.whole(ends.get(1))) {
                throw entry.problem("runs backwards. Give the lower age first.");
            }
            result = result.withFbar(new Range(entry.whole(ends.get(0)), entry.whole(ends.get(1))));
        });
        readScaling();
    }

    private void readKeys(Entry entry, KeyTable table) {
        int columns = ages.size() - (table == KeyTable.AGE_DISTANCE ? 1 : 0);
        int[][] keys = entry.keys(fleets, eachFleet, columns, log);
        for (int i = 0; i < fleets; i++) {
            int[] row = keys[i];
            result = result.withKeys(
                    table, i, age -> age - ages.first() < columns ? row[age - ages.first()] : Configuration.NONE);
        }
    }

    private void readScaling() {
        List<Integer> years = new ArrayList<>();
        read("keyScaledYears", entry -> {
            entry.values().forEach(value -> years.add(entry.whole(value)));
            if (Set.copyOf(years).size() < years.size()) {
                throw entry.problem("has a year twice. Give each once.");
            }
            if (!years.isEmpty() && !(entries.containsKey("noScaledYears") && entries.containsKey("keyParScaledYA"))) {
                throw entry.problem("needs the entries noScaledYears and keyParScaledYA. Add them.");
            }
            if (!years.stream().allMatch(data.catchYears()::contains)) {
                log.warn(entry.place() + ": keyScaledYears has years outside the catch's " + data.catchYears()
                        + ". They have no effect.");
            }
        });
        read("noScaledYears", entry -> {
            int count = entry.whole(entry.values(1, "a number of years").get(0));
            if (count != years.size()) {
                throw entry.problem("is " + count + ", but keyScaledYears has " + Words.count(years.size(), "year")
                        + ". Make them agree.");
            }
        });
        read("keyParScaledYA", entry -> {
            int[][] keys = entry.keys(years.size(), "one for each of keyScaledYears", ages.size(), log);
            for (int i = 0; i < keys.length; i++) {
                int[] row = keys[i];
                result = result.withScaledYear(years.get(i), age -> row[age - ages.first()]);
            }
        });
    }

    private void readExtraSd(Entry entry) {
        Map<Configuration.Cell, Integer> cells = new HashMap<>();
        for (List<Value> row : entry.rows()) {
            int[] values = row.stream().mapToInt(entry::whole).toArray();
            if (values.length != 4 || values[0] < 1 || values[0] > fleets) {
                throw entry.problem(row.get(0), "needs rows of fleet (1 to " + fleets + "), year, age and key.");
            }
            Configuration.Cell cell = new Configuration.Cell(values[0] - 1, values[1], values[2]);
            if (cells.put(cell, values[3]) != null) {
                throw entry.problem(row.get(0), "has this fleet, year and age twice. Keep one row.");
            }
            if (isBiomass(cell.fleet())
                    || !data.fleets().get(cell.fleet()).observed().covers(values[1], values[2])) {
                log.warn(entry.place() + ": keyXtraSd has rows for which fleet " + values[0]
                        + " has no observation at age. They have no effect.");
            }
        }
        result = result.withExtraSd(cells);
    }

    private void refuseUnknown() {
        entries.values().stream()
                .filter(entry -> !known.contains(entry.name()))
                .forEach(entry -> problems.add(entry.place() + ": Skrei does not know the entry "
                        + Words.quote(entry.name()) + ". "
                        + Spelling.nearest(entry.name(), known.stream().sorted().toList())
                                .map(name -> "Did you mean " + name + "?")
                                .orElse("Remove it to fit the model without it.")));
        problems.throwIfAny();
    }

    private boolean isBiomass(int fleet) {
        return data.fleets().get(fleet).kind() == Fleet.Kind.BIOMASS;
    }

    private static Value oneOrEach(Entry entry, int index, int count, String what) {
        return entry.values().size() == 1
                ? entry.values().get(0)
                : entry.values(count, what).get(index);
    }

    private static <T extends Enum<T>> T choose(Entry entry, Value value, T[] choices, Function<T, Object> code) {
        return Stream.of(choices)
                .filter(choice -> code.apply(choice).toString().equals(value.text()))
                .findFirst()
                .orElseThrow(() -> entry.problem(
                        value,
                        "is " + Words.quote(value.text()) + ", which Skrei does not implement. It has "
                                + ConfigurationWriter.legend(choices, code) + "."));
    }

    private void read(String name, Consumer<Entry> reader) {
        Entry entry = entries.get(name);
        if (known.add(name) && entry != null) {
            attempt(() -> reader.accept(entry));
        }
    }

    private void attempt(Runnable step) {
        problems.attempt(() -> {
            step.run();
            return step;
        });
    }
}
