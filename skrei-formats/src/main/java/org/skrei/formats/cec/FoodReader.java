package org.skrei.formats.cec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.table.Field;
import org.skrei.formats.table.InputTable;
import org.skrei.internal.Problems;
import org.skrei.internal.Words;
import org.skrei.predation.CannibalismSettings;
import org.skrei.predation.Food;
import org.skrei.predation.OutsidePrey;
import org.skrei.predation.Prey;
import org.skrei.predation.SeasonalStock;
import org.skrei.predation.internal.Seasons;
import org.skrei.stock.AgeTable;

/** Reads the stomachs and the rations and, for the modes with suitabilities, the food on offer. */
final class FoodReader {
    private static final List<Key> BY_SEASON = List.of(Key.YEAR, Key.SEASON);
    private static final Field RATION = Field.named("ration", "rations", "consumption");
    private static final Field BIOMASS = Field.named("biomass", "tonnes", "other food");
    private static final Field OVERLAP = Field.named("overlap", "factor");
    private static final Range NO_AGE = new Range(0, 0);

    private final CecInput input;
    private final SeasonalStock stock;
    private final ReadLog log;

    FoodReader(CecInput input, SeasonalStock stock, ReadLog log) {
        this.input = input;
        this.stock = stock;
        this.log = log;
    }

    Food read(CannibalismSettings settings) {
        Problems problems = new Problems();
        Optional<StomachReader.Diets> diets = problems.attempt(
                () -> new StomachReader(input, stock, log).read(input.open(CecInput.Part.STOMACHS, log)));
        Optional<AgeTable> rations = problems.attempt(this::rations);
        problems.throwIfAny();
        Prey prey = diets.orElseThrow().prey();
        Food food = Food.of(prey, rations.orElseThrow());
        for (Map.Entry<String, AgeTable> share : diets.orElseThrow().shares().entrySet()) {
            food = food.withDiet(share.getKey(), share.getValue());
        }
        if (settings.mode().usesSuitabilities()) {
            for (Map.Entry<String, AgeTable> biomass : biomass(prey, settings).entrySet()) {
                food = food.withBiomass(biomass.getKey(), biomass.getValue());
            }
        }
        if (input.file(CecInput.Part.OVERLAP).isPresent()) {
            List<String> names = new ArrayList<>(prey.names().subList(0, prey.count() - 1));
            names.add(prey.species());
            Map<String, AgeTable> overlap = byPrey(CecInput.Part.OVERLAP, OVERLAP, List.of(prey.species()), names);
            // The species first, so that the overlap of a single prey age takes its place.
            for (String name : Stream.concat(Stream.of(prey.species()), names.stream())
                    .distinct()
                    .toList()) {
                AgeTable table = overlap.get(name);
                food = table == null ? food : food.withOverlap(name, table);
            }
        }
        return food;
    }

    private AgeTable rations() {
        Records records = input.open(CecInput.Part.RATIONS, log)
                .records(List.of(Key.YEAR, Key.AGE, Key.SEASON), Optional.empty(), List.of(RATION));
        if (!records.has(Key.SEASON) && stock.seasons() > 1) {
            String noun = Seasons.noun(stock.seasons());
            throw new InputException(records.name() + " has no column for the " + noun + ". Give a ration per " + noun
                    + " for each " + noun + ".");
        }
        return records.within(stock, log).table(0, stock.years(), stock.seasons(), stock.ages());
    }

    /** A table of outside prey may hold other food too, in place of a file of its own. */
    private Map<String, AgeTable> biomass(Prey prey, CannibalismSettings settings) {
        Map<String, AgeTable> biomass = new LinkedHashMap<>();
        List<String> names = prey.names().subList(prey.ages().size(), prey.count());
        boolean named =
                settings.outsidePrey() != OutsidePrey.NONE && !prey.outside().isEmpty();
        boolean other = settings.totalFood().isEmpty();
        boolean ownFile = input.file(CecInput.Part.OTHER_FOOD).isPresent();
        if (named
                || (other && !ownFile && input.file(CecInput.Part.OUTSIDE_PREY).isPresent())) {
            biomass.putAll(byPrey(CecInput.Part.OUTSIDE_PREY, BIOMASS, prey.outside(), names));
        }
        for (String name : named ? prey.outside() : List.<String>of()) {
            if (!biomass.containsKey(name)) {
                throw new InputException(input.file(CecInput.Part.OUTSIDE_PREY).orElseThrow() + " has no biomass of "
                        + Words.quote(name) + ", a prey in the stomachs. Add its rows, or correct the name.");
            }
        }
        if (other && (ownFile || !biomass.containsKey(Prey.OTHER))) {
            if (biomass.containsKey(Prey.OTHER)) {
                throw InputException.about(
                        "other-food",
                        "is given, and the table of outside prey holds other food too." + " Remove one of the two.");
            }
            List<String> only = List.of(Prey.OTHER);
            biomass.putAll(byPrey(CecInput.Part.OTHER_FOOD, BIOMASS, only, only));
        }
        return biomass;
    }

    /**
     * Values by year and season.
     *
     * @param columns the prey whose values stand in a CEC record
     * @param names the prey that a table may name
     */
    private Map<String, AgeTable> byPrey(CecInput.Part part, Field value, List<String> columns, List<String> names) {
        Source source = input.open(part, log);
        Map<String, AgeTable> tables = new LinkedHashMap<>();
        if (source instanceof TableFile file) {
            InputTable table = file.table(BY_SEASON, Optional.empty(), List.of(TableFile.PREY, value));
            Optional<String> only = columns.size() == 1 ? Optional.of(columns.get(0)) : Optional.empty();
            PreyNames.match(TableFile.byPrey(table, BY_SEASON, value, only), names)
                    .forEach((name, records) -> tables.put(name, table(records, 0)));
        } else {
            List<Field> values = columns.size() == 1
                    ? List.of(value)
                    : columns.stream().map(Field::named).toList();
            Records records = source.records(BY_SEASON, Optional.empty(), values);
            for (int i = 0; i < columns.size(); i++) {
                tables.put(columns.get(i), table(records, i));
            }
        }
        return tables;
    }

    private AgeTable table(Records records, int column) {
        if (!records.has(Key.SEASON) && stock.seasons() > 1) {
            String noun = Seasons.noun(stock.seasons());
            log.note(records.name() + " has no " + noun + " column, so each value holds for all " + noun
                    + "s of its year.");
        }
        return records.within(stock, log).table(column, stock.years(), stock.seasons(), NO_AGE);
    }
}
