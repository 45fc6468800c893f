package org.skrei.predation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.skrei.InputException;
import org.skrei.Limit;
import org.skrei.Range;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;
import org.skrei.predation.internal.Seasons;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Origin;

/** Refuses feeding data that a run cannot use, with the place of each fault. Only what the run needs is checked. */
final class FoodChecks {
    private final SeasonalStock stock;
    private final Food given;
    private final Food used;
    private final CannibalismSettings settings;
    private final CellChecks checks;
    private final List<String> names;

    /** Takes the food as it was given, and with the outside prey treated as the settings say. */
    FoodChecks(SeasonalStock stock, Food given, Food used, CannibalismSettings settings) {
        this.stock = stock;
        this.given = given;
        this.used = used;
        this.settings = settings;
        checks = new CellChecks(stock.catchNumbers(), stock.recruitSeason());
        names = given.prey().names();
        Checks.within(stock.ages(), given.prey().ages(), "`prey-ages`");
        checks.sameSeasons(given.rations(), "ration");
        Limit.ROWS.check(
                (long) stock.years().size() * stock.seasons() * stock.ages().size() * names.size(),
                "Who eats whom in " + stock.catchNumbers() + " and " + names.size() + " prey");
    }

    /** Each share is from 0 to 1, and so is their sum. */
    void shares(StomachContents stomachs) {
        for (int t = 0; t < stock.years().size() * stock.seasons(); t++) {
            int year = stock.years().first() + t / stock.seasons();
            int season = t % stock.seasons() + 1;
            for (Map.Entry<Integer, double[]> sample : stomachs.samples(t).entrySet()) {
                shares(sample.getValue(), year, season, stock.ages().first() + sample.getKey(), stomachs.origin());
            }
        }
        checks.throwIfAny();
    }

    /** There are samples, and some in the stomach year. */
    void samples(StomachContents stomachs) {
        List<Integer> years = stomachs.years();
        int asked = settings.stomachYear().orElse(stock.years().first());
        if (years.isEmpty()) {
            throw new InputException(stomachs.origin()
                    .say(
                            asked,
                            0,
                            0,
                            "there are no stomach samples in " + stock.years() + ". Add some, or use `mode` 0."));
        }
        if (settings.mode().usesSuitabilities() && settings.stomachYear().isPresent() && !years.contains(asked)) {
            String sentence = "there are no samples in the stomach year " + asked + ". There are samples in "
                    + Words.runs(years) + ": choose one of these with `stomach-year`, or all.";
            throw new InputException(stomachs.origin().say(asked, 0, 0, sentence));
        }
    }

    /** A season in which M2 is estimated has its rations, its prey's weights and, for suitabilities, its food. */
    void season(int year, int season) {
        checks.notNegativeAtAge(given.rations(), "ration", year, season);
        for (int age : given.prey().ages()) {
            if (stock.exists(season, age) && stock.weight().get(year, season, age) == 0) {
                String sentence = "the weight at " + checks.cell(year, season, age) + " is 0, so this prey has no"
                        + " biomass, and the weight eaten cannot be turned into numbers. Give its weight.";
                checks.add(stock.weight().origin(), year, season, age, sentence);
            }
        }
        if (!settings.mode().usesSuitabilities()) {
            return;
        }
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            given.overlap(name).ifPresent(table -> checks.notNegativeInSeason(table, "overlap", year, season));
            if (needsBiomass(i)) {
                AgeTable table = given.biomass(name)
                        .orElseThrow(() -> new InputException("Suitabilities need the biomass of the prey "
                                + Words.quote(name) + ". Add it, or use `mode` 1."));
                checks.notNegativeInSeason(table, "biomass of " + name, year, season);
            }
        }
    }

    /** Whatever a sample of this season holds was there to be eaten. */
    void eaten(StomachContents stomachs, int t, boolean givesSuitabilities) {
        int year = stock.years().first() + t / stock.seasons();
        int season = t % stock.seasons() + 1;
        stomachs.samples(t).forEach((a, diet) -> {
            int age = stock.ages().first() + a;
            for (int i = 0; i < diet.length; i++) {
                String absence = diet[i] > 0 ? absence(i, year, season, givesSuitabilities) : "";
                if (!absence.isEmpty()) {
                    String sentence = checks.cell(year, season, age) + " has " + perMille(diet[i]) + " of "
                            + names.get(i) + " in its diet, but " + absence + ". Correct one of the two.";
                    checks.add(stomachs.origin(), year, season, age, sentence);
                }
            }
        });
    }

    void throwIfAny() {
        checks.throwIfAny();
    }

    private boolean needsBiomass(int i) {
        if (i == names.size() - 1) {
            return settings.totalFood().isEmpty();
        }
        return i >= given.prey().ages().size() && settings.outsidePrey() != OutsidePrey.NONE;
    }

    /** Why a prey cannot have been eaten, or empty. */
    private String absence(int i, int year, int season, boolean givesSuitabilities) {
        Range own = used.prey().ages();
        if (i < own.size() && !stock.exists(season, own.first() + i)) {
            return "its biomass is zero: it recruits in " + Seasons.noun(stock.seasons()) + " " + stock.recruitSeason();
        }
        if (!givesSuitabilities) {
            return "";
        }
        String noBiomass = needsBiomass(i) ? zero(used.biomass(names.get(i)), "biomass", year, season) : "";
        return noBiomass.isEmpty() ? zero(used.overlap(names.get(i)), "overlap", year, season) : noBiomass;
    }

    private static String zero(Optional<AgeTable> table, String what, int year, int season) {
        if (table.isEmpty() || CellChecks.value(table.get(), year, season, 0) != 0) {
            return "";
        }
        String place = table.get().origin().locate(year, season, 0);
        return "its " + what + " is zero" + (place.isEmpty() ? "" : " (" + place + ")");
    }

    private void shares(double[] diet, int year, int season, int age, Origin origin) {
        int other = diet.length - 1;
        for (int i = 0; i < other; i++) {
            double share = given.diet(names.get(i))
                    .map(table -> CellChecks.value(table, year, season, age))
                    .orElse(0.0);
            if (!(share >= 0)) {
                String sentence = "the share of " + names.get(i) + " in the diet of " + checks.cell(year, season, age)
                        + " is " + (share < 0 ? perMille(share) : "missing") + ". Give zero or a positive number.";
                checks.add(origin, year, season, age, sentence);
            }
        }
        if (diet[other] < 0) {
            String sentence = "the diet shares of " + checks.cell(year, season, age) + " sum to "
                    + perMille(1 - diet[other]) + ". They can be 1000 at most; other food is the rest.";
            checks.add(origin, year, season, age, sentence);
        }
    }

    private static String perMille(double share) {
        return Words.exact(1000 * share) + " per mille";
    }
}
