package org.skrei.predation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.internal.Anderson;
import org.skrei.internal.Words;
import org.skrei.predation.internal.FoodSupplies;
import org.skrei.predation.internal.FoodSupply;
import org.skrei.predation.internal.Response;
import org.skrei.predation.internal.SeasonalFeeding;
import org.skrei.predation.internal.Seasons;
import org.skrei.stock.AgeTable;

/** The feeding of one run: in which seasons (t, from the start of the catch) M2 is estimated, and from what. */
final class PredationModel implements SeasonalCohorts.Predation {
    /** A first guess above any plausible M2 of a season. */
    private static final double HIGH_M2 = 6;

    private final SeasonalStock stock;
    private final CannibalismSettings settings;
    private final Food food;
    private final StomachContents stomachs;
    private final SeasonalFeeding meal;
    private final Map<Integer, FoodSupply> menus = new TreeMap<>();
    private final List<Integer> sampleSteps;
    private final SuitabilityFit suitabilities;

    PredationModel(SeasonalStock stock, Food given, CannibalismSettings settings) {
        this.stock = stock;
        this.settings = settings;
        food = given.treated(settings.outsidePrey());
        FoodChecks checks = new FoodChecks(stock, given, food, settings);
        checks.shares(new StomachContents(stock, given));
        stomachs = new StomachContents(stock, food);
        checks.samples(stomachs);
        boolean direct = settings.mode() == Mode.DIRECT;
        sampleSteps = steps().filter(stomachs::sampled)
                .filter(t -> direct || settings.stomachYear().orElse(year(t)) == year(t))
                .boxed()
                .toList();
        Set<Integer> sampledSeasons = sampleSteps.stream().map(this::season).collect(Collectors.toSet());
        FoodSupplies source = menus(direct);
        steps().filter(t -> direct ? stomachs.sampled(t) : sampledSeasons.contains(season(t)))
                .forEach(t -> {
                    checks.season(year(t), season(t));
                    menus.put(t, source.of(new Range(year(t), year(t)), season(t)));
                });
        sampleSteps.forEach(t -> checks.eaten(stomachs, t, !direct));
        checks.throwIfAny();
        meal = new SeasonalFeeding(food.prey().count());
        suitabilities = new SuitabilityFit(stock, food.prey(), stomachs, sampleSteps);
    }

    StomachContents stomachs() {
        return stomachs;
    }

    /** The steps whose samples give the diets or the suitabilities. */
    List<Integer> sampleSteps() {
        return sampleSteps;
    }

    /** Brings the suitabilities, if the mode has any, up to date with the stock. */
    void update(SeasonalCohorts cohorts) {
        if (settings.mode().usesSuitabilities()) {
            suitabilities.update(t -> {
                meal.appraise(Objects.requireNonNull(menus.get(t)), cohorts.mean[t]);
                requireOtherFood(t);
                return meal;
            });
        }
    }

    @Override
    public void balance(int t, double[] mean, double[] m2, IntConsumer solve) {
        FoodSupply menu = menus.get(t);
        if (menu != null && !meal.balance(menu, preference(t), otherShare(t), mean, m2, solve)) {
            throw new NoAnswerException("No fixed point was found: in " + name(t) + " no M2 balances what the"
                    + " predators eat with the young fish that there are. Check the units of rations and weights"
                    + (settings.switching() > 1 ? ", or try a lower `switching`." : "."));
        }
    }

    /**
     * The seasons in which the balance has a second solution. Only switching can give one: more young fish then
     * suffer a higher M2, which in a VPA implies still more of them. The cohorts are left as they were.
     */
    List<String> ambiguous(SeasonalCohorts cohorts) {
        List<String> seasons = new ArrayList<>();
        if (settings.switching() > 1 && settings.mode().usesSuitabilities()) {
            cohorts.sweep((t, mean, m2, solve) -> {
                if (menus.containsKey(t)
                        && (leadsElsewhere(0, t, mean, m2, solve) || leadsElsewhere(HIGH_M2, t, mean, m2, solve))) {
                    seasons.add(0, name(t));
                }
            });
        }
        return seasons;
    }

