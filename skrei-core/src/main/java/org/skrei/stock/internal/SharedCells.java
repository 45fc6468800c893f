package org.skrei.stock.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Origin;
import org.skrei.stock.Quantity;

/** The years and ages that the ragged tables of a published assessment share, and what that leaves out. */
final class SharedCells {
    private final AgeTable numbers;
    private final AgeTable fishingMortality;
    private final Map<String, AgeTable> needed = new LinkedHashMap<>();
    private final Remarks remarks;

    SharedCells(AgeTable numbers, AgeTable fishingMortality, Map<Quantity, AgeTable> tables, Remarks remarks) {
        this.numbers = numbers;
        this.fishingMortality = fishingMortality;
        this.remarks = remarks;
        needed.put("N", numbers);
        needed.put("F", fishingMortality);
        tables.forEach((quantity, table) -> {
            if (quantity != Quantity.CATCH_NUMBERS && quantity != Quantity.CATCH_WEIGHT) {
                needed.put(quantity.label(), table);
            }
        });
    }

    /** A table that ends at a younger age than N gives its last value to the older ages. */
    static double value(AgeTable table, int year, int age) {
        return Cells.known(table, year, Math.min(age, table.ages().last()));
    }

    /** From the youngest age that every table has to the last age of N. */
    Range ages(StockChoices asked) {
        int oldest = numbers.ages().last();
        int youngest = numbers.ages().stream()
                .filter(age -> lacking(age).isEmpty())
                .findFirst()
                .orElse(oldest);
        if (youngest >= oldest) {
            throw new InputException("The tables share fewer than two ages: " + extents() + ". Check their headers.");
        }
        Range shared = new Range(youngest, oldest);
        if (asked.ages().isPresent()) {
            return new Range(Checks.within(shared, asked.ages().get(), "`ages`").first(), oldest);
        }
        if (youngest > numbers.ages().first()) {
            remarks.note(
                    "N at age " + new Range(numbers.ages().first(), youngest - 1) + " is left out, since it has no "
                            + String.join(" or ", lacking(youngest - 1)) + ". Recruits are of age " + youngest + ".");
        }
        return shared;
    }

    private List<String> lacking(int age) {
        return needed.entrySet().stream()
                .filter(table -> table.getValue().years().stream()
                        .allMatch(year -> Double.isNaN(value(table.getValue(), year, age))))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Says how the tables whose last age is not that of N are read. */
    void accountForOldestAges() {
        int oldest = numbers.ages().last();
        needed.forEach((label, table) -> {
            int last = table.ages().last();
            if (last < oldest && table.statesPlusGroup()) {
                remarks.note(Words.capital(label) + " at age " + last + "+ serves for ages " + new Range(last, oldest)
                        + ".");
            } else if (last < oldest) {
                remarks.warn(Warning.major(Words.capital(label) + " ends at age " + last + " and N at " + oldest
                        + ". Its last value is used for the older ages: check that it is a plus group."));
            }
        });
        List<String> longer = needed.entrySet().stream()
                .filter(table -> table.getValue().ages().last() > oldest && isFromFile(table.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        if (!longer.isEmpty()) {
            remarks.note("N ends at age " + oldest + ", which is taken as the plus group. It has the "
                    + Words.list(longer) + " of that age, though older ages are given.");
        }
    }

    /** The years asked for, or else the latest unbroken run in which nothing is missing. */
    Range years(StockChoices asked, Range ages) {
        Range estimated = numbers.years().overlap(fishingMortality.years()).orElseThrow(this::noSharedYear);
        if (asked.years().isPresent()) {
            Range years = Checks.within(estimated, asked.years().get(), "`years`");
            for (int year : years) {
                gap(year, ages).ifPresent(gap -> {
                    throw new InputException(gap + " Fill it in, or leave the year out of `years`.");
                });
            }
            return years;
        }
        int last = estimated.last();
        while (last >= estimated.first() && gap(last, ages).isPresent()) {
            last--;
        }
        if (last < estimated.first()) {
            throw new InputException(gap(estimated.last(), ages).orElseThrow()
                    + " No year is complete: fill in the table, or choose other `ages`.");
        }
        int first = last;
        while (first > estimated.first() && gap(first - 1, ages).isEmpty()) {
            first--;
        }
        Range years = new Range(first, last);
        accountFor(years, ages);
        return years;
    }

    private void accountFor(Range years, Range ages) {
        int next = years.last() + 1;
        if (isEstimated(next, ages)) {
            remarks.warn(Warning.major("The assessment is used up to " + years.last() + ", though N and F go on. "
                    + gap(next, ages).orElseThrow() + " Fill it in to use the later years."));
        }
        int before = years.first() - 1;
        if (IntStream.rangeClosed(numbers.years().first(), before).anyMatch(year -> isEstimated(year, ages))) {
            remarks.warn(Warning.major("The assessment is used from " + years.first()
                    + ", though N and F start earlier. " + gap(before, ages).orElseThrow()));
        }
        List<String> beyond = new ArrayList<>();
        needed.forEach((label, table) -> {
            List<Integer> unused = table.years().stream()
                    .filter(year -> !years.contains(year) && !(label.equals("N") && year == next))
                    .filter(year -> Cells.anyPositive(table, year) && isFromFile(table))
                    .boxed()
                    .toList();
            if (!unused.isEmpty()) {
                beyond.add(label + " in " + Words.runs(unused));
            }
        });
        if (!beyond.isEmpty()) {
            remarks.note("The tables share " + years + ". Left out: " + String.join("; ", beyond) + ".");
        }
    }

    private static boolean isFromFile(AgeTable table) {
        return !table.origin().equals(Origin.UNKNOWN);
    }

    private boolean isEstimated(int year, Range ages) {
        return ages.stream().anyMatch(age -> value(numbers, year, age) > 0 && value(fishingMortality, year, age) > 0);
    }

    /** A sentence on the first missing cell of a year. Where there are no fish, nothing else is needed. */
    private Optional<String> gap(int year, Range ages) {
        for (Map.Entry<String, AgeTable> table : needed.entrySet()) {
            for (int age : ages) {
                if (Double.isNaN(value(table.getValue(), year, age)) && value(numbers, year, age) != 0) {
                    return Optional.of(table.getValue()
                            .origin()
                            .say(
                                    year,
                                    1,
                                    age,
                                    "there is no " + table.getKey() + " at age " + age + " in " + year + "."));
                }
            }
        }
        return Optional.empty();
    }

    private InputException noSharedYear() {
        return new InputException("N and F share no year: " + extents() + ". Check that they are of one assessment.");
    }

    private String extents() {
        List<String> extents = new ArrayList<>();
        needed.forEach((label, table) -> extents.add(label + " has " + table));
        return String.join("; ", extents);
    }
}
