package org.skrei.formats.internal;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Discards;
import org.skrei.stock.Quantity;
import org.skrei.stock.internal.Cells;

/** How the catch divides into landings and discards, from whichever tables say so. */
final class LandedShare {
    /** Landings and catch are rounded apart. */
    private static final double ROUNDING = 0.05;

    private final Map<Part, AgeTable> parts;
    private final Optional<AgeTable> caught;
    private final Optional<AgeTable> catchWeight;
    private final ReadLog log;

    LandedShare(Map<Part, AgeTable> parts, Map<Quantity, AgeTable> totals, ReadLog log) {
        this.parts = parts;
        this.caught = Optional.ofNullable(totals.get(Quantity.CATCH_NUMBERS));
        this.catchWeight = Optional.ofNullable(totals.get(Quantity.CATCH_WEIGHT))
                .or(() -> Optional.ofNullable(totals.get(Quantity.STOCK_WEIGHT)));
        this.log = log;
    }

    /** Empty where all is landed, or the tables do not say. */
    Optional<Discards> discards() {
        Optional<AgeTable> found = share();
        if (found.isEmpty()
                && !parts.containsKey(Part.LANDED_NUMBERS)
                && (parts.containsKey(Part.LANDED_WEIGHT) || parts.containsKey(Part.DISCARDED_WEIGHT))) {
            log.note("The weights of landings and discards do not divide the catch, since there is no landed share.");
        }
        if (found.isEmpty() || catchWeight.isEmpty() || !isPossible(found.get())) {
            return Optional.empty();
        }
        AgeTable share = Cells.replaced(
                found.get(), (year, age) -> Math.min(1, found.get().get(year, age)));
        if (!any(share, (year, age) -> share.get(year, age) >= 0 ? 1 - share.get(year, age) : 0)) {
            log.note("The tables of landings show no discards, so the whole catch counts as landed.");
            return Optional.empty();
        }
        AgeTable rest = Cells.replaced(share, (year, age) -> 1 - Cells.known(share, year, age));
        Discards discards = new Discards(
                share,
                weight(Part.LANDED_WEIGHT, share, Part.DISCARDED_WEIGHT),
                weight(Part.DISCARDED_WEIGHT, rest, Part.LANDED_WEIGHT));
        log.note("The catch is divided into landings and discards by the landed share at each age.");
        caught.ifPresent(numbers -> compare(numbers, discards));
        return Optional.of(discards);
    }

    private Optional<AgeTable> share() {
        Optional<AgeTable> given = part(Part.LANDED_SHARE);
        // SAM's lf.dat sometimes holds the landed numbers.
        if (given.filter(table -> !any(table, (year, age) -> table.get(year, age) - 1 - ROUNDING))
                .isPresent()) {
            return given;
        }
        return caught.flatMap(total -> given.or(() -> part(Part.LANDED_NUMBERS)
                        .filter(landed -> !landed.equals(total) || parts.containsKey(Part.CATCH_NUMBERS)))
                .map(landed -> Cells.replaced(total, (year, age) -> over(landed, total, year, age))
                        .from(landed.origin()))
                .or(() -> part(Part.DISCARDED_NUMBERS)
                        .map(discarded ->
                                Cells.replaced(total, (year, age) -> 1 - over(discarded, total, year, age)))));
    }

    private static double over(AgeTable part, AgeTable total, int year, int age) {
        return total.get(year, age) > 0 ? Cells.known(part, year, age) / total.get(year, age) : Double.NaN;
    }

    private boolean isPossible(AgeTable share) {
        for (int year : share.years()) {
            for (int age : share.ages()) {
                double value = Cells.known(share, year, age);
                if (value > 1 + ROUNDING || value < -ROUNDING) {
                    log.warn(
                            share.origin()
                                    .say(
                                            year,
                                            1,
                                            age,
                                            "the landings at age " + age + " in " + year + " are " + Words.number(value)
                                                    + " times the catch. The catch is not divided into landings and discards: check both tables."));
                    return false;
                }
            }
        }
        return true;
    }

    /** As given, or else what the other part leaves of the catch weight. Without either it is missing. */
    private AgeTable weight(Part own, AgeTable share, Part other) {
        return part(own)
                .orElseGet(() -> Cells.replaced(share, (year, age) -> {
                    double otherWeight = part(other)
                            .map(table -> Cells.known(table, year, age))
                            .orElse(Double.NaN);
                    double left = Cells.known(catchWeight.orElseThrow(), year, age)
                            - (1 - share.get(year, age)) * otherWeight;
                    return share.get(year, age) > 1e-6 ? Math.max(0, left) / share.get(year, age) : Double.NaN;
                }));
    }

    private void compare(AgeTable numbers, Discards discards) {
        int year = numbers.years().last();
        double whole = 0;
        double divided = 0;
        for (int age : numbers.ages()) {
            double share = Cells.known(discards.landedShare(), year, age);
            double perFish = (share > 0 ? share * Cells.known(discards.landedWeight(), year, age) : 0)
                    + (share < 1 ? (1 - share) * Cells.known(discards.discardWeight(), year, age) : 0);
            double weight = catchWeight.orElseThrow().at(year, age);
            if (numbers.get(year, age) > 0 && perFish + weight + share >= 0) {
                whole += numbers.get(year, age) * weight;
                divided += numbers.get(year, age) * perFish;
            }
        }
        if (Math.abs(divided / whole - 1) > ROUNDING) {
            log.warn("In " + year + " landings and discards together weigh " + Words.percent(divided / whole)
                    + " of the catch. Check their weights against the catch weights.");
        }
    }

    private Optional<AgeTable> part(Part part) {
        return Optional.ofNullable(parts.get(part));
    }

    /** Whether this is above zero in any cell of the table. */
    private static boolean any(AgeTable table, AgeTable.Yearly excess) {
        return table.years().stream()
                .anyMatch(year -> IntStream.rangeClosed(
                                table.ages().first(), table.ages().last())
                        .anyMatch(age -> excess.at(year, age) > 1e-9));
    }
}
