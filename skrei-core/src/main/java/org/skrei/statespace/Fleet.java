package org.skrei.statespace;

import java.util.Optional;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Survey;

/**
 * One series of observations: a catch at age, a survey at age or an index of biomass. The model works on logarithms, so
 * a value that is zero or negative is missing. Missing cells are NaN, and stay in the table.
 */
public final class Fleet {
    /** The age of the only column of an index of biomass, as in a tuning file. */
    public static final int BIOMASS_AGE = -1;

    /** What a fleet observes. */
    public enum Kind {
        CATCH,
        SURVEY,
        BIOMASS
    }

    private final String name;
    private final Kind kind;
    private final double start;
    private final double end;
    private final AgeTable recorded;
    private final AgeTable observed;
    private final AgeTable weights;

    private Fleet(String name, Kind kind, double start, double end, AgeTable observed, AgeTable weights) {
        this.name = name;
        this.kind = kind;
        this.start = start;
        this.end = end;
        this.recorded = observed;
        this.observed = AgeTable.of(observed.years(), observed.ages(), (year, age) -> positive(observed, year, age))
                .from(observed.origin())
                .withPlusGroup(observed.statesPlusGroup());
        this.weights = weights.window(observed.years(), observed.ages());
    }

    /** A fleet's catch in numbers. */
    public static Fleet ofCatch(String name, AgeTable numbers) {
        return new Fleet(name, Kind.CATCH, 0, 0, numbers, none(numbers));
    }

    /** A survey at age, or an index of biomass if its first age is {@link #BIOMASS_AGE}. */
    public static Fleet of(Survey survey) {
        AgeTable index = survey.index();
        boolean biomass = index.ages().first() == BIOMASS_AGE;
        if (biomass && index.ages().size() > 1) {
            throw new InputException("The index of biomass " + Words.quote(survey.name()) + " has "
                    + index.ages().size() + " columns. Give it one, with -1 as the first and last age.");
        }
        return new Fleet(
                survey.name(), biomass ? Kind.BIOMASS : Kind.SURVEY, survey.start(), survey.end(), index, none(index));
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    /** The middle of the survey as a fraction of the year, τ. Zero for a catch. */
    public double time() {
        return (start + end) / 2;
    }

    public Range years() {
        return observed.years();
    }

    public Range ages() {
        return observed.ages();
    }

    /** Positive values, not logarithms, or NaN. */
    public AgeTable observed() {
        return observed;
    }

    /** The values as they were given, with their zeros and negative codes. */
    AgeTable recorded() {
        return recorded;
    }

    /** The weight of each observation, or NaN where it has none. */
    public AgeTable weights() {
        return weights;
    }

    /** The same series as a tuning fleet. */
    public Survey asSurvey() {
        return new Survey(name, start, end, recorded);
    }

    /** Other values, for any years and ages. A cell keeps its weight. */
    public Fleet withObserved(AgeTable values) {
        return new Fleet(name, kind, start, end, values, weights);
    }

    /** With these weights; a cell that is NaN, or that the table does not cover, has none. */
    public Fleet withWeights(AgeTable table) {
        for (int year : table.years()) {
            for (int age : table.ages()) {
                double weight = table.get(year, age);
                if (weight <= 0 || Double.isInfinite(weight)) {
                    String found = "the weight of " + cell(year, age) + " is " + Words.exact(weight);
                    throw new InputException(table.origin().say(year, 1, age, found + ". Give a number above zero."));
                }
            }
        }
        return new Fleet(name, kind, start, end, recorded, table);
    }

    /** These years and ages only. */
    public Fleet window(Range newYears, Range newAges) {
        return withObserved(recorded.window(newYears, newAges));
    }

    /** Whether any year has a value at this age. */
    boolean observes(int age) {
        return ages().contains(age) && years().stream().anyMatch(year -> observed.get(year, age) > 0);
    }

    /** A sentence on the first negative value other than -1. */
    Optional<String> oddNegative() {
        for (int year : years()) {
            for (int age : ages()) {
                double value = recorded.get(year, age);
                if (value < 0 && value != -1) {
                    return Optional.of(
                            recorded.origin().say(year, 1, age, cell(year, age) + " is " + Words.exact(value) + "."));
                }
            }
        }
        return Optional.empty();
    }

    private double positive(AgeTable table, int year, int age) {
        double value = table.get(year, age);
        if (Double.isInfinite(value)) {
            throw new InputException(
                    table.origin().say(year, 1, age, "the value of " + cell(year, age) + " is infinite. Correct it."));
        }
        return value > 0 ? value : Double.NaN;
    }

    private String cell(int year, int age) {
        return Words.quote(name) + (kind == Kind.BIOMASS ? "" : " at age " + age) + " in " + year;
    }

    private static AgeTable none(AgeTable shape) {
        return AgeTable.constant(shape.years(), shape.ages(), Double.NaN);
    }
}
