package org.skrei.economics;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.skrei.NoAnswerException;
import org.skrei.Warning;
import org.skrei.stock.StageSeries;
import org.skrei.symbiosis.Fishing;
import org.skrei.symbiosis.FitSettings;
import org.skrei.symbiosis.PredictionSkill;
import org.skrei.symbiosis.TwoStageFit;
import org.skrei.symbiosis.TwoStageModel;

/**
 * The reference points of a two-stage stock: unfished, MSY and, given prices, open access and the optimal steady
 * state at each discount rate. {@link Recommendation} says whether the data bear them as advice.
 *
 * <pre>{@code
 * HarvestSettings settings = HarvestSettings.defaults().withEconomy(new Economy(12, 8, 7.55, 15.11));
 * Fishing best = HarvestAdvice.of(TwoStageFit.of(series), settings).target().fishing();
 * }</pre>
 */
public final class HarvestAdvice {
    private final HarvestSettings settings;
    private final Fishery fishery;
    private final @Nullable History history;
    private @Nullable TwoStageFit fit;
    private final SteadyState msy;
    private final @Nullable SteadyState openAccess;
    private final List<Optimum> optima;

    private HarvestAdvice(
            TwoStageModel model, @Nullable History history, @Nullable TwoStageFit fit, HarvestSettings settings) {
        this.fit = fit;
        this.settings = settings;
        this.history = history;
        fishery = new Fishery(model, settings.economy().orElse(Economy.CATCH), settings.maxAlpha(), settings.maxF());
        msy = fishery.msy();
        boolean priced = settings.economy().isPresent();
        openAccess = priced ? fishery.openAccess(settings.openAccessAlpha()) : null;
        optima = priced ? settings.discounts().stream().map(fishery::optimum).toList() : List.of();
    }

    /**
     * The advice from a fit.
     *
     * @throws NoAnswerException if the fit is not identified, or its stock dies out even without fishing
     */
    public static HarvestAdvice of(TwoStageFit fit, HarvestSettings settings) {
        if (!fit.isIdentified()) {
            throw new NoAnswerException(refusal(fit).orElseThrow());
        }
        return new HarvestAdvice(fit.model(), new History(fit.series()), fit, settings);
    }

    /** Why a fit gives no reference points, if it gives none. */
    public static Optional<String> refusal(TwoStageFit fit) {
        return fit.refusal()
                .map(reason -> "the fit is not identified. " + reason)
                .or(() -> fit.model().equilibrium(Fishing.NONE).isPresent()
                        ? Optional.empty()
                        : Optional.of("in this model the stock dies out even without fishing."))
                .map(reason -> "No reference points are given, because " + reason);
    }

    /** The advice from known parameters, set against a series in the same unit. */
    public static HarvestAdvice of(TwoStageModel model, StageSeries series, HarvestSettings settings) {
        return new HarvestAdvice(model, new History(series), null, settings);
    }

    /** The advice from known parameters alone. */
    public static HarvestAdvice of(TwoStageModel model, HarvestSettings settings) {
        return new HarvestAdvice(model, null, null, settings);
    }

    public HarvestSettings settings() {
        return settings;
    }

    /** Answers further questions. Without prices its rent is the catch. */
    public Fishery fishery() {
        return fishery;
    }

    public Optional<History> history() {
        return Optional.ofNullable(history);
    }

    public SteadyState unfished() {
        return fishery.unfished();
    }

    public SteadyState msy() {
        return msy;
    }

    /** Empty without prices. */
    public Optional<SteadyState> openAccess() {
        return Optional.ofNullable(openAccess);
    }

    /** One for each discount rate of the settings; none without prices. */
    public List<Optimum> optima() {
        return optima;
    }

    /** The optimum at the {@link HarvestSettings#mainDiscount main rate}; empty without prices. */
    public Optional<Optimum> optimum() {
        return optima.stream()
                .filter(optimum -> optimum.discount() == settings.mainDiscount())
                .findFirst();
    }

    /** What to aim for: the {@link #optimum()} or, without prices, MSY. */
    public SteadyState target() {
        return optimum().map(Optimum::state).orElse(msy);
    }

    /** Whether both stages of a steady state lie within the observed range; true without a series. */
    public boolean isObserved(SteadyState state) {
        return history == null || AdviceWarnings.outside(history, state).isEmpty();
    }

    /** Optima on a limit, with rivals, or beyond the data. */
    public List<String> warnings() {
        return Warning.texts(AdviceWarnings.of(this));
    }

    /** The test of the model's predictions; empty without a series, or if it is too short. Given parameters are held. */
    public synchronized Optional<PredictionSkill> predictionSkill() {
        if (fit == null && history != null && history.series().years().size() > 1) {
            fit = TwoStageFit.of(history.series(), FitSettings.defaults().withFixed(fishery.model()));
        }
        return fit == null ? Optional.empty() : fit.predictionSkill();
    }
}
