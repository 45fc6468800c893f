package org.skrei.report.sections.optimisation;

import org.skrei.forecast.Equilibrium;
import org.skrei.internal.Rounding;
import org.skrei.internal.Words;
import org.skrei.report.Units;

/**
 * The words that the parts of the section share.
 *
 * @param priced false where a fish is worth its weight and fishing is free, so that rent is landings
 */
record Phrasing(Units units, boolean priced) {
    String rent() {
        return priced ? "rent" : "landings";
    }

    String rentUnit() {
        return priced ? units.moneyLabel() : units.biomassLabel();
    }

    String value(double amount) {
        return Rounding.text(amount, valueUnit());
    }

    String valueUnit() {
        return priced ? units.money() : units.biomass();
    }

    String biomass(double amount) {
        return Rounding.text(amount, units.biomass());
    }

    /** "12 % more than", or the difference itself where a share would mislead. */
    String compared(double amount, double reference) {
        String size = reference > 0 && amount >= 0 && amount < 5 * reference
                ? Words.percent(Math.abs(amount / reference - 1))
                : value(Math.abs(amount - reference));
        return Math.abs(amount - reference) <= 1e-6 * Math.abs(reference)
                ? "the same as"
                : size + (amount > reference ? " more than" : " less than");
    }

    static String rate(double discount) {
        return discount == 0 ? "Without discounting" : "At a discount rate of " + Words.percent(discount);
    }

    /** "2 years later". */
    static String shift(double years) {
        return Words.significant(Math.abs(years), 2)
                + (Math.abs(years) == 1 ? " year " : " years ")
                + (years > 0 ? "later" : "earlier");
    }

    String outcome(Equilibrium state) {
        return "a catch of " + biomass(state.catches()) + (priced ? ", a rent of " + value(state.rent()) : "")
                + " and a spawning stock of " + biomass(state.ssb());
    }
}
