package org.skrei.formats.lowestoft.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.skrei.InputException;
import org.skrei.Limit;
import org.skrei.Range;
import org.skrei.formats.internal.FreeFormat;
import org.skrei.formats.internal.ReadLog;
import org.skrei.internal.Words;

/** A Lowestoft file, read from the top. Blank lines and what follows a # are passed over. */
final class Lines {
    /** The values of one row, the line on which it starts, and what stands beyond the declared values. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record Row(double[] values, int line, int surplus) {}

    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,\\d");
    private static final Pattern BLANK_BETWEEN_NUMBERS = Pattern.compile("\\d\\s++[-.\\d]");

    private final Path file;
    private final List<String> lines;
    private int line = 1;

    // The line that was split last, since most are looked at before they are read.
    private int splitIndex = -1;
    private List<String> split = List.of();

    /** Starts below the title. */
    Lines(Path file, ReadLog log) {
        this.file = file;
        this.lines = log.lines(file);
    }

    Path file() {
        return file;
    }

    String title() {
        return lines.isEmpty() ? "" : tidy(lines.get(0));
    }

    String place() {
        return file + " line " + Math.max(1, Math.min(line, lines.size()));
    }

    InputException problem(String text) {
        return new InputException(place() + ": " + text);
    }

    /** The next line that holds anything, as free text. */
    String text(String what) {
        while (line < lines.size()) {
            String text = tidy(lines.get(line++));
            if (!text.isEmpty() && !isCommentAboveText(text)) {
                return text;
            }
        }
        throw ended(what);
    }

    /** "#1 trawl" above a line of years is the name of a fleet. */
    private boolean isCommentAboveText(String text) {
        int here = line;
        boolean isComment = text.startsWith("#") && !(hasMore() && isYears(line));
        // Further comments were passed with it, so that a long run of them is read once.
        line = isComment ? line : here;
        return isComment;
    }

    /** Passes the second line, which SAM does not read. It may be blank or absent. */
    Lines skipCodes() {
        if (line < lines.size()
                && !isYears(line)
                && !(line + 1 < lines.size() && isName(line) && isYears(line + 1) && SamNames.isSurveyFile(file))) {
            line++;
        }
        return this;
    }

    /** The number on the second line, if that is where reading stands. */
    OptionalDouble code() {
        return line < lines.size() && !fieldsAt(line).isEmpty()
                ? FreeFormat.number(fieldsAt(line).get(0))
                : OptionalDouble.empty();
    }

    /** Whether a name and a line of two years come next. */
    boolean startsFleet() {
        int here = line;
        boolean starts = hasMore();
        if (starts && !isYears(line)) {
            line++;
            starts = hasMore() && isYears(line);
        }
        line = here;
        return starts;
    }

    private boolean isName(int index) {
        return !fieldsAt(index).stream().allMatch(Lines::isValue);
    }

    private boolean isYears(int index) {
        List<String> fields = fieldsAt(index);
        return fields.size() == 2 && fields.stream().allMatch(field -> field.matches("[12]\\d{3}"));
    }

    /** The first fields of the next line as whole numbers. */
    int[] wholeNumbers(int count, String what) {
        double[] values = numbers(count, what);
        if (Arrays.stream(values).anyMatch(value -> value != Math.rint(value) || Math.abs(value) > Integer.MAX_VALUE)) {
            throw unexpected(what);
        }
        return Arrays.stream(values).mapToInt(value -> (int) value).toArray();
    }

    /** The first fields of the next line as numbers. */
    double[] numbers(int count, String what) {
        List<String> fields = nextFields(what);
        if (fields.size() < count) {
            throw unexpected(what);
        }
        return fields.stream()
                .limit(count)
                .mapToDouble(field -> FreeFormat.number(field).orElseThrow(() -> unexpected(what)))
                .toArray();
    }

    /** A first and a last year or age, within a limit on their number. */
    Range range(String what, Limit limit) {
        int[] ends = wholeNumbers(2, "the first and last " + what);
        limit.check((long) ends[1] - ends[0] + 1, place());
        if (ends[0] > ends[1] || ends[0] < -1 || ends[1] > 9999) {
            throw problem("the " + what + "s run from " + ends[0] + " to " + ends[1]
                    + ". Give the first and then the last, up to 9999.");
        }
        return new Range(ends[0], ends[1]);
    }

