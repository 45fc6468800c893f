package org.skrei.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.internal.Words;
import org.skrei.stock.Stock;
import org.skrei.stock.Survey;
import org.skrei.stock.internal.LaterSurveys;

/** Picks the fleets and ages on which XSA has a defined answer, and says what it leaves out. */
final class UsableSeries {
    private static final int LEAST_FOR_REGRESSION = 5;

    private final Stock stock;
    private final Cohorts table;
    private final XsaSettings settings;
    private final List<String> warnings;
    private final List<IndexSeries> series = new ArrayList<>();

    private UsableSeries(Stock stock, Cohorts table, XsaSettings settings, List<String> warnings) {
        this.stock = stock;
        this.table = table;
        this.settings = settings;
        this.warnings = warnings;
    }

    /** By fleet, and within it from the youngest age. */
    static List<IndexSeries> of(
            Stock stock, List<Survey> surveys, Cohorts table, XsaSettings settings, List<String> warnings) {
        int earlier = warnings.size();
        UsableSeries usable = new UsableSeries(stock, table, settings, warnings);
        for (int fleet = 0; fleet < surveys.size(); fleet++) {
            usable.addFleet(fleet, surveys.get(fleet));
        }
        if (usable.series.isEmpty()) {
            throw new NoAnswerException("No survey series can tune this XSA. "
                    + (warnings.size() == earlier ? "" : warnings.get(earlier) + " ")
                    + "Give longer surveys or a longer taper, or use `method` vpa with terminal Fs.");
        }
        return usable.series;
    }

    /** Warnings of the survey data that no XSA can use: a plus group, and years after the last catch. */
    static List<String> beyondReach(Stock stock, List<Survey> surveys) {
        List<String> warnings = new ArrayList<>();

        for (Survey survey : surveys) {
            Range ages = survey.index().ages();
            if (survey.hasPlusGroup() && ages.last() < stock.ages().last()) {
                warnings.add("Age " + ages.last() + "+ of " + Words.quote(survey.name())
                        + " is a plus group, which XSA cannot compare with one age. It is left out.");
            }
        }
        LaterSurveys.warning(stock, surveys).ifPresent(warnings::add);
        return warnings;
    }

    /** Whether a fleet ends below the stock's plus group without saying that its last age is one. */
    static boolean mayHidePlusGroup(Stock stock, List<Survey> surveys) {
        return surveys.stream()
                .anyMatch(survey -> !survey.hasPlusGroup()
                        && survey.index().ages().last() < stock.ages().last());
    }

    private void addFleet(int fleet, Survey survey) {
        String name = Words.quote(survey.name());
        int plateau = settings.plateauAge().orElseThrow();
        Optional<Range> ages = survey.index()
                .ages()
                .overlap(new Range(stock.ages().first(), stock.ages().last() - 1));
        Optional<Range> years = survey.index().years().overlap(stock.years());
        if (ages.isEmpty() || years.isEmpty()) {
            warnings.add("The fleet " + name + " is left out: it shares no year and true age with the catch.");
            return;
        }
        if (ages.get().first() > plateau) {
            warnings.add("The fleet " + name + " is left out: its youngest age is above the plateau age, " + plateau
                    + ". Raise `plateau-age` to use it.");
            return;
        }
        List<Integer> tooShort = new ArrayList<>();
        for (int age : ages.get()) {
            IndexSeries candidate =
                    new IndexSeries(fleet, survey, age, presentYears(survey, years.get(), age), stock, table, settings);
            boolean enough = settings.isPowerAge(age)
                    ? candidate.cells.length >= LEAST_FOR_REGRESSION && candidate.totalTaper > 2
                    : candidate.totalTaper > 1 && !(age > plateau && tooShort.contains(plateau));
            if (enough) {
                series.add(candidate);
            } else {
                tooShort.add(age);
            }
        }
        // An age without any value was never offered.
        tooShort.removeIf(age -> years.get().stream()
                        .allMatch(year -> Double.isNaN(survey.index().get(year, age)))
                && age != plateau);
        if (!tooShort.isEmpty()) {
            warnings.add("The fleet " + name + " is left out at age " + Words.runs(tooShort)
                    + ": too few of its years carry weight to give a catchability and its standard error.");
        }
        warnOfZeros(survey, years.get(), ages.get());
    }

    private List<Integer> presentYears(Survey survey, Range years, int age) {
        return years.stream()
                .filter(year -> carriesWeight(year) && survey.index().get(year, age) > 0)
                .boxed()
                .toList();
    }

    private boolean carriesWeight(int year) {
        return settings.taper(stock.years().last() - year) > 0;
    }

    private void warnOfZeros(Survey survey, Range years, Range ages) {
        List<String> zeros = new ArrayList<>();
        years.stream().filter(this::carriesWeight).forEach(year -> {
            for (int age = ages.first(); age <= ages.last(); age++) {
                if (survey.index().get(year, age) == 0) {
                    zeros.add("age " + age + " in " + year);
                }
            }
        });
        if (!zeros.isEmpty()) {
            warnings.add("The fleet " + Words.quote(survey.name()) + " is zero at " + Words.some(zeros)
                    + ". XSA works on logarithms, so a zero is left out.");
        }
    }
}
