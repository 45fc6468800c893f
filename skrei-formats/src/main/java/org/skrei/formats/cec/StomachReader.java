package org.skrei.formats.cec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.Limit;
import org.skrei.Range;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.table.Column;
import org.skrei.formats.table.Field;
import org.skrei.formats.table.InputTable;
import org.skrei.internal.Problems;
import org.skrei.internal.Words;
import org.skrei.predation.Prey;
import org.skrei.predation.SeasonalStock;
import org.skrei.predation.internal.Seasons;
import org.skrei.stock.AgeTable;

/** Reads the stomach samples, which also name the prey. */
final class StomachReader {
    /** The prey, and the diet share of each but other food. */
    record Diets(Prey prey, Map<String, AgeTable> shares) {}

    private record Unit(Field field, int whole) {}

    private static final List<Key> KEYS = List.of(Key.YEAR, Key.SEASON, Key.AGE);
    private static final Range CEC_PREY_AGES = new Range(0, 3);
    private static final List<String> CEC_OUTSIDE_PREY = List.of("cap1", "cap2");
    private static final List<Unit> UNITS = List.of(
            new Unit(Field.named("share", "fraction", "proportion"), 1),
            new Unit(Field.named("percent", "per cent", "percentage"), 100),
            new Unit(Field.named("per_mille", "per mil", "promille"), 1000));

    /** How far from 1 the rounded shares of a sample may sum, where other food is listed too. */
    private static final double ROUNDING = 0.02;

    private final CecInput input;
    private final SeasonalStock stock;
    private final ReadLog log;

    StomachReader(CecInput input, SeasonalStock stock, ReadLog log) {
        this.input = input;
        this.stock = stock;
        this.log = log;
    }

    Diets read(Source source) {
        return source instanceof TableFile table ? tidy(table) : records(source);
    }

    private Diets records(Source source) {
        Prey prey =
                prey(input.preyAges().orElse(CEC_PREY_AGES), input.preyNames().orElse(CEC_OUTSIDE_PREY));
        List<String> named = prey.names().subList(0, prey.count() - 1);
        List<Field> values = Stream.concat(Stream.of("number of stomachs"), named.stream())
                .map(Field::named)
                .toList();
        Records records = source.records(KEYS, Optional.of(Key.SEASON), values).within(stock, log);
        log.note(records.name() + ": " + Words.count(records.cells().size(), "sample") + " of " + Words.list(named)
                + " in per mille. The number of stomachs is not used.");
        records.cells().stream()
                .filter(cell -> records.value(0, cell.year(), cell.season(), cell.age()) == 0)
                .findFirst()
                .ifPresent(
                        cell -> log.warn(
                                records.locate(cell)
                                        + ": this record, and any like it, counts as a sample although it has no stomachs. Remove records that only fill a gap."));
        Map<String, AgeTable> shares = new LinkedHashMap<>();
        for (int i = 0; i < named.size(); i++) {
            int column = i + 1;
            AgeTable.Seasonal share = (year, season, age) -> records.value(column, year, season, age) / 1000;
            shares.put(named.get(i), table(prey, named.get(i), records, share));
        }
        return new Diets(prey, shares);
    }

    private Diets tidy(TableFile file) {
        List<Field> fields = Stream.concat(
                        Stream.of(TableFile.PREY), UNITS.stream().map(Unit::field))
                .toList();
        InputTable table = file.table(KEYS, Optional.empty(), fields);
        Unit unit = UNITS.stream()
                .filter(candidate -> table.find(candidate.field()).isPresent())
                .findFirst()
                .orElseThrow(() -> table.lacks(UNITS.get(0).field()));
        refuseFractions(table, unit);
        Map<String, Records> byPrey = TableFile.byPrey(table, KEYS, unit.field(), Optional.empty());
        byPrey.values().forEach(records -> records.within(stock, log));
        Prey prey = prey(byPrey, table.name());
        Map<String, Records> named = PreyNames.match(byPrey, prey.names());
        Records samples = samples(named, unit);
        prey.ages().stream()
                .mapToObj(prey::name)
                .filter(name -> !named.containsKey(name))
                .forEach(name -> log.warn(table.name() + " has no row for " + name + ", so that age is never eaten."));
        log.note(table.name() + ": " + Words.count(samples.cells().size(), "sample") + " of " + Words.list(prey.names())
                + ". A prey that a sample does not list was not eaten.");
        Map<String, AgeTable> shares = new LinkedHashMap<>();
        for (String name : prey.names().subList(0, prey.count() - 1)) {
            Records own = named.get(name);
            shares.put(name, table(prey, name, samples, (year, season, age) -> {
                double share = own == null ? Double.NaN : own.value(0, year, season, age) / unit.whole();
                return Double.isNaN(share) ? samples.value(0, year, season, age) : share;
            }));
        }
        return new Diets(prey, shares);
    }

    /** A spreadsheet stores a cell that shows 50 % as 0.5. */
    private static void refuseFractions(InputTable table, Unit unit) {
        Column column = table.column(unit.field());
        double largest = table.rows().stream()
                .filter(row -> row.isNumeric(column))
                .mapToDouble(row -> row.number(column))
                .max()
                .orElse(0);
        if (unit.whole() > 1 && largest > 0 && largest <= 1) {
            throw new InputException(table.name() + ": the largest value in " + column + " is " + Words.exact(largest)
                    + ", so these look like fractions, as a spreadsheet stores cells formatted with %."
                    + " Head the column 'share', and give values from 0 to 1.");
        }
    }

