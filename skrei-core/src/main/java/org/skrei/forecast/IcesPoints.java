package org.skrei.forecast;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.skrei.Warning;
import org.skrei.internal.Checks;
import org.skrei.internal.Rounding;
import org.skrei.internal.Words;
import org.skrei.plausibility.StockScale;

/** The reference points on which advice rests, estimated or given. Any of them may be missing. Immutable. */
public final class IcesPoints {
    /** Each point is a biomass or an Fbar. */
    public enum Name {
        BLIM("Blim", true),
        BPA("Bpa", true),
        BTRIGGER("MSY Btrigger", true),
        /** The target of the advice rule: the F of the highest landings, or Fpa if that is lower. */
        FMSY("FMSY", false),
        FLOWER("FMSY lower", false),
        FUPPER("FMSY upper", false),
        FPA("Fpa", false),
        FLIM("Flim", false),
        /** The highest median long-term landings. */
        MSY("MSY", true),
        LANDINGS_AT_FMSY("Landings at FMSY", true),
        SSB_AT_FMSY("SSB at FMSY", true),
        FMSY_UNCAPPED("FMSY before the cap", false),
        FLOWER_UNCAPPED("FMSY lower before the cap", false),
        FUPPER_UNCAPPED("FMSY upper before the cap", false),
        /** The target of the advice rule at which the long-term risk of SSB below Blim is 5 %. */
        FP05("Fp.05", false),
        FP05_NO_RULE("Fp.05 without the rule", false);

        private final String label;
        private final boolean biomass;

        Name(String label, boolean biomass) {
            this.label = label;
            this.biomass = biomass;
        }

        /** As an advice sheet writes it. */
        public String label() {
            return label;
        }

        public boolean isBiomass() {
            return biomass;
        }
    }

    private static final IcesPoints NONE = new IcesPoints(new EnumMap<>(Name.class));

    private final Map<Name, Double> values;

    private IcesPoints(Map<Name, Double> values) {
        this.values = values;
    }

    public static IcesPoints none() {
        return NONE;
    }

    public OptionalDouble get(Name name) {
        Double value = values.get(name);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    public boolean has(Name name) {
        return values.containsKey(name);
    }

    /** With this point added or replaced. */
    public IcesPoints with(Name name, double value) {
        String setting = "`" + Words.key(name) + "`";
        return withFound(
                name,
                name.isBiomass() ? Checks.positive(value, setting) : Checks.between(0, Forecast.MAX_F, value, setting));
    }

    /** These points, and those of the other set where these have none. */
    public IcesPoints or(IcesPoints other) {
        Map<Name, Double> both = new EnumMap<>(Name.class);
        both.putAll(other.values);
        both.putAll(values);
        return new IcesPoints(both);
    }

    /** Warnings of given points so far from the stock's sizes that they may be in another unit. */
    public List<Warning> warningsOfScale(StockModel model) {
        StockScale scale = StockScale.of(model.assessed());
        List<Warning> warnings = new ArrayList<>();
        values.forEach((name, value) -> (name.isBiomass()
                        ? scale.biomass("`" + Words.key(name) + "`", value)
                        : scale.fishingMortality("`" + Words.key(name) + "`", value))
                .ifPresent(warnings::add));
        return warnings;
    }

    /** Warnings of a Bpa or trigger below Blim. */
    List<Warning> warningsOfOrder() {
        return List.of(Name.BPA, Name.BTRIGGER).stream()
                .filter(name -> value(name) < value(Name.BLIM))
                .map(name -> Warning.major(name.label() + " (" + Rounding.text(value(name)) + ") is below Blim ("
                        + Rounding.text(value(Name.BLIM)) + "). Check both, and give `blim` if it was not given."))
                .toList();
    }

    /** With a computed point, which is NaN if it does not exist. */
    IcesPoints withFound(Name name, double value) {
        Map<Name, Double> more = new EnumMap<>(Name.class);
        more.putAll(values);
        more.compute(name, (key, old) -> Double.isNaN(value) ? null : value);
        return new IcesPoints(more);
    }

    /** NaN if it is missing. */
    double value(Name name) {
        return values.getOrDefault(name, Double.NaN);
    }
}
