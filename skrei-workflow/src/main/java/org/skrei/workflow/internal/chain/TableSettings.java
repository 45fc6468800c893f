package org.skrei.workflow.internal.chain;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import org.skrei.formats.lowestoft.Lowestoft;
import org.skrei.formats.table.DecimalMark;
import org.skrei.formats.table.Delimiter;
import org.skrei.formats.table.TableFormat;
import org.skrei.internal.Words;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;
import org.skrei.workflow.internal.settings.ValueType;

/** How CSV files and workbooks are read, for every step that reads them. */
public final class TableSettings {
    private static final Setting<String> SHEET = Setting.text(
            "sheet", "NAME", "The sheet of a workbook, by name or number. Default: the first with the right headers.");
    private static final Setting<String> DELIMITER = Setting.text(
            "delimiter",
            "KIND",
            "What separates the cells: comma, semicolon, tab, bar or space. Default: found from the file.");
    private static final Setting<String> DECIMAL = Setting.text(
            "decimal", "MARK", "The decimal mark, point or comma, where numbers such as 1,234 leave it open.");
    private static final Setting<Map<String, String>> COLUMN = Setting.of(
            "column",
            "NAME=HEADER",
            ValueType.textPairs(),
            "Read NAME from the column with this header, number or letter, as in catch=Yield, or for one file"
                    + " diet.csv:age=Group. May be repeated.");
    private static final Setting<String> STOCK =
            Setting.text("stock", "NAME", "The stock to take from a file that holds several.");
    private static final Setting<Map<String, String>> WHERE = Setting.of(
            "where",
            "HEADER=VALUE",
            ValueType.textPairs(),
            "Keep only the rows with this value, as in Purpose=Advice. May be repeated.");

    public static final SettingGroup GROUP =
            SettingGroup.of("Reading CSV files and workbooks", SHEET, DELIMITER, DECIMAL, COLUMN, STOCK, WHERE);

    private TableSettings() {}

    public static TableFormat format(Settings settings) {
        return settings.onto(TableFormat.defaults())
                .with(SHEET, TableFormat::withSheet)
                .with(STOCK, TableFormat::withStock)
                .with(DELIMITER, (format, name) -> format.withDelimiter(delimiter(name)))
                .with(DECIMAL, (format, name) -> format.withDecimal(decimal(name)))
                .with(
                        COLUMN,
                        (format, pairs) -> withEach(
                                format, pairs, (each, pair) -> each.withColumn(pair.getKey(), pair.getValue())))
                .with(
                        WHERE,
                        (format, pairs) -> withEach(
                                format, pairs, (each, pair) -> each.withFilter(pair.getKey(), pair.getValue())))
                .result();
    }

    private static TableFormat withEach(
            TableFormat start,
            Map<String, String> pairs,
            BiFunction<TableFormat, Map.Entry<String, String>, TableFormat> change) {
        TableFormat format = start;
        for (Map.Entry<String, String> pair : pairs.entrySet()) {
            format = change.apply(format, pair);
        }
        return format;
    }

    /** Objects to settings that met no table among the files that a step read. */
    static void checkUse(Settings settings, List<Path> read, Session session) {
        checkNamedFiles(settings, read);
        settings.firstGiven(GROUP.settings())
                .filter(setting -> read.stream().allMatch(Lowestoft::recognises))
                .ifPresent(setting -> session.warn(
                        setting + " has no effect: it is for CSV files and workbooks, and none was read."));
    }

    /** Refuses a column or filter for a file that was not read. */
    public static void checkNamedFiles(Settings settings, List<Path> read) {
        List<String> names = read.stream()
                .map(file -> String.valueOf(file.getFileName()))
                .distinct()
                .toList();
        for (String file : format(settings).namedFiles()) {
            if (!names.contains(file)) {
                throw (settings.has(COLUMN) ? COLUMN : WHERE)
                        .refusal((settings.has(COLUMN) && settings.has(WHERE) ? "or " + WHERE + " " : "")
                                + "names the file " + Words.quote(file) + ", which is not among those read: "
                                + Words.some(names) + ". Give its name without the folder.");
            }
        }
    }

    private static Delimiter delimiter(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "comma", "," -> Delimiter.COMMA;
            case "semicolon", ";" -> Delimiter.SEMICOLON;
            case "tab", "\t", "\\t" -> Delimiter.TAB;
            case "bar", "|" -> Delimiter.BAR;
            case "space", " " -> Delimiter.SPACE;
            default ->
                throw DELIMITER.refusal("is " + Words.quote(name) + ". Give comma, semicolon, tab, bar or space.");
        };
    }

    private static DecimalMark decimal(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "point", "dot", "." -> DecimalMark.POINT;
            case "comma", "," -> DecimalMark.COMMA;
            default -> throw DECIMAL.refusal("is " + Words.quote(name) + ". Give point or comma.");
        };
    }
}
