package org.skrei.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Discards;

/** Cuts the years and ages of a model from the tables as read. The plus group is merged as {@code StockData} does. */
final class DataSelection {
    /** With its catchability estimated, a shorter survey says nothing of the stock. */
    private static final int SHORTEST_SURVEY = 3;

    private final StockByFleet stock;
    private final Range catchYears;
    private final Range ages;
    private final Range years;
    private final boolean chosen;
    private final List<String> notes = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    DataSelection(StockByFleet stock, Optional<Range> wantedYears, Optional<Range> wantedAges) {
        this.stock = stock;
        this.chosen = wantedYears.isPresent();
        this.catchYears = wantedYears
                .map(range -> Checks.within(stock.years(), range, "`years`"))
                .orElse(stock.years());
        Range known = new Range(youngest(), stock.ages().last());
        this.ages =
                wantedAges.map(range -> Checks.within(known, range, "`ages`")).orElse(known);
        int first = catchYears.first();
        while (!chosen && hasBiology(first - 1, ages.first())) {
            first--;
        }
        this.years = new Range(first, catchYears.last() + 1);
    }

    private int youngest() {
        int surveyed = stock.surveys().stream()
                .filter(fleet -> fleet.kind() == Fleet.Kind.SURVEY)
                .mapToInt(fleet -> fleet.ages().first())
                .min()
                .orElse(Integer.MAX_VALUE);
        int age = stock.ages().first();
        while (age > surveyed && hasBiology(catchYears.first(), age - 1)) {
            age--;
        }
        return age;
    }

    private boolean hasBiology(int year, int age) {
        BiologyTables biology = stock.biology();
        return Stream.of(biology.naturalMortality(), biology.stockWeight(), biology.maturity())
                .allMatch(table -> table.at(year, age) >= 0);
    }

    StockByFleet.Selection selection() {
        List<Fleet> fleets = new ArrayList<>();
        List<CatchTables> catchTables = new ArrayList<>();
        AgeTable stockWeight = stock.biology().stockWeight();
        for (int g = 0; g < stock.catches().size(); g++) {
            Fleet fleet = stock.catches().get(g);
            fleets.add(cut(fleet, catchYears)
                    .orElseThrow(() -> new InputException(Words.quote(fleet.name()) + " has no catch in " + catchYears
                            + " at the ages " + ages + ". Check its file, or choose other `years` or `ages`.")));
            catchTables.add(tablesOf(fleet, stock.catchTables().get(g)));
        }
        stock.surveys().forEach(survey -> survey(survey).ifPresent(fleets::add));
        if (fleets.stream().skip(catchTables.size()).noneMatch(DataSelection::showsTrend)) {
            throw new InputException(
                    Words.quote(stock.name()) + " has no survey of " + SHORTEST_SURVEY + " years or more in "
                            + catchYears + ", and catches alone do not fix the size of a stock. Give `surveys`.");
        }
        fleets.forEach(this::noteZeros);
        fleets.stream().limit(catchTables.size()).forEach(this::noteMissing);
        boolean ahead = fleets.stream().anyMatch(fleet -> fleet.years().last() > catchYears.last());
        if (ahead && !hasBiology(years.last(), ages.first())) {
            notes.add("A survey runs to " + years.last() + ", but the biology does not. Where it is missing, that of "
                    + catchYears.last() + " is repeated.");
        }
        BiologyTables biology = new BiologyTables(
                        stock.biology().naturalMortality(),
                        merged(stockWeight, this::totalCatch),
                        stock.biology().maturity(),
                        beforeSpawning(stock.biology().mBeforeSpawning()))
                .map(this::carriedForward);
        StateSpaceData data = StateSpaceData.of(stock.name(), fleets, biology, catchTables);
        data.doubtfulCatch()
                .ifPresent(found -> warnings.add(Warning.major(found + " Negative catches are taken as missing.")));
        return new StockByFleet.Selection(data, List.copyOf(notes), List.copyOf(warnings));
    }

    private static boolean showsTrend(Fleet survey) {
        long years = survey.years().stream()
                .filter(year -> Arrays.stream(survey.observed().row(year)).anyMatch(value -> value > 0))
                .count();
        return years >= SHORTEST_SURVEY;
    }

    private Optional<Fleet> survey(Fleet survey) {
        String name = Words.quote(survey.name());
        boolean ahead = survey.years().last() > stock.years().last();
        Optional<Fleet> kept = cut(survey, new Range(years.first(), catchYears.last() + (ahead ? 1 : 0)));
        if (kept.isEmpty()) {
            warnings.add(Warning.minor(name + " has no value in the years and ages of the model. It is left out."));
            return kept;
        }
        if (!chosen && survey.years().last() > years.last()) {
            warnings.add(Warning.major(name + " runs to " + survey.years().last() + ", but the catch ends in "
                    + catchYears.last() + ". Its years after " + years.last() + " are left out."));
        }
        if (!chosen && survey.years().first() < years.first()) {
            notes.add(name + " starts before the catch and the biology. Its years before " + years.first()
                    + " are left out.");
        }
        if (survey.kind() == Fleet.Kind.SURVEY && survey.ages().first() < ages.first()) {
            notes.add(name + " has ages below the model's first, " + ages.first() + ". They are left out.");
        }
        if (survey.kind() == Fleet.Kind.SURVEY && survey.ages().last() > ages.last()) {
            notes.add("The ages " + ages.last() + "-" + survey.ages().last() + " of " + name
                    + " are added up, and compared with the plus group.");
        }
        return kept;
    }

