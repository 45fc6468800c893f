package org.skrei.statespace;

import java.util.List;
import org.skrei.Range;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Survey;

/** Made-up tables small enough to check by hand: the catch is 100 times the age, and a fish weighs its age. */
final class SmallStock {
    static final Range YEARS = new Range(2001, 2006);
    static final Range AGES = new Range(1, 5);

    private SmallStock() {}

    /** A catch, a survey of ages 1-4 that is a year ahead, a survey of ages 2-5 and an index of biomass. */
    static StockByFleet stock() {
        AgeTable weight = AgeTable.of(YEARS, AGES, (year, age) -> age);
        AgeTable zero = AgeTable.constant(YEARS, AGES, 0);
        return new StockByFleet(
                "Small",
                List.of(
                        Fleet.ofCatch("Catch", AgeTable.of(YEARS, AGES, (year, age) -> 100 * age)),
                        survey("Spring", new Range(2002, 2007), new Range(1, 4)),
                        survey("Autumn", YEARS, new Range(2, 5)),
                        survey("Eggs", YEARS, new Range(-1, -1))),
                new BiologyTables(
                        AgeTable.of(YEARS, AGES, (year, age) -> 0.1 * (year - 2000)),
                        weight,
                        AgeTable.of(YEARS, AGES, (year, age) -> age / 5.0),
                        zero),
                List.of(CatchTables.allLanded(weight, zero)));
    }

    static Fleet survey(String name, Range years, Range ages) {
        return Fleet.of(new Survey(name, 0.2, 0.4, AgeTable.constant(years, ages, 7)));
    }
}
