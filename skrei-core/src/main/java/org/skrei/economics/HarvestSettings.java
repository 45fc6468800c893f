package org.skrei.economics;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.skrei.internal.Checks;

/** The prices, discount rates and limits that {@link HarvestAdvice} rests on. */
public final class HarvestSettings {
    private static final int MOST_RATES = 200;

    private @Nullable Economy economy;
    private List<Double> discounts = List.of(0.0, 0.05, 0.1, 0.5, Double.POSITIVE_INFINITY);
    private double maxAlpha = Fishery.DEFAULT_MAX_ALPHA;
    private double maxF = Double.POSITIVE_INFINITY;
    private double openAccessAlpha = 1;

    private HarvestSettings() {}

    /** No prices, so only the unfished stock and MSY; rates of 0, 5, 10 and 50 % and infinity; α up to 3. */
    public static HarvestSettings defaults() {
        return new HarvestSettings();
    }

    public HarvestSettings withEconomy(Economy given) {
        return changed(copy -> copy.economy = given);
    }

    /** Rates per year, from 0 to infinity. The advice is for the first that is above zero and finite, if any is. */
    public HarvestSettings withDiscounts(List<Double> rates) {
        Checks.between(1, MOST_RATES, rates.size(), "`discount`: the number of rates");
        rates.forEach(Fishery::checkDiscount);
        return changed(copy -> copy.discounts = rates.stream().distinct().toList());
    }

    public HarvestSettings withMaxAlpha(double most) {
        return changed(copy -> copy.maxAlpha = Fishery.checkMaxAlpha(most));
    }

    public HarvestSettings withMaxF(double most) {
        return changed(copy -> copy.maxF = Fishery.checkMaxF(most));
    }

    /** The selection of the open-access fleet; by default 1, the cheapest. */
    public HarvestSettings withOpenAccessAlpha(double alpha) {
        return changed(copy -> copy.openAccessAlpha = Checks.notNegative(alpha, "`open-access-alpha`"));
    }

    public Optional<Economy> economy() {
        return Optional.ofNullable(economy);
    }

    public List<Double> discounts() {
        return discounts;
    }

    /** The rate that the advice and the path are for. */
    public double mainDiscount() {
        return discounts.stream()
                .filter(rate -> rate > 0 && Double.isFinite(rate))
                .findFirst()
                .orElse(discounts.get(0));
    }

    public double maxAlpha() {
        return maxAlpha;
    }

    public double maxF() {
        return maxF;
    }

    public double openAccessAlpha() {
        return openAccessAlpha;
    }

    private HarvestSettings changed(Consumer<HarvestSettings> change) {
        HarvestSettings copy = new HarvestSettings();
        copy.economy = economy;
        copy.discounts = discounts;
        copy.maxAlpha = maxAlpha;
        copy.maxF = maxF;
        copy.openAccessAlpha = openAccessAlpha;
        change.accept(copy);
        return copy;
    }
}
