package org.skrei.statespace;

import java.util.ArrayList;
import java.util.List;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.internal.Words;
import org.skrei.predation.CannibalismResult;
import org.skrei.stock.AgeTable;
import org.skrei.stock.CatchEquation;

/**
 * M2 from the numbers eaten per predator: M2(a) = E(a) / N̄(a), where E(a) = Σ_b N(b) · {@link
 * EatenPerPredator#overYear} and N̄ is the mean number over the year. Years before the table have none, and years after
 * it repeat its last.
 */
final class EatenPredation implements Predation {
    private final StateSpaceData model;
    private final EatenPerPredator eaten;
    private final Range years;
    private final Range prey;

    EatenPredation(StateSpaceData model, EatenPerPredator eaten) {
        this.model = model;
        this.eaten = eaten;
        this.years = eaten.years()
                .overlap(model.years())
                .orElseThrow(() -> InputException.about(
                        "eaten",
                        "has the years " + eaten.years() + ", and the stock " + model.years() + ". Check the table."));
        this.prey = eaten.preyAges()
                .overlap(model.ages())
                .orElseThrow(() -> InputException.about(
                        "eaten",
                        "has prey of the ages " + eaten.preyAges() + ", and the stock has " + model.ages()
                                + ". None of the assessed fish are eaten: remove it."));
    }

    @Override
    public AgeTable mortality(StateSpaceFit fit) {
        AgeTable sampled = AgeTable.of(
                years,
                prey,
                (year, age) -> model.ages().stream()
                        .mapToDouble(predator -> causedBy(fit, year, predator, age))
                        .sum());
        return AgeTable.of(
                model.years(),
                model.ages(),
                (year, age) -> year < years.first() || !prey.contains(age)
                        ? 0
                        : sampled.get(Math.min(year, years.last()), age));
    }

    /** The part of a prey age's M2 that one predator age causes. */
    private double causedBy(StateSpaceFit fit, int year, int predator, int age) {
        double mature = model.biology().maturity().get(year, predator);
        return fit.numbers().get(year, predator)
                * eaten.overYear(year, predator, age, z(fit, year, predator), mature)
                / meanNumber(fit, year, age);
    }

    private static double meanNumber(StateSpaceFit fit, int year, int age) {
        return fit.numbers().get(year, age) * CatchEquation.meanShare(z(fit, year, age));
    }

    private static double z(StateSpaceFit fit, int year, int age) {
        return fit.fishingMortality().get(year, age)
                + fit.data().biology().naturalMortality().get(year, age);
    }

    @Override
    public CannibalismResult feeding(StateSpaceFit fit, AgeTable m2) {
        AgeTable perPredator = AgeTable.of(
                prey,
                model.ages(),
                (age, predator) -> years.stream()
                        .mapToDouble(year -> causedBy(fit, year, predator, age) / meanNumber(fit, year, predator))
                        .average()
                        .orElseThrow());
        return LinearFeeding.of(fit, model.biology().naturalMortality(), m2, perPredator);
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        notes.add("M2 at the ages " + prey + " in " + years + " is the number eaten over the mean number alive."
                + (eaten.spawningSeason() > 0
                        ? " In season " + eaten.spawningSeason()
                                + " only the immature fish count as predators; change that with `spawning-season`."
                        : ""));
        if (eaten.preyAges().first() < prey.first()) {
            notes.add("Prey below age " + prey.first() + " are younger than the recruits, and are not used.");
        }
        if (years.last() < model.years().last()) {
            notes.add("M2 after " + years.last() + " is that of " + years.last() + ".");
        }
        return notes;
    }

    @Override
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        AgeTable m1 = model.biology().naturalMortality();
        List<Integer> varying = prey.stream()
                .filter(age -> years.stream().anyMatch(year -> m1.get(year, age) != m1.get(years.first(), age)))
                .boxed()
                .toList();
        if (!varying.isEmpty()) {
            warnings.add(Warning.major("Cannibalism may be counted twice: the natural mortality at the ages "
                    + Words.runs(varying) + " already varies between years. Give it without cannibalism."));
        }
        if (years.first() > model.years().first()) {
            warnings.add(
                    Warning.minor(
                            "The numbers eaten start in " + years.first() + ", so no M2 is added in the earlier"
                                    + " years. Unless M already includes cannibalism there, the recruits of those years are underestimated."));
        }
        if (years.last() < model.catchYears().last()) {
            warnings.add(Warning.minor("The numbers eaten end in " + years.last() + ", before the catch. The M2 of that"
                    + " year is used for the later years."));
        }
        return warnings;
    }
}
