package org.skrei.predation;

import java.util.List;

/**
 * How well suitabilities transfer from one year to another: the test of Tables 1 to 5 in Skagen, Bogstad and Mehl. The
 * direct VPA says what was eaten in each sampled season. Each stomach year's suitabilities then predict the same, and
 * the predictions for the other years are scored.
 */
public final class CrossValidation {
    /** The name of the feeding model without any extension. */
    public static final String PAPER = "paper";

    /**
     * The weight eaten of a prey in a sampled season, from the stomachs of the year {@code basis}.
     *
     * @param prey its place in {@link Prey#names}
     */
    public record Prediction(int year, int season, int basis, int prey, double direct, double predicted) {
        /** Whether the year's own stomachs had no part in the prediction. */
        public boolean heldOut() {
            return year != basis;
        }
    }

    /**
     * A feeding model and its predictions.
     *
     * @param name {@link #PAPER}, or its extensions joined by +: overlap, total-food, switching
     */
    public record Model(String name, List<Prediction> predictions) {
        public Model {
            predictions = List.copyOf(predictions);
        }
    }

    private final CannibalismResult direct;
    private final List<Model> models;
    private final Model fixedDiet;
    private final List<String> warnings;

    CrossValidation(CannibalismResult direct, List<Model> models, Model fixedDiet, List<String> warnings) {
        this.direct = direct;
        this.models = List.copyOf(models);
        this.fixedDiet = fixedDiet;
        this.warnings = List.copyOf(warnings);
    }

    /**
     * Cross-validates the paper's model, each extension that the data or the settings hold, and all of those together.
     * The mode and the stomach year of the settings are not used: mode 3 would look at the stomachs it is to predict.
     *
     * @throws org.skrei.NoAnswerException if no season is sampled in two years
     */
    public static CrossValidation of(CannibalismData data, CannibalismSettings settings) {
        return new CrossValidator(data, settings).run();
    }

    public Prey prey() {
        return direct.consumption().orElseThrow().prey();
    }

    /** The run that the predictions are compared with. */
    public CannibalismResult direct() {
        return direct;
    }

    /** The paper's model first, and last the one with all the extensions that were asked for. */
    public List<Model> models() {
        return models;
    }

    /** The model with all the extensions that were asked for. */
    public Model chosen() {
        return models.get(models.size() - 1);
    }

    /** The mark to beat: the basis year's diets as they were, whatever prey is available. */
    public Model fixedDiet() {
        return fixedDiet;
    }

    /** The score of a model's held-out predictions of the stock's own young. */
    public Agreement cannibalism(Model model) {
        return Agreement.of(model.predictions(), prey -> prey < prey().ages().size());
    }

    /** The same for one prey, given by its place in {@link Prey#names}. */
    public Agreement agreement(Model model, int preyIndex) {
        return Agreement.of(model.predictions(), prey -> prey == preyIndex);
    }

    public List<String> warnings() {
        return warnings;
    }
}
