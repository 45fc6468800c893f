package org.skrei.formats.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.skrei.Limit;

/** Records as Fortran's list-directed input takes them, for Lowestoft and CEC files. */
public final class FreeFormat {
    private static final Pattern SEPARATOR = Pattern.compile("[\\s\\u00A0]*+,[\\s\\u00A0]*+|[\\s\\u00A0]++");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eEdD][+-]?\\d++)?");

    private FreeFormat() {}

    /** The fields of a line, separated by blanks, tabs or commas. Two commas in a row hold an empty field. */
    public static List<String> fields(String line) {
        String text = line.strip();
        if (text.isEmpty()) {
            return List.of();
        }
        List<String> fields = Arrays.asList(SEPARATOR.split(text, (int) Limit.COLUMNS.most()));
        int end = fields.size();
        while (end > 0 && fields.get(end - 1).isEmpty()) {
            end--;
        }
        return fields.subList(0, end);
    }

    /** The finite number in a field, with an E or D exponent or none; empty if the field is anything else. */
    public static OptionalDouble number(String field) {
        if (!NUMBER.matcher(field).matches()) {
            return OptionalDouble.empty();
        }
        double value = Double.parseDouble(field.replace('D', 'e').replace('d', 'e'));
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