    /** A row of so many values. It may be wrapped over several lines, if the last of them ends with it. */
    Row row(int count, String what) {
        double[] values = new double[count];
        List<String> fields = nextFields(what);
        int first = line;
        int filled = 0;
        while (true) {
            refuseDecimalCommas(count);
            for (String field : fields.subList(0, Math.min(fields.size(), count - filled))) {
                values[filled++] = value(field, what);
            }
            if (filled == count) {
                return new Row(
                        values,
                        first,
                        line == first
                                ? (int) fields.stream()
                                        .skip(count)
                                        .filter(Lines::isValue)
                                        .count()
                                : 0);
            }
            fields = hasMore() ? nextFields(what) : List.of();
            if (fields.isEmpty() || filled + fields.size() > count) {
                throw new InputException(
                        file + " line " + first + ": " + what + " has " + filled + " values, but the header declares "
                                + count + ". Add the missing ones (NA for no value), or correct the header.");
            }
        }
    }

    /**
     * Values beyond the declared ones are common and harmless when every row has as many. In only some rows they
     * mean a stray value or a split number, which shifts the ages.
     */
    void accountForSurplus(List<Row> rows, ReadLog log) {
        Map<Integer, Long> frequency =
                rows.stream().collect(Collectors.groupingBy(Row::surplus, TreeMap::new, Collectors.counting()));
        int usual = Collections.max(frequency.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        for (Row row : rows) {
            if (row.surplus() != usual) {
                throw new InputException(
                        file + " line " + row.line() + ": this row has " + (row.values().length + row.surplus())
                                + " values, and most others " + (row.values().length + usual)
                                + ". Look for a stray or missing value, or a number split in two.");
            }
        }
        if (usual > 0) {
            log.note(file + ": the rows from line " + rows.get(0).line() + " have " + Words.count(usual, "value")
                    + " more than the header declares. The surplus on the right is not used.");
        }
    }

    /** Whether the next line holds only values, and so continues the data. Free text may follow the last row. */
    boolean hasFurtherValues() {
        return hasMore() && fieldsAt(line).stream().allMatch(Lines::isValue);
    }

    boolean hasMore() {
        while (line < lines.size() && fieldsAt(line).isEmpty()) {
            line++;
        }
        return line < lines.size();
    }

    int lineNumber() {
        return line;
    }

    private List<String> nextFields(String what) {
        if (!hasMore()) {
            throw ended(what);
        }
        return fieldsAt(line++);
    }

    private List<String> fieldsAt(int index) {
        if (index != splitIndex) {
            split = FreeFormat.fields(withoutComment(index));
            splitIndex = index;
        }
        return split;
    }

    private String withoutComment(int index) {
        String text = lines.get(index);
        return text.indexOf('#') < 0 ? text : text.substring(0, text.indexOf('#'));
    }

    private void refuseDecimalCommas(int count) {
        String text = withoutComment(line - 1);
        if (DECIMAL_COMMA.matcher(text).find()
                && (count == 1 || BLANK_BETWEEN_NUMBERS.matcher(text).find())) {
            throw problem(Words.quote(text.strip())
                    + " seems to have commas inside its numbers. Write decimal points, and no separator of thousands.");
        }
    }

    private double value(String field, String what) {
        if (isMissing(field)) {
            return Double.NaN;
        }
        return FreeFormat.number(field)
                .orElseThrow(() -> problem(Words.quote(field) + " in " + what
                        + " is not a number. Correct it, or write NA for no value."));
    }

    private static boolean isMissing(String field) {
        return field.isEmpty() || field.equalsIgnoreCase("NA");
    }

    private static boolean isValue(String field) {
        return isMissing(field) || FreeFormat.number(field).isPresent();
    }

    private InputException unexpected(String what) {
        return problem(Words.quote(lines.get(line - 1).strip()) + " stands where a Lowestoft file has " + what
                + ". Check the lines of the header.");
    }

    private InputException ended(String what) {
        return problem("the file ends before " + what + ". Add what is missing, or correct the header.");
    }

    /** Text without the quotes, and the empty cells, that a spreadsheet leaves around it. */
    private static String tidy(String text) {
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == ',' || Character.isWhitespace(text.charAt(end - 1)))) {
            end--;
        }
        String inner = text.substring(0, end).strip().replace('\t', ' ');
        return inner.length() > 1 && inner.startsWith("\"") && inner.endsWith("\"")
                ? inner.substring(1, inner.length() - 1)
                : inner;
    }
}
