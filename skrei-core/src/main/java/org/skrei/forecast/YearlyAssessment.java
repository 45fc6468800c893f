package org.skrei.forecast;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.skrei.Range;
import org.skrei.assessment.internal.PerceivedStock;
import org.skrei.assessment.internal.SimulatedAssessment;
import org.skrei.assessment.internal.SimulatedYear;
import org.skrei.stock.Quantity;

/** A real assessment in every simulated year. It tells the method what happened, and what of that was reported. */
final class YearlyAssessment implements ManagersAssessment {
    private final SimulatedAssessment method;
    private final StockUncertainty uncertainty;
    private final Range ages;

    /** The projection's ages that are too young for the assessment. */
    private final int younger;

    YearlyAssessment(SimulatedAssessment method, StockUncertainty uncertainty) {
        this.method = method;
        this.uncertainty = uncertainty;
        this.ages = uncertainty.assumed.assessed().stock().ages();
        this.younger = ages.first() - uncertainty.assumed.ages().first();
    }

    @Override
    public Optional<PerceivedStock> perceive(TrueStock stock) {
        double[] f = byAge(a -> fishingMortality(stock, a));
        double[] z = byAge(a -> totalMortality(stock, a));
        return method.assess(new SimulatedYear(stock.year(), byAge(a -> stock.numbers[a]), f, z, reported(stock)))
                .map(this::withYoungerAges);
    }

    private Map<Quantity, double[]> reported(TrueStock stock) {
        double reportedShare = stock.step == 0 ? 1 : 1 / (1 + uncertainty.operatingModel.unreportedCatch());
        Biology biology = stock.reported.biology;
        Map<Quantity, double[]> reported = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Quantity.values()) {
            reported.put(quantity, byAge(a -> switch (quantity) {
                case CATCH_NUMBERS -> reportedShare * stock.fleet.catchNumbers(a);
                case CATCH_WEIGHT -> stock.reported.catchWeight(age(a));
                case STOCK_WEIGHT -> biology.stockWeight[a];
                case NATURAL_MORTALITY -> assumedMortality(stock, a);
                case MATURITY -> biology.maturity[a];
                case F_BEFORE_SPAWNING -> biology.fBeforeSpawning[a];
                case M_BEFORE_SPAWNING -> biology.mBeforeSpawning[a];
            }));
        }
        return reported;
    }

    /** The year's M2 is known from stomachs, unless the operating model is fixed or the manager ignores it. */
    private double assumedMortality(TrueStock stock, int a) {
        OperatingModel truth = uncertainty.operatingModel;
        if (!stock.today.hasCannibalism()) {
            return stock.reported.biology.naturalMortality[a];
        }
        if (!truth.isUncertain() || truth.isCannibalismIgnored()) {
            return uncertainty.assumed.biology.naturalMortality[a];
        }
        return stock.reported.conditions.yearlyM1(age(a)) + stock.fleet.forward.predationMortality(age(a));
    }

    private double fishingMortality(TrueStock stock, int a) {
        return stock.f * stock.fleet.yearlySelection[a];
    }

    private double totalMortality(TrueStock stock, int a) {
        return stock.fleet.survivors(a) > 0
                ? Math.log(stock.numbers[a] / stock.fleet.survivors(a))
                : fishingMortality(stock, a) + stock.fleet.model.naturalMortality(age(a));
    }

    /** Those keep the numbers with which the forecast starts. */
    private PerceivedStock withYoungerAges(PerceivedStock assessed) {
        double[] numbers = uncertainty.assumed.biology.numbers.clone();
        System.arraycopy(assessed.numbers(), 0, numbers, younger, ages.size());
        return new PerceivedStock(numbers, younger == 0 ? assessed.laterRecruits() : numbers[0]);
    }

    private int age(int index) {
        return ages.first() - younger + index;
    }

    /** At the assessment's ages, from a function of the projection's age index. */
    private double[] byAge(IntToDoubleFunction atIndex) {
        return new Range(younger, younger + ages.size() - 1).map(atIndex);
    }
}