    private boolean leadsElsewhere(double guess, int t, double[] mean, double[] m2, IntConsumer solve) {
        double[] solution = m2.clone();
        Range prey = food.prey().ages();
        for (int age : prey) {
            m2[age - stock.ages().first()] = guess;
            solve.accept(age - stock.ages().first());
        }
        boolean elsewhere =
                meal.balance(Objects.requireNonNull(menus.get(t)), preference(t), otherShare(t), mean, m2, solve)
                        && Anderson.distance(m2, solution) > 0.1;
        System.arraycopy(solution, 0, m2, 0, m2.length);
        prey.forEach(age -> solve.accept(age - stock.ages().first()));
        return elsewhere;
    }

    /** What was eaten at the solution. */
    Consumption consumption(SeasonalCohorts cohorts) {
        int prey = food.prey().count();
        Map<Integer, double[][]> eaten = new HashMap<>();
        menus.forEach((t, menu) -> {
            double[][] preference = preference(t);
            serve(t, menu, cohorts);
            double[][] byPredator = new double[stock.ages().size()][prey];
            for (int a = 0; a < byPredator.length; a++) {
                int age = stock.ages().first() + a;
                if (stock.exists(season(t), age)) {
                    double ration = food.rations().get(year(t), season(t), age);
                    meal.feed(cohorts.mean[t][a] * ration, preference[a], byPredator[a]);
                }
            }
            eaten.put(t, byPredator);
        });
        return new Consumption(stock, food.prey(), eaten);
    }

    /** The food of the solution, with other food as revised or as the constant total leaves it. */
    Food food(SeasonalCohorts cohorts) {
        if (settings.mode() == Mode.DIRECT
                || (settings.mode() == Mode.SUITABILITIES
                        && settings.totalFood().isEmpty())) {
            return food;
        }
        AgeTable other = AgeTable.of(stock.years(), stock.seasons(), new Range(0, 0), (year, season, age) -> {
            int t = (year - stock.years().first()) * stock.seasons() + season - 1;
            FoodSupply menu = menus.get(t);
            if (menu == null) {
                return Double.NaN;
            }
            serve(t, menu, cohorts);
            return meal.biomass(menu.prey() - 1);
        });
        return food.withBiomass(Prey.OTHER, other);
    }

    Optional<Suitabilities> suitabilities() {
        if (!settings.mode().usesSuitabilities()) {
            return Optional.empty();
        }
        return Optional.of(Suitabilities.of(
                food.prey(),
                stock.seasons(),
                stock.ages(),
                settings,
                (season, age, prey) -> menus.containsKey(season - 1)
                        ? suitabilities.of(season - 1)[age - stock.ages().first()][prey]
                        : Double.NaN));
    }

    private void serve(int t, FoodSupply menu, SeasonalCohorts cohorts) {
        meal.serve(menu, preference(t), otherShare(t), cohorts.mean[t]);
        requireOtherFood(t);
    }

    private void requireOtherFood(int t) {
        int other = food.prey().count() - 1;
        if (settings.mode().usesSuitabilities() && settings.totalFood().isPresent() && meal.biomass(other) == 0) {
            double named = IntStream.range(0, other).mapToDouble(meal::biomass).sum();
            throw new NoAnswerException("The total food, "
                    + Words.number(settings.totalFood().getAsDouble())
                    + ", leaves no other food in " + name(t) + ", when the named prey add up to " + Words.number(named)
                    + ". Give a larger `total-food`.");
        }
    }

    private double[][] preference(int t) {
        return settings.mode() == Mode.DIRECT ? stomachs.diets(t) : suitabilities.of(t);
    }

    private double @Nullable [] otherShare(int t) {
        return settings.mode() == Mode.REVISED_OTHER_FOOD && stomachs.sampled(t) ? stomachs.otherShare(t) : null;
    }

    /** A direct run takes the observed diets as preferences that ignore biomass. */
    private FoodSupplies menus(boolean direct) {
        Prey prey = food.prey();
        List<String> names = prey.names();
        return new FoodSupplies(
                new Response(
                        prey.ages().first() - stock.ages().first(),
                        prey.ages().size(),
                        direct ? 0 : settings.switching(),
                        settings.totalFood().orElse(Double.NaN)),
                stock.weight(),
                food.rations(),
                stock.recruitSeason(),
                names.stream().skip(prey.ages().size()).map(food::biomass).toList(),
                names.stream().map(food::overlap).toList());
    }

    private IntStream steps() {
        return IntStream.range(0, stock.years().size() * stock.seasons());
    }

    private int year(int t) {
        return stock.years().first() + t / stock.seasons();
    }

    private int season(int t) {
        return t % stock.seasons() + 1;
    }

    private String name(int t) {
        return Seasons.name(year(t), season(t), stock.seasons());
    }
}
