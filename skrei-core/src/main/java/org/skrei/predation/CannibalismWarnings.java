package org.skrei.predation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.skrei.Range;
import org.skrei.internal.Words;
import org.skrei.predation.internal.Seasons;
import org.skrei.stock.AgeTable;

/** What the user of a solution should know before trusting it. */
final class CannibalismWarnings {
    /** Terminal Fs this many times the usual F of the last season look like yearly rates. */
    private static final double SUSPECT_F = 2.5;

    /** A yearly M2 that leaves one fish in 150. */
    private static final double SUSPECT_M2 = 5;

    private final CannibalismData data;
    private final SeasonalStock stock;
    private final CannibalismSettings settings;
    private final SeasonalCohorts cohorts;
    private final TerminalCohorts terminal;
    private final List<String> found = new ArrayList<>();

    CannibalismWarnings(
            CannibalismData data, CannibalismSettings settings, SeasonalCohorts cohorts, TerminalCohorts terminal) {
        this.data = data;
        this.stock = data.stock();
        this.settings = settings;
        this.cohorts = cohorts;
        this.terminal = terminal;
    }

    List<String> list(Optional<PredationModel> feeding, Optional<Consumption> consumption) {
        consumption.ifPresent(this::inputM2);
        feeding.ifPresent(this::unsampledAges);
        feeding.ifPresent(this::otherSolutions);
        if (settings.mode() == Mode.REVISED_OTHER_FOOD) {
            found.add("The paper does not define mode 3, revised other food. Skrei assumes that other food in each"
                    + " sampled season is set so that the predators eat as much of it as the stomachs say.");
        }
        idleExtensions();
        highM2();
        unusedTerminalF();
        yearlyTerminalF();
        return List.copyOf(found);
    }

    private void inputM2(Consumption consumption) {
        Map<List<Integer>, List<Integer>> yearsBySeasons = new LinkedHashMap<>();
        for (int year : stock.years()) {
            List<Integer> seasons = IntStream.rangeClosed(1, stock.seasons())
                    .filter(season -> !consumption.covers(year, season))
                    .boxed()
                    .toList();
            if (!seasons.isEmpty()) {
                yearsBySeasons
                        .computeIfAbsent(seasons, key -> new ArrayList<>())
                        .add(year);
            }
        }
        List<String> parts = new ArrayList<>();
        String noun = Seasons.noun(stock.seasons());
        yearsBySeasons.forEach((seasons, years) -> parts.add(
                seasons.size() == stock.seasons()
                        ? "in " + Words.runs(years)
                        : "in " + noun + (seasons.size() > 1 ? "s " : " ") + Words.runs(seasons) + " of "
                                + Words.runs(years)));
        if (!parts.isEmpty()) {
            found.add("M2 comes from the input and not from stomachs " + String.join("; ", parts)
                    + ". A step in M2 between those and the sampled times need not be real.");
        }
    }

    /** Young ages are seldom sampled and eat no fish. A gap above them hides the cannibals. */
    private void unsampledAges(PredationModel feeding) {
        boolean direct = settings.mode() == Mode.DIRECT;
        Map<String, TreeSet<Integer>> sampled = new LinkedHashMap<>();
        int youngest = stock.ages().size();
        for (int t : feeding.sampleSteps()) {
            int season = t % stock.seasons() + 1;
            String when = direct || stock.seasons() == 1
                    ? Seasons.name(stock.years().first() + t / stock.seasons(), season, stock.seasons())
                    : Seasons.noun(stock.seasons()) + " " + season;
            TreeSet<Integer> ages = sampled.computeIfAbsent(
                    direct || stock.seasons() > 1 ? when : "the stomach years", key -> new TreeSet<>());
            ages.addAll(feeding.stomachs().samples(t).keySet());
            youngest = Math.min(youngest, ages.first());
        }
        Range expected = new Range(Math.max(1, youngest), stock.ages().size() - 1);
        List<String> gaps = new ArrayList<>();
        sampled.forEach((when, ages) -> {
            List<Integer> missing = expected.stream()
                    .filter(a -> !ages.contains(a))
                    .mapToObj(a -> stock.ages().first() + a)
                    .toList();
            if (!missing.isEmpty()) {
                gaps.add((missing.size() > 1 ? "ages " : "age ") + Words.runs(missing) + " in " + when);
            }
        });
        if (!gaps.isEmpty()) {
            found.add("There are no stomachs for " + Words.some(gaps) + ". Those predators are taken to eat other food"
                    + " only, so cannibalism is underestimated there.");
        }
    }

