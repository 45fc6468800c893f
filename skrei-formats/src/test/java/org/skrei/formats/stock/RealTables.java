package org.skrei.formats.stock;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.skrei.Range;
import org.skrei.stock.AgeTable;
import org.skrei.stock.BiomassSeries;
import org.skrei.stock.Quantity;
import org.skrei.stock.StockData;
import org.skrei.stock.Survey;
import org.skrei.stock.YearSeries;
import org.skrei.testing.CsvRow;
import org.skrei.testing.Shared;

/** The tables and surveys of a real stock of the reference data, as they were published. */
record RealTables(String name, Map<Quantity, AgeTable> tables, List<Survey> surveys) {
    /** Stocks that are not among those of ../shared/stocks, or are later assessments of them. */
    private static final List<String> MORE_LOWESTOFT = List.of(
            "sam/saithe-2025",
            "sam/nsher",
            "sam/nssher-weights",
            "sam/mackerel-tags",
            "field-files/survey-plus-group",
            "field-files/discards-ignored",
            "field-files/msy-at-median-recruitment");

    private static final Map<Quantity, String> TAF = Map.of(
            Quantity.CATCH_NUMBERS, "catage",
            Quantity.CATCH_WEIGHT, "wcatch",
            Quantity.STOCK_WEIGHT, "wstock",
            Quantity.NATURAL_MORTALITY, "natmort",
            Quantity.MATURITY, "maturity");

    static List<RealTables> all() throws IOException {
        List<RealTables> stocks = new ArrayList<>();
        for (Path folder : folders("stocks")) {
            if (Files.exists(folder.resolve("reference"))) {
                stocks.add(lowestoft(folder));
            }
        }
        MORE_LOWESTOFT.forEach(folder -> stocks.add(lowestoft(Shared.path(folder))));
        folders("published").forEach(folder -> stocks.add(taf(folder)));
        folders("eqsim").forEach(folder -> stocks.add(longTable(folder)));
        return stocks;
    }

    /** The series of total biomass, or else of spawning stock, with their catches. */
    static List<BiomassSeries> series() {
        return Stream.of("ices-stocks", "ram-stocks")
                .flatMap(source -> CsvRow.read(Shared.path("series/" + source + "/series.csv")).stream()
                        .collect(Collectors.groupingBy(
                                row -> row.text("stock"), LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream())
                .map(rows -> new BiomassSeries(
                        column(
                                rows,
                                rows.stream().anyMatch(row -> row.number("total_biomass") > 0)
                                        ? "total_biomass"
                                        : "ssb"),
                        column(rows, "catch")))
                .toList();
    }

    private static YearSeries column(List<CsvRow> rows, String name) {
        Map<Integer, Double> values =
                rows.stream().collect(Collectors.toMap(row -> row.integer("year"), row -> row.number(name)));
        return YearSeries.of(span(rows, "year"), year -> values.getOrDefault(year, Double.NaN));
    }

    private static List<Path> folders(String parent) throws IOException {
        try (Stream<Path> paths = Files.list(Shared.path(parent))) {
            return paths.filter(Files::isDirectory).sorted().toList();
        }
    }

    private static RealTables lowestoft(Path folder) {
        StockData data = StockFiles.read(
                        folder.endsWith("ple-western-channel") ? folder.resolve("PLE7EIND_C.DAT") : folder)
                .value();
        Map<Quantity, AgeTable> tables = new EnumMap<>(data.tables());
        tables.replaceAll((quantity, table) -> table.window(data.years(), table.ages()));
        return new RealTables(folder.getFileName().toString(), tables, data.surveys());
    }

    private static RealTables taf(Path folder) {
        Map<Quantity, AgeTable> tables = new EnumMap<>(Quantity.class);
        TAF.forEach((quantity, name) -> {
            if (Files.exists(folder.resolve(name + ".csv"))) {
                tables.put(quantity, wideTable(folder.resolve(name + ".csv")));
            }
        });
        return new RealTables(folder.getFileName().toString(), tables, List.of());
    }

    private static AgeTable wideTable(Path file) {
        List<CsvRow> rows = CsvRow.read(file);
        List<String> header = List.copyOf(rows.get(0).cells().keySet());
        return AgeTable.ofRows(
                rows.get(0).integer(header.get(0)),
                Integer.parseInt(header.get(1).replaceAll("\\D", "")),
                rows.stream()
                        .map(row ->
                                header.stream().skip(1).mapToDouble(row::number).toArray())
                        .toArray(double[][]::new));
    }

    private static RealTables longTable(Path folder) {
        List<CsvRow> rows = CsvRow.read(folder.resolve("stock.csv"));
        Map<List<Integer>, CsvRow> cells = rows.stream()
                .collect(
                        Collectors.toMap(row -> List.of(row.integer("year"), row.integer("age")), Function.identity()));
        Map<Quantity, AgeTable> tables = new EnumMap<>(Quantity.class);
        for (Quantity quantity : TAF.keySet()) {
            String column = quantity.name().toLowerCase(Locale.ROOT);
            tables.put(
                    quantity,
                    AgeTable.of(
                            span(rows, "year"),
                            span(rows, "age"),
                            (year, age) -> cells.get(List.of(year, age)).number(column)));
        }
        return new RealTables(folder.getFileName().toString(), tables, List.of());
    }

    private static Range span(List<CsvRow> rows, String column) {
        return new Range(rows.get(0).integer(column), rows.get(rows.size() - 1).integer(column));
    }
}
