package org.skrei.formats.sam;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.skrei.InputException;
import org.skrei.formats.internal.FreeFormat;
import org.skrei.formats.internal.ReadLog;
import org.skrei.internal.Words;
import org.skrei.statespace.Configuration;

/** One entry of a model.cfg: a line with $name, and the rows of values below it. */
final class Entry {
    /** One word or number, without its quotes. */
    record Value(String text, int line) {}

    private static final int LARGEST = 1_000_000;

    private final Path file;
    private final String name;
    private final int line;
    private final List<List<Value>> rows = new ArrayList<>();

    private Entry(Path file, String name, int line) {
        this.file = file;
        this.name = name;
        this.line = line;
    }

    /** The entries of a file by name, in its order. What follows a # is a comment. */
    static Map<String, Entry> readAll(Path file, ReadLog log) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        List<String> lines = log.lines(file);
        Entry open = null;
        for (int line = 1; line <= lines.size(); line++) {
            List<String> fields = FreeFormat.fields(lines.get(line - 1).split("#", 2)[0]);
            if (!fields.isEmpty() && fields.get(0).startsWith("$")) {
                open = new Entry(file, fields.get(0).substring(1), line);
                Entry earlier = entries.put(open.name, open);
                if (earlier != null) {
                    throw new InputException(open.place() + ": the entry " + Words.quote(open.name)
                            + " is also on line " + earlier.line + ". Keep one.");
                }
                fields = fields.subList(1, fields.size());
            }
            if (fields.isEmpty()) {
                continue;
            }
            if (open == null) {
                throw new InputException(file + " line " + line + ": "
                        + Words.quote(lines.get(line - 1).strip())
                        + " comes before the first entry. Start an entry with $name, or a comment with #.");
            }
            open.add(fields, line);
        }
        if (entries.isEmpty()) {
            throw new InputException(file + " has no entry, such as $keyLogFsta. Check that it is the right file.");
        }
        return entries;
    }

    private void add(List<String> fields, int at) {
        rows.add(fields.stream().map(field -> new Value(unquoted(field), at)).toList());
    }

    private static String unquoted(String field) {
        boolean quoted = field.length() > 1 && field.startsWith("\"") && field.endsWith("\"");
        return quoted ? field.substring(1, field.length() - 1) : field;
    }

    String name() {
        return name;
    }

    String place() {
        return file + " line " + line;
    }

    List<List<Value>> rows() {
        return rows;
    }

    List<Value> values() {
        return rows.stream().flatMap(List::stream).toList();
    }

    /** All values, which must be so many; {@code what} says what they are. */
    List<Value> values(int count, String what) {
        List<Value> values = values();
        if (values.size() != count) {
            throw problem("has " + Words.count(values.size(), "value") + ". Give " + count + ": " + what + ".");
        }
        return values;
    }

    /** So many rows of keys. Columns beyond those asked for are noted, if they hold any key. */
    int[][] keys(int count, String eachRow, int columns, ReadLog log) {
        if (rows.size() != count) {
            throw problem("has " + Words.count(rows.size(), "row") + ". Give " + count + ": " + eachRow + ".");
        }
        int[][] keys = new int[count][];
        for (int i = 0; i < count; i++) {
            List<Value> row = rows.get(i);
            if (row.size() < columns || row.size() != rows.get(0).size()) {
                throw problem(
                        row.get(0),
                        "has a row of " + Words.count(row.size(), "value") + ". Give " + columns + " in every row.");
            }
            if (row.stream().skip(columns).anyMatch(value -> key(value) >= 0)) {
                log.warn(place() + ": " + name + " has " + row.size() + " columns, and the model needs " + columns
                        + ". The keys on the right are not used.");
            }
            keys[i] = row.stream().limit(columns).mapToInt(this::key).toArray();
        }
        return keys;
    }

    int key(Value value) {
        if (value.text().equals("NA")) {
            return Configuration.NONE;
        }
        int key = whole(value);
        if (key < Configuration.NONE) {
            throw problem(value, "has the key " + key + ". Give a key from 0 up, or -1 for none.");
        }
        return key;
    }

    int whole(Value value) {
        double number = FreeFormat.number(value.text()).orElse(Double.NaN);
        if (number != Math.rint(number) || Math.abs(number) > LARGEST) {
            throw problem(value, "has " + Words.quote(value.text()) + ". Give a whole number below a million.");
        }
        return (int) number;
    }

    boolean flag(Value value) {
        int flag = whole(value);
        if (flag != 0 && flag != 1) {
            throw problem(value, "has " + flag + ". Give 0 or 1.");
        }
        return flag == 1;
    }

    InputException problem(String rest) {
        return new InputException(place() + ": " + name + " " + rest);
    }

    InputException problem(Value value, String rest) {
        return new InputException(file + " line " + value.line() + ": " + name + " " + rest);
    }
}
