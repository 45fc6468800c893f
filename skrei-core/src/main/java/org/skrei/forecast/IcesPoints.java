package org.skrei.forecast;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;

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
