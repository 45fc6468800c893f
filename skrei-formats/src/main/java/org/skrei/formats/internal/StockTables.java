package org.skrei.formats.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Quantity;

/** What the readers and writers of a stock by age have in common. */
public final class StockTables {
    private StockTables() {}

    /** A survey index with its negative cells as missing. Only -1 is the usual code for that, so others get a warning. */
    public static AgeTable withoutNegatives(AgeTable index, String fleet, ReadLog log) {
        List<String> odd = new ArrayList<>();
        for (int year : index.years()) {
            for (int age : index.ages()) {
                if (index.get(year, age) < 0 && index.get(year, age) != -1) {
                    odd.add("age " + age + " in " + year);
                }
            }
        }
        if (!odd.isEmpty()) {
            log.warn("The fleet " + Words.quote(fleet) + " is negative at " + Words.some(odd)
                    + ". That is taken as missing.");
        }
        return AgeTable.of(
                        index.years(),
                        index.ages(),
                        (year, age) -> index.get(year, age) < 0 ? Double.NaN : index.get(year, age))
                .from(index.origin())
                .withPlusGroup(index.statesPlusGroup());
    }

    /** The name of a quantity's table in the ICES Transparent Assessment Framework. */
    public static String tafName(Quantity quantity) {
        return Part.of(quantity).names().get(0);
    }

    /** A stock without a title goes by the name of its file or folder. */
    public static String nameOf(Path input) {
        Path name = input.toAbsolutePath().normalize().getFileName();
        return name == null ? "Stock" : name.toString();
    }

    /** Whether the name is that of a table or a workbook, and not of the lock file of an open one. */
    public static boolean isTable(Path file) {
        return String.valueOf(file.getFileName()).matches("(?is)(?!~\\$).*\\.(csv|tsv|xlsx|xlsm|xls|ods)");
    }

    /** Names the files or sheets that look like input, but are no part of the stock. */
    public static void noteUnused(List<String> names, String place, ReadLog log) {
        if (!names.isEmpty()) {
            log.note(place + ": not read as a part of the stock: " + Words.list(names) + ".");
        }
    }

    /** The visible files of a folder, by name. */
    public static List<Path> filesIn(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(Files::isRegularFile)
                    .filter(file -> !file.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException(folder + " cannot be read: " + FileErrors.reason(e) + ". Check its permissions.");
        }
    }
}
