package org.skrei.symbiosis;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.skrei.internal.Checks;

/** How to fit the two-stage model. To fit fewer years, take a window of the series. */
public final class FitSettings {
    private final @Nullable FitMethod method;
    private final Map<Parameter, Double> fixed;

    private FitSettings(@Nullable FitMethod method, Map<Parameter, Double> fixed) {
        this.method = method;
        this.fixed = Collections.unmodifiableMap(fixed);
    }

    /** All parameters free, by {@link FitMethod#DEFAULT} or, if that is not identified, {@link FitMethod#FALLBACK}. */
    public static FitSettings defaults() {
        return new FitSettings(null, new EnumMap<>(Parameter.class));
    }

    /** This method and no other. */
    public FitSettings withMethod(FitMethod chosen) {
        return new FitSettings(chosen, fixed);
    }

    /** Holds a parameter at a value; k is per unit of the series' biomass. */
    public FitSettings withFixed(Parameter parameter, double value) {
        Map<Parameter, Double> more = new EnumMap<>(Parameter.class);
        more.putAll(fixed);
        more.put(parameter, Checks.positive(value, "`fix`: " + parameter));
        return new FitSettings(method, more);
    }

    /** Holds all five parameters, so that the fit only measures how well this model does. */
    public FitSettings withFixed(TwoStageModel model) {
        FitSettings settings = this;
        for (Parameter parameter : Parameter.values()) {
            settings = settings.withFixed(parameter, model.get(parameter));
        }
        return settings;
    }

    /** The chosen method; empty if the choice is left to the fit. */
    public Optional<FitMethod> method() {
        return Optional.ofNullable(method);
    }

    public Map<Parameter, Double> fixed() {
        return fixed;
    }
}