    /** Empty if no value is left. */
    private Optional<Fleet> cut(Fleet fleet, Range within) {
        Range own = fleet.ages();
        Optional<Range> keptAges = fleet.kind() == Fleet.Kind.BIOMASS ? Optional.of(own) : own.overlap(ages);
        return fleet.years()
                .overlap(within)
                .flatMap(keptYears -> keptAges.map(kept -> own.last() == kept.last()
                        ? fleet.window(keptYears, kept)
                        : fleet.withObserved(summed(fleet.recorded(), keptYears, kept))))
                .filter(kept -> kept.ages().stream().anyMatch(kept::observes));
    }

    /** The plus group is missing if any of its ages is. */
    private static AgeTable summed(AgeTable table, Range keptYears, Range kept) {
        Range oldest = new Range(kept.last(), table.ages().last());
        return AgeTable.of(
                        keptYears,
                        kept,
                        (year, age) -> age < kept.last()
                                ? table.get(year, age)
                                : oldest.stream()
                                        .mapToDouble(old -> table.get(year, old))
                                        .map(value -> value >= 0 ? value : Double.NaN)
                                        .sum())
                .from(table.origin());
    }

    private CatchTables tablesOf(Fleet fleet, CatchTables given) {
        AgeTable.Yearly caught = fleet.observed()::at;
        CatchTables tables =
                new CatchTables(weights(fleet, given.weight()), given.fBeforeSpawning(), given.discards()).filled();
        Discards discards = tables.discards();
        AgeTable.Yearly landed =
                (year, age) -> caught.at(year, age) * discards.landedShare().at(year, age);
        return new CatchTables(
                merged(tables.weight(), caught),
                carriedForward(beforeSpawning(given.fBeforeSpawning())),
                new Discards(
                        merged(discards.landedShare(), caught),
                        merged(discards.landedWeight(), landed),
                        merged(discards.discardWeight(), (year, age) -> caught.at(year, age) - landed.at(year, age))));
    }

    /** The model has a catch where the data have none, and it needs a weight. */
    private AgeTable weights(Fleet fleet, AgeTable weight) {
        List<String> filled = new ArrayList<>();
        Range all = new Range(ages.first(), stock.ages().last());
        AgeTable complete = AgeTable.of(catchYears, all, (year, age) -> {
            if (weight.at(year, age) >= 0 || fleet.observed().at(year, age) > 0) {
                return weight.at(year, age);
            }
            if (fleet.ages().contains(age) && ages.contains(age)) {
                filled.add("age " + age + " in " + year);
            }
            return stock.biology().stockWeight().at(year, age);
        });
        if (!filled.isEmpty()) {
            notes.add(Words.quote(fleet.name()) + " has neither a catch nor a catch weight at " + Words.some(filled)
                    + ". The model's catch there has the stock weight.");
        }
        return complete.from(weight.origin());
    }

    /** A table that is zero throughout, as an absent one is, needs no particular years or ages. */
    private AgeTable beforeSpawning(AgeTable share) {
        boolean zero = share.equals(AgeTable.constant(share.years(), share.ages(), 0));
        return zero ? AgeTable.constant(years, ages, 0) : share;
    }

    private double totalCatch(int year, int age) {
        return stock.catches().stream()
                .mapToDouble(fleet -> fleet.observed().at(year, age))
                .filter(value -> value > 0)
                .sum();
    }

    /** In the plus group, the mean over its ages weighted by these numbers; without any, the value of the plus age. */
    private AgeTable merged(AgeTable table, AgeTable.Yearly numbers) {
        return AgeTable.of(table.years(), ages, (year, age) -> {
                    double total = 0;
                    double sum = 0;
                    for (int old = age;
                            age == ages.last() && old <= stock.ages().last();
                            old++) {
                        if (numbers.at(year, old) > 0) {
                            total += numbers.at(year, old);
                            sum += numbers.at(year, old)
                                    * (table.at(year, old) >= 0 ? table.at(year, old) : Double.NaN);
                        }
                    }
                    return total > 0 && age < stock.ages().last() ? sum / total : table.at(year, age);
                })
                .from(table.origin());
    }

    private AgeTable carriedForward(AgeTable table) {
        return AgeTable.of(years, ages, (year, age) -> {
                    boolean lacking = year > catchYears.last() && !(table.at(year, age) >= 0);
                    return table.at(lacking ? year - 1 : year, age);
                })
                .from(table.origin());
    }

    private void noteMissing(Fleet fleet) {
        List<Integer> gaps = fleet.years().stream()
                .filter(year ->
                        !fleet.ages().stream().allMatch(age -> fleet.recorded().get(year, age) >= 0))
                .boxed()
                .toList();
        if (!gaps.isEmpty()) {
            notes.add(Words.quote(fleet.name()) + " has missing values in " + Words.runs(gaps)
                    + ". The model estimates them.");
        }
    }

    private void noteZeros(Fleet fleet) {
        List<String> cells = new ArrayList<>();
        for (int year : fleet.years()) {
            fleet.ages().stream()
                    .filter(age -> fleet.recorded().get(year, age) == 0)
                    .forEach(age -> cells.add((age == Fleet.BIOMASS_AGE ? "" : "age " + age + " in ") + year));
        }
        if (!cells.isEmpty()) {
            notes.add(Words.quote(fleet.name()) + " is zero at " + Words.some(cells)
                    + ". The model works on logarithms, so a zero counts as missing.");
        }
    }
}
