package org.skrei.formats.sam;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.skrei.formats.internal.FreeFormat;
import org.skrei.internal.Words;

/** The entries of a model.cfg for what Skrei does not implement. They are accepted only while they are switched off. */
final class UnusedEntries {
    /** What an entry would switch on, and the values that leave it off. Any value does if there are none. */
    private record Feature(String what, List<String> off) {}

    private static final Map<String, Feature> FEATURES = new LinkedHashMap<>();

    static {
        add("the additive logistic normal likelihood", List.of("LN", "NA"), "obsLikelihoodFlag");
        add("heavy-tailed errors", List.of("0"), "fracMixF", "fracMixN", "fracMixObs");
        add("a distribution for the first year's states", List.of("0"), "initState");
        add("partial surveys", List.of("-1", "NA"), "keyVarLogP");
        add("stock weight as a process", List.of("0"), "stockWeightModel");
        add("catch weight as a process", List.of("0"), "catchWeightModel");
        add("maturity as a process", List.of("0"), "matureModel");
        add("natural mortality as a process", List.of("0"), "mortalityModel");
        add(
                "the keys of the four processes above, which do nothing without them",
                List.of(),
                "keyStockWeightMean",
                "keyStockWeightObsVar",
                "keyCatchWeightMean",
                "keyCatchWeightObsVar",
                "keyMatureMean",
                "keyMatureObsVar",
                "keyMortalityMean",
                "keyMortalityObsVar");
        add(
                "a model of natural mortality",
                List.of("-1", "NA"),
                "mortalityModelMeanStructure",
                "keyMortalityCovariate");
        add("scaled natural mortality", List.of("0"), "keyScaleMModel");
        add("F that returns to a mean", List.of("-1", "NA"), "keyLogFmu", "keyLogFrho");
        add(
                "bounds on F",
                List.of("-1", "NA"),
                "keyLogFbound_kappa",
                "keyLogFbound_alpha",
                "keyLogFbound_tau",
                "keyLogFboundTAC_kappa",
                "keyLogFboundTAC_alpha");
        add("seasonal F", List.of("-1", "NA"), "keyLogFseason");
        add("seasonal F", List.of("0", "1"), "seasonTimes");
        add("seasonal F", List.of("1"), "isFishingSeason");
        add("seasonal F", List.of("-Inf"), "seasonFirstYear");
        add("seasonal F", List.of("0"), "seasonFixedEffect");
        add("autocorrelated recruitment around a curve", List.of("0"), "recruitmentAutocorrelation");
        add("a recruitment variance that depends on the stock", List.of("0"), "recVarScaleDegree");
        add("fecundity that is not proportional to weight", List.of("1"), "fecundityScaling");
    }

    private UnusedEntries() {}

    private static void add(String what, List<String> off, String... names) {
        Stream.of(names).forEach(name -> FEATURES.put(name, new Feature(what, off)));
    }

    static Set<String> names() {
        return FEATURES.keySet();
    }

    /** Refuses one of these entries if it is switched on. Any other entry passes. */
    static void requireOff(Entry entry) {
        Feature feature = FEATURES.get(entry.name());
        if (feature == null || feature.off().isEmpty()) {
            return;
        }
        for (Entry.Value value : entry.values()) {
            String text = FreeFormat.number(value.text()).stream()
                    .mapToObj(Words::exact)
                    .findFirst()
                    .orElse(value.text());
            if (!feature.off().contains(text)) {
                throw entry.problem(
                        value,
                        "is " + Words.quote(value.text()) + ", which asks for " + feature.what()
                                + ". Skrei does not implement that. Remove the entry to fit the model without it.");
            }
        }
    }
}
