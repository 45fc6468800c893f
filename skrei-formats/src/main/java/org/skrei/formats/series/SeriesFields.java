package org.skrei.formats.series;

import java.util.List;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.formats.series.internal.RelativeIndex;
import org.skrei.formats.table.Field;
import org.skrei.formats.table.TableFormat;
import org.skrei.internal.Words;

/** The columns of a series, by the names that ICES, RAM Legacy, NOAA and Skrei itself give them. */
final class SeriesFields {
    static final Field MATURE =
            Field.named("mature", "mature biomass", "biomass mature", "mature stock", "adult biomass", "adults");
    static final Field IMMATURE = Field.named(
            "immature", "immature biomass", "biomass immature", "immature stock", "juvenile biomass", "juveniles");
    static final Field MATURE_CATCH =
            Field.named("catch_mature", "mature catch", "catch of mature", "catches mature", "mature catches");
    static final Field IMMATURE_CATCH = Field.named(
            "catch_immature", "immature catch", "catch of immature", "catches immature", "immature catches");
    static final Field TOTAL = Field.named(
            "total_biomass",
            "TBiomass",
            "TSB",
            "total stock biomass",
            "biomass total",
            "TotBio",
            "TBbest",
            "TB",
            "stock biomass",
            "biomass",
            "biomasse",
            "biomasa");
    static final Field SSB =
            Field.named("ssb", "spawning stock biomass", "spawning biomass", "spawning stock", "TotSpBio", "StockSize");
    static final Field CATCH = Field.named(
            "catch",
            "catches",
            "total catch",
            "total catches",
            "catch total",
            "catches total",
            "TCbest",
            "TC",
            "yield",
            "fangst",
            "captures",
            "capturas",
            "removals",
            "total removals");
    static final Field LANDINGS = Field.named("landings", "total landings", "landings total", "landing", "TL");
    static final Field DISCARDS = Field.named("discards", "total discards");

    // An ICES download describes its columns in further columns, one of them misspelt.
    static final Field SSB_MEANING = Field.named("StockSizeDescription");
    static final Field SSB_UNIT = Field.named("StockSizeUnits");
    static final Field TOTAL_UNIT = Field.named("TotalBiomassUnits");
    static final Field CATCH_UNIT = Field.named("CatchesLandingsUnits", "CatchesLadingsUnits");
    static final Field UNIT = Field.named("unit", "units");

    /** Those that hold biomass or catch. */
    static final List<Field> AMOUNTS =
            List.of(TOTAL, SSB, MATURE, IMMATURE, CATCH, LANDINGS, DISCARDS, MATURE_CATCH, IMMATURE_CATCH);

    private SeriesFields() {}

    static Field[] all() {
        return Stream.of(
                        List.of(Field.YEAR),
                        AMOUNTS,
                        List.of(SSB_MEANING, SSB_UNIT, TOTAL_UNIT, CATCH_UNIT, UNIT, RelativeIndex.FIELD))
                .flatMap(List::stream)
                .toArray(Field[]::new);
    }

    /** Refuses a misspelt {@code --column}, which would otherwise leave another column in use. */
    static void checkNames(TableFormat format) {
        for (String name : format.columns().keySet()) {
            if (!name.equalsIgnoreCase("stock") && Stream.of(all()).noneMatch(field -> field.isCalled(name))) {
                throw InputException.about(
                        "column",
                        Words.quote(name) + " is not a column of a series. Give one of year, stock, "
                                + Words.list(AMOUNTS) + ".");
            }
        }
    }
}
