package org.skrei.predation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.skrei.Limit;
import org.skrei.NoAnswerException;
import org.skrei.internal.Words;
import org.skrei.predation.CrossValidation.Model;
import org.skrei.predation.CrossValidation.Prediction;
import org.skrei.stock.AgeTable;

/** Does the runs of a {@link CrossValidation}. */
final class CrossValidator {
    private record Variant(String name, CannibalismData data, CannibalismSettings settings) {}

    /** The weight of a prey eaten in a season. */
    @FunctionalInterface
    private interface Predictor {
        double eaten(int year, int season, int prey);
    }

    private final CannibalismData data;
    private final CannibalismSettings settings;
    private final SeasonalStock stock;
    private final CannibalismResult direct;
    private final Consumption observed;
    private final StomachContents stomachs;

    CrossValidator(CannibalismData data, CannibalismSettings settings) {
        this.data = data;
        this.settings = settings.withMode(Mode.SUITABILITIES);
        stock = data.stock();
        direct = CannibalismVpa.solve(data, settings.withMode(Mode.DIRECT));
        observed = direct.consumption().orElseThrow();
        stomachs = new StomachContents(stock, direct.food().orElseThrow());
    }

    CrossValidation run() {
        List<Variant> variants = variants();
        requirePairs(variants.size());
        Map<String, List<Prediction>> predictions = new LinkedHashMap<>();
        List<Prediction> fixedDiet = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (int basis : direct.stomachYears()) {
            try {
                // All or none, so that the models are scored on the same cases.
                Map<String, List<Prediction>> ofBasis = new LinkedHashMap<>();
                variants.forEach(variant -> ofBasis.put(variant.name(), predict(basis, variant)));
                ofBasis.forEach((name, some) -> predictions
                        .computeIfAbsent(name, key -> new ArrayList<>())
                        .addAll(some));
                fixedDiet.addAll(predict(basis, (year, season, prey) -> eatenOnDiet(basis, year, season, prey)));
            } catch (NoAnswerException e) {
                warnings.add("The cross-validation leaves out the suitabilities of " + basis + ". " + e.getMessage());
            }
        }
        if (fixedDiet.stream().noneMatch(Prediction::heldOut)) {
            throw new NoAnswerException("The cross-validation has nothing left to score. " + warnings.get(0));
        }
        List<Model> models = new ArrayList<>();
        predictions.forEach((name, all) -> models.add(new Model(name, all)));
        return new CrossValidation(direct, models, new Model("fixed-diet", fixedDiet), warnings);
    }

    private void requirePairs(int models) {
        long pairs = 0;
        boolean twice = false;
        for (int season = 1; season <= stock.seasons(); season++) {
            int fixed = season;
            long years = direct.stomachYears().stream()
                    .filter(year -> observed.covers(year, fixed))
                    .count();
            pairs += years * years;
            twice |= years > 1;
        }
        Limit.ROWS.check(pairs * observed.prey().count() * (models + 1), "`cross-validate`");
        if (!twice) {
            throw new NoAnswerException("A cross-validation needs stomachs from the same time of year in two years or"
                    + " more, and these are from " + Words.runs(direct.stomachYears())
                    + ". Run without `cross-validate`.");
        }
    }

    private List<Variant> variants() {
        Food food = data.food().orElseThrow();
        CannibalismData plain = data.withFood(food.withoutOverlap());
        CannibalismSettings paper = settings.withSwitching(1).withoutTotalFood();
        List<Variant> extensions = new ArrayList<>();
        if (food.hasOverlap()) {
            extensions.add(new Variant("overlap", data, paper));
        }
        if (settings.totalFood().isPresent()) {
            extensions.add(new Variant(
                    "total-food",
                    plain,
                    paper.withTotalFood(settings.totalFood().getAsDouble())));
        }
        if (settings.switching() != 1) {
            extensions.add(new Variant("switching", plain, paper.withSwitching(settings.switching())));
        }
        List<Variant> variants = new ArrayList<>(List.of(new Variant(CrossValidation.PAPER, plain, paper)));
        variants.addAll(extensions);
        if (extensions.size() > 1) {
            String name = extensions.stream().map(Variant::name).collect(Collectors.joining("+"));
            variants.add(new Variant(name, data, settings));
        }
        return variants;
    }

    private List<Prediction> predict(int basis, Variant variant) {
        Consumption eaten = CannibalismVpa.solve(
                        variant.data(), variant.settings().withStomachYear(basis))
                .consumption()
                .orElseThrow();
        return predict(basis, eaten::eaten);
    }

    private List<Prediction> predict(int basis, Predictor predictor) {
        List<Prediction> predictions = new ArrayList<>();
        for (int year : direct.stomachYears()) {
            for (int season = 1; season <= stock.seasons(); season++) {
                if (observed.covers(year, season) && observed.covers(basis, season)) {
                    for (int prey = 0; prey < observed.prey().count(); prey++) {
                        double eaten = observed.eaten(year, season, prey);
                        predictions.add(
                                new Prediction(year, season, basis, prey, eaten, predictor.eaten(year, season, prey)));
                    }
                }
            }
        }
        return predictions;
    }

    /** What the predators of the direct run would have eaten on the diets of the basis year. */
    private double eatenOnDiet(int basis, int year, int season, int prey) {
        double[][] diets = stomachs.diets((basis - stock.years().first()) * stock.seasons() + season - 1);
        AgeTable rations = direct.food().orElseThrow().rations();
        return stock.ages().stream()
                .filter(age -> stock.exists(season, age))
                .mapToDouble(age -> direct.meanNumbers().get(year, season, age)
                        * rations.get(year, season, age)
                        * diets[age - stock.ages().first()][prey])
                .sum();
    }
}
