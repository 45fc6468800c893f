package org.skrei.formats.series.internal;

import java.util.Optional;
import org.skrei.InputException;
import org.skrei.formats.table.Field;
import org.skrei.formats.table.InputTable;

/** A catch rate or a survey index by year. It is proportional to the biomass at best, so it cannot stand in for it. */
public final class RelativeIndex {
    /** Looked for only to say that it is no biomass. */
    public static final Field FIELD =
            Field.named("cpue", "lpue", "index", "survey index", "abundance index", "biomass index", "catch rate");

    private RelativeIndex() {}

    /** Whether a header or the name of the file says so, in a table that has no biomass. */
    public static boolean isIn(InputTable table) {
        String file = table.name()
                .substring(Math.max(table.name().lastIndexOf('/'), table.name().lastIndexOf('\\')) + 1);
        return file.matches("(?is).*([cl]pue|index|indices).*")
                || table.columns().stream()
                        .anyMatch(column -> table.fieldOf(column).equals(Optional.of(FIELD)));
    }

    public static InputException refusal(InputTable table) {
        return new InputException(table.name() + " holds a relative index, such as a catch rate, and no biomass."
                + " Skrei has no model for a relative index yet.");
    }
}
