package org.skrei.formats.internal;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.skrei.InputException;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Discards;
import org.skrei.stock.YearSeries;
import org.skrei.stock.internal.Cells;

/** The total catch, from tables of catch, or of landings and discards. */
final class Removals {
    private final Map<Part, AgeTable> tables;
    private final boolean total;
    private final boolean summed;
    private final ReadLog log;

    Removals(Map<Part, AgeTable> tables, ReadLog log) {
        this.tables = tables;
        this.log = log;
        total = has(Part.CATCH_NUMBERS) || !has(Part.LANDED_NUMBERS);
        summed = !total && has(Part.DISCARDED_NUMBERS);
        if (summed) {
            log.note("The catch is landings plus discards, and its weights are their means weighted by numbers.");
        }
    }

    Optional<AgeTable> numbers() {
        if (!summed) {
            return find(total ? Part.CATCH_NUMBERS : Part.LANDED_NUMBERS);
        }
        AgeTable landed = table(Part.LANDED_NUMBERS);
        AgeTable discarded = table(Part.DISCARDED_NUMBERS);
        if (!landed.ages().contains(discarded.ages())) {
            throw new InputException(discarded
                    .origin()
                    .say(
                            discarded.years().first(),
                            1,
                            0,
                            "the discards have ages " + discarded.ages() + " and the landings " + landed.ages()
                                    + ". Give both the same ages."));
        }
        return Optional.of(combine(
                landed,
                aligned(Part.DISCARDED_NUMBERS),
                (year, age) -> landed.get(year, age) + discarded.get(year, age)));
    }

    Optional<AgeTable> weights() {
        if (total && has(Part.CATCH_WEIGHT)) {
            return find(Part.CATCH_WEIGHT);
        }
        boolean discarded =
                find(Part.DISCARDED_NUMBERS).filter(Cells::anyPositive).isPresent();
        if (has(Part.LANDED_NUMBERS)
                && has(Part.DISCARDED_NUMBERS)
                && has(Part.LANDED_WEIGHT)
                && has(Part.DISCARDED_WEIGHT)) {
            return Optional.of(meanWeights());
        }
        if (!has(Part.LANDED_WEIGHT) || (discarded && has(Part.CATCH_WEIGHT)) || (total && has(Part.STOCK_WEIGHT))) {
            return find(Part.CATCH_WEIGHT);
        }
        if (discarded || total) {
            log.warn(
                    "There is no catch weight, so the landed weight stands in for it. If there are discards, it is too high.");
        }
        return find(Part.LANDED_WEIGHT);
    }

    private AgeTable meanWeights() {
        AgeTable landed = table(Part.LANDED_NUMBERS);
        AgeTable discarded = aligned(Part.DISCARDED_NUMBERS);
        AgeTable landedWeight = weightWhereCaught(landed, Part.LANDED_WEIGHT);
        AgeTable discardedWeight = weightWhereCaught(discarded, Part.DISCARDED_WEIGHT);
        return combine(landedWeight, discardedWeight, (year, age) -> {
            double all = landed.get(year, age) + discarded.get(year, age);
            double share = all > 0 ? discarded.get(year, age) / all : 0;
            return (1 - share) * landedWeight.get(year, age) + share * discardedWeight.get(year, age);
        });
    }

    /** The reported weight of what {@link #numbers} counts. Discards without a report count as their sum of products. */
    Optional<YearSeries> reported(Optional<Discards> divided) {
        Optional<YearSeries> whole = StockParts.yearly(tables, Part.CATCH);
        Optional<YearSeries> landings = StockParts.yearly(tables, Part.LANDINGS);
        if (landings.isEmpty() || (total && whole.isPresent())) {
            return whole;
        }
        if (!summed && divided.isEmpty()) {
            return landings;
        }
        AgeTable caught = numbers().orElse(null);
        if (caught == null) {
            return whole;
        }
        YearSeries discards = StockParts.yearly(tables, Part.DISCARDS)
                .orElseGet(() -> YearSeries.of(
                        caught.years(),
                        year -> divided.map(parts -> discardedWeight(caught, parts, year))
                                .orElse(0.0)));
        return landings.map(landed -> YearSeries.of(landed.years(), year -> landed.get(year) + discards.get(year)));
    }

    private static double discardedWeight(AgeTable caught, Discards parts, int year) {
        return caught.ages().stream()
                .filter(age -> caught.get(year, age) > 0 && parts.landedShare().at(year, age) < 1)
                .mapToDouble(age -> caught.get(year, age)
                        * (1 - parts.landedShare().get(year, age))
                        * Cells.known(parts.discardWeight(), year, age))
                .sum();
    }

    private boolean has(Part part) {
        return tables.containsKey(part);
    }

    private Optional<AgeTable> find(Part part) {
        return Optional.ofNullable(tables.get(part));
    }

    /** A cell that either part lacks stays as that part has it, and points to its line. */
    private static AgeTable combine(AgeTable first, AgeTable second, AgeTable.Yearly both) {
        return AgeTable.of(first.years(), first.ages(), (year, age) -> {
                    if (!(first.get(year, age) >= 0)) {
                        return first.get(year, age);
                    }
                    return second.get(year, age) >= 0 ? both.at(year, age) : second.get(year, age);
                })
                .from((year, season, age) -> (first.covers(year, age) && !(second.get(year, age) >= 0) ? second : first)
                        .origin()
                        .locate(year, season, age))
                .withPlusGroup(first.statesPlusGroup());
    }

    private AgeTable weightWhereCaught(AgeTable numbers, Part part) {
        AgeTable weight = aligned(part);
        return AgeTable.of(
                        numbers.years(),
                        numbers.ages(),
                        (year, age) ->
                                numbers.get(year, age) > 0 || weight.get(year, age) >= 0 ? weight.get(year, age) : 0)
                .from(weight.origin());
    }

    private AgeTable aligned(Part part) {
        AgeTable landed = table(Part.LANDED_NUMBERS);
        return table(part).window(landed.years(), landed.ages());
    }

    private AgeTable table(Part part) {
        return Objects.requireNonNull(tables.get(part));
    }
}