    /** A record of zero for each sample, at the first line of the sample. */
    private static Records samples(Map<String, Records> named, Unit unit) {
        Records first = named.values().iterator().next();
        Records samples = first.emptyCopy();
        Map<Records.Cell, Double> sums = new HashMap<>();
        Problems problems = new Problems();
        named.forEach((name, records) -> records.cells().forEach(cell -> {
            double share = records.value(0, cell.year(), cell.season(), cell.age());
            if (Double.isNaN(share)) {
                problems.add(
                        records.locate(cell) + ": the share of " + name + " is missing. Give it; zero is a value.");
            }
            if (!sums.containsKey(cell)) {
                samples.add(cell, records.line(cell), new double[1]);
            }
            sums.merge(cell, share, Double::sum);
        }));
        Records other = named.getOrDefault(Prey.OTHER, first.emptyCopy());
        for (Records.Cell cell : other.cells()) {
            double sum = sums.getOrDefault(cell, 0.0);
            if (Math.abs(sum / unit.whole() - 1) > ROUNDING) {
                problems.add(other.locate(cell) + ": with other food, the shares of " + cell + " sum to "
                        + Words.exact(sum) + ", not " + unit.whole() + ". Correct them, or leave other food out.");
            }
        }
        problems.throwIfAny();
        return samples;
    }

    /** The stock's own young are the prey named by the species and an age. */
    private Prey prey(Map<String, Records> byPrey, String file) {
        Pattern own = Pattern.compile("(?i)" + Pattern.quote(input.species()) + "[ _.-]?(\\d{1,3})");
        Pattern nearlyOwn = Pattern.compile("(?is)" + Pattern.quote(input.species()) + "(?:(?:\\P{L}|age).*)?");
        TreeSet<Integer> ages = new TreeSet<>();
        List<String> outside = new ArrayList<>();
        for (String name : byPrey.keySet()) {
            Matcher age = own.matcher(name);
            if (age.matches()) {
                ages.add(Integer.parseInt(age.group(1)));
            } else if (input.preyNames().isEmpty() && nearlyOwn.matcher(name).matches()) {
                Records records = Objects.requireNonNull(byPrey.get(name));
                throw new InputException(
                        records.locate(records.cells().iterator().next()) + ": the prey "
                                + Words.quote(name) + " looks like the stock's own young. Name those by age, as in "
                                + Words.quote(input.species() + "1")
                                + ", or list it in `prey-names` if it is an outside prey.");
            } else if (!PreyNames.same(name, Prey.OTHER)) {
                outside.add(name);
            }
        }
        if (ages.isEmpty() && input.preyAges().isEmpty()) {
            throw new InputException(file + " has no prey named like " + Words.quote(input.species() + "1")
                    + ", the species and an age. Name the stock's own young so, or give the species with `species`.");
        }
        Range preyAges = input.preyAges().orElseGet(() -> new Range(ages.first(), ages.last()));
        return prey(preyAges, input.preyNames().orElse(outside));
    }

    private Prey prey(Range ages, List<String> outside) {
        if (!stock.ages().contains(ages)) {
            throw InputException.about(
                    "prey-ages",
                    "is " + ages
                            + (input.preyAges().isEmpty() ? " for these stomachs" : "") + ", but the catch has ages "
                            + stock.ages() + ". Every prey age needs records in the catch.");
        }
        Prey prey = new Prey(input.species(), ages, outside);
        Limit.ROWS.check(
                (long) stock.years().size() * stock.seasons() * stock.ages().size() * prey.count(),
                "Who eats whom in " + stock.catchNumbers() + " and " + prey.count() + " prey");
        return prey;
    }

    /** A diet without a season holds for all of them, but for recruits eaten in the seasons before they enter. */
    private AgeTable table(Prey prey, String name, Records samples, AgeTable.Seasonal share) {
        String noun = Seasons.noun(stock.seasons());
        boolean allYear = !samples.has(Key.SEASON) && stock.seasons() > 1;
        boolean recruits = name.equals(prey.name(stock.ages().first()));
        if (allYear) {
            log.warn(samples.name() + " has no " + noun + " column, so each diet holds for all " + noun
                    + "s of its year.");
        }
        for (Records.Cell cell : samples.cells()) {
            if (samples.has(Key.SEASON) && !stock.exists(cell.season(), cell.age())) {
                log.warn(samples.name() + ": samples of age " + cell.age() + " before " + noun + " "
                        + stock.recruitSeason() + ", when it enters the stock, are not used.");
            }
        }
        return AgeTable.of(stock.years(), stock.seasons(), stock.ages(), (year, season, age) -> {
                    double value = share.at(year, season, age);
                    if (allYear && recruits && season < stock.recruitSeason() && value > 0) {
                        log.warn(samples.name() + ": the share of " + name + " counts as other food before " + noun
                                + " " + stock.recruitSeason() + ", when that age enters the stock.");
                        return 0;
                    }
                    return value;
                })
                .from(samples::locate);
    }
}
