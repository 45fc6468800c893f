package org.skrei.statespace;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.internal.Problems;
import org.skrei.internal.Words;

/** Refuses a configuration that does not define a model for the data. Each message starts with the entry at fault. */
final class ConfigurationChecks {
    private final StateSpaceData data;
    private final Configuration configuration;
    private final Problems problems = new Problems();

    private ConfigurationChecks(StateSpaceData data, Configuration configuration) {
        this.data = data;
        this.configuration = configuration;
    }

    static void checkShape(StateSpaceData data, Configuration configuration) {
        if (!data.ages().equals(configuration.ages()) || data.fleets().size() != configuration.fleets()) {
            throw new InputException("The configuration is for " + Words.count(configuration.fleets(), "fleet")
                    + " and the ages " + configuration.ages() + ", but the data have "
                    + data.fleets().size() + " and the ages " + data.ages() + ". Use one made for these data.");
        }
    }

    /** From the first to the last of the fleet's ages that has an F state. */
    static Range fishedAges(Fleet fleet, int number, Configuration configuration) {
        int[] fished = fleet.ages().stream()
                .filter(age -> configuration.key(KeyTable.F_STATE, number, age) >= 0)
                .toArray();
        if (fished.length == 0 || fished[fished.length - 1] - fished[0] >= fished.length) {
            throw new InputException("keyLogFsta gives " + Words.quote(fleet.name()) + " an F at "
                    + (fished.length == 0
                            ? "no age"
                            : "the ages "
                                    + Words.runs(IntStream.of(fished).boxed().toList()))
                    + ". A catch fleet needs one at an unbroken run of ages.");
        }
        return new Range(fished[0], fished[fished.length - 1]);
    }

    static void check(StateSpaceData data, Configuration configuration) {
        ConfigurationChecks checks = new ConfigurationChecks(data, configuration);
        checks.stock();
        checks.states();
        for (int fleet = 0; fleet < configuration.fleets(); fleet++) {
            checks.fleet(fleet);
        }
        checks.problems.throwIfAny();
    }

    private void stock() {
        Range ages = data.ages();
        if (!ages.contains(configuration.fbar())) {
            problems.add("fbarRange is " + configuration.fbar() + ". Choose within the ages " + ages + ".");
        } else if (IntStream.range(0, data.catchFleets())
                .noneMatch(fleet -> configuration.fbar().stream().anyMatch(has(KeyTable.F_STATE, fleet)))) {
            problems.add("fbarRange is " + configuration.fbar() + ", where no fleet has an F. Choose fished ages.");
        }
        if (ages.stream().anyMatch(age -> configuration.survivalKey(age) < 0)) {
            problems.add("keyVarLogN lacks a key. Give every age one, from 0 up.");
        }
        int cells = data.observations() + ages.size() * configuration.fleets();
        for (KeyTable table : KeyTable.values()) {
            limit(table.entry(), configuration.count(table), ages.size() * configuration.fleets());
        }
        limit("keyVarLogN", configuration.survivalCount(), ages.size());
        limit("keyParScaledYA", configuration.scalingCount(), cells);
        limit("keyXtraSd", configuration.extraSdCount(), cells);
        if (configuration.extraSd().values().stream().anyMatch(key -> key < 0)) {
            problems.add("keyXtraSd has a negative key. Give keys from 0 up, or remove the row.");
        }
    }

    /** Keys may skip numbers, but the largest sets the size of an array. */
    private void limit(String entry, int count, int cells) {
        if (count < 0 || count > 2L * cells) {
            problems.add(entry + " has a key far above its number of cells. Number the keys 0, 1, 2 and so on.");
        }
    }

    private void states() {
        Map<Integer, Integer> owners = new HashMap<>();
        for (int fleet = 0; fleet < data.catchFleets(); fleet++) {
            boolean separable = configuration.fleet(fleet).fCorrelation() == FCorrelation.SEPARABLE;
            if (separable && data.catchFleets() > 1) {
                problems.add("corFlag 3 (separable) is for a single catch fleet. Choose 0, 1, 2 or 4.");
            }
            for (int age : data.ages()) {
                int state = configuration.key(KeyTable.F_STATE, fleet, age);
                Integer owner = state < 0 ? null : owners.putIfAbsent(state, fleet);
                if (owner != null && owner != fleet) {
                    problems.add("keyLogFsta gives the state " + state + " to two fleets. Give each its own states.");
                }
                if (state >= 0 && !separable && configuration.key(KeyTable.F_VARIANCE, fleet, age) < 0) {
                    problems.add("keyVarF has no key for " + name(fleet) + " at age " + age
                            + ". Give one wherever there is an F state.");
                }
            }
        }
        if (owners.size() != configuration.count(KeyTable.F_STATE)) {
            problems.add("keyLogFsta skips a number. Number the states of the catch fleets 0, 1, 2 and so on.");
        }
    }

    private void fleet(int number) {
        Fleet fleet = data.fleets().get(number);
        FleetSettings settings = configuration.fleet(number);
        if (!fleet.ages().stream().allMatch(has(KeyTable.OBSERVATION_VARIANCE, number))) {
            problems.add("keyVarObs lacks a key for " + name(number) + ". Give one at "
                    + (fleet.kind() == Fleet.Kind.BIOMASS ? "the first age" : "each of the ages " + fleet.ages())
                    + ".");
        }
        if (fleet.kind() != Fleet.Kind.CATCH && data.ages().stream().anyMatch(has(KeyTable.F_STATE, number))) {
            problems.add("keyLogFsta gives an F to the survey " + name(number) + ". Fill its row with -1.");
        }
        if (fleet.kind() == Fleet.Kind.SURVEY
                && fleet.ages().last() == data.ages().last()
                && settings.plusGroup() != configuration.fleet(0).plusGroup()) {
            problems.add("maxAgePlusGroup differs between the catch and " + name(number)
                    + ", though both end at the last age. Give them the same value.");
        }
        if (fleet.kind() != Fleet.Kind.BIOMASS && settings.errorCorrelation() == ErrorCorrelation.AR1) {
            long keyed = IntStream.range(fleet.ages().first(), fleet.ages().last())
                    .filter(has(KeyTable.AGE_DISTANCE, number))
                    .count();
            if (keyed > 0 && keyed < fleet.ages().size() - 1) {
                problems.add("keyCorObs lacks a key for " + name(number)
                        + ", whose errors are AR. Give one for every gap between the ages " + fleet.ages() + ".");
            }
        }
    }

    private IntPredicate has(KeyTable table, int fleet) {
        return age -> configuration.key(table, fleet, age) >= 0;
    }

    private String name(int fleet) {
        return Words.quote(data.fleets().get(fleet).name());
    }
}