    private void otherSolutions(PredationModel feeding) {
        List<String> seasons = feeding.ambiguous(cohorts);
        if (!seasons.isEmpty()) {
            found.add("With this much switching, another M2 balances the feeding just as well in " + Words.some(seasons)
                    + ". The data cannot choose between the two: try a lower `switching`.");
        }
    }

    private void idleExtensions() {
        Optional<Food> food = data.food();
        if (settings.outsidePrey() == OutsidePrey.POOLED
                && food.isPresent()
                && food.get().prey().outside().stream()
                        .skip(1)
                        .anyMatch(name -> food.get().overlap(name).isPresent())) {
            found.add(
                    "The outside prey are pooled, and take the overlap of the first. That of the others is not used.");
        }
        boolean extended = settings.switching() != 1
                || settings.totalFood().isPresent()
                || food.map(Food::hasOverlap).orElse(false);
        if (extended && !settings.mode().usesSuitabilities()) {
            found.add(
                    "Overlap, switching and total food act through suitabilities, and have no effect in mode 0 or 1.");
        }
    }

    private void highM2() {
        AgeTable yearly = stock.sumByYear(cohorts.table(cohorts.m2));
        List<String> cells = new ArrayList<>();
        for (int year : stock.years()) {
            for (int age : stock.ages()) {
                if (yearly.get(year, age) > SUSPECT_M2) {
                    cells.add("age " + age + " in " + year);
                }
            }
        }
        if (!cells.isEmpty()) {
            found.add("M2 is above " + Words.exact(SUSPECT_M2) + " a year at " + Words.some(cells)
                    + ", so the recruits of"
                    + " those cohorts are mostly fish found in stomachs. Check the units of rations and weights.");
        }
    }

    private void unusedTerminalF() {
        if (data.terminal().survivors().isPresent()
                || data.terminal().separable().isPresent()) {
            return;
        }
        AgeTable given = data.terminal().fishingMortality().orElseThrow();
        List<String> cells = new ArrayList<>();
        for (int year : stock.years()) {
            for (int age : stock.ages()) {
                if (!Double.isNaN(CellChecks.value(given, year, 1, age))
                        && !terminal.startsFromF(
                                year - stock.years().first(), age - stock.ages().first())) {
                    cells.add("age " + age + " in " + year);
                }
            }
        }
        if (!cells.isEmpty()) {
            found.add("The terminal F given for " + Words.some(cells) + " is not used: no cohort ends there.");
        }
    }

    /** Compares the last year with the years 4 to 8 before it, by when a VPA has forgotten most of its start. */
    private void yearlyTerminalF() {
        int last = stock.years().size() - 1;
        if (stock.seasons() == 1 || last < 4) {
            return;
        }
        double given = 0;
        double earlier = 0;
        Range before = new Range(Math.max(0, last - 8), last - 4);
        for (int a = 0; a < stock.ages().size(); a++) {
            if (terminal.startsFromGivenF(last, a)) {
                given += lastSeasonF(last, a);
                for (int y : before) {
                    earlier += lastSeasonF(y, a) / before.size();
                }
            }
        }
        if (earlier > 0 && given > SUSPECT_F * earlier) {
            found.add("The terminal Fs of " + stock.years().last() + " are " + Words.significant(given / earlier, 2)
                    + " times the F of the same " + Seasons.noun(stock.seasons()) + " some years before. They must be"
                    + " rates per " + Seasons.noun(stock.seasons()) + ": a yearly F makes the cohorts far too small.");
        }
    }

    private double lastSeasonF(int y, int a) {
        return cohorts.f[(y + 1) * stock.seasons() - 1][a];
    }
}
