package org.skrei.formats.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.skrei.internal.Words;

/** A column of a {@link InputTable}. */
public final class Column {
    private static final Pattern AGE =
            Pattern.compile("(?i)(?:ages?|[ax])?[ _.]?(\\d{1,3}) ?(\\+|\\.|[ _]?plus|\\+ ?gp)?");

    private final int index;
    private final List<String> labels;
    private final List<String> spellings;
    private final String unit;
    private final String stock;
    private final String place;

    /**
     * @param labels its own cells in the header rows
     * @param spellings what it may be called, from the fullest
     * @param stock the stock named above it where stocks stand side by side, or empty
     * @param place where it stands in the file, such as "column 7"
     */
    Column(int index, List<String> labels, List<String> spellings, String unit, String stock, String place) {
        this.place = place;
        this.index = index;
        this.labels = labels;
        this.spellings = spellings;
        this.unit = unit;
        this.stock = stock;
    }

    /** Its place in the file, from 1. */
    public int number() {
        return index + 1;
    }

    /** Its header, with several header rows joined by blanks; empty if it has none. */
    public String header() {
        return String.join(" ", labels);
    }

    /** The unit that the header states. */
    public Optional<String> unit() {
        return unit.isEmpty() ? Optional.empty() : Optional.of(unit);
    }

    /** The age that heads the column, as in 3, 15+, Age 3 or R's X3. */
    public OptionalInt age() {
        return ageLabel()
                .map(found -> OptionalInt.of(Integer.parseInt(found.group(1))))
                .orElse(OptionalInt.empty());
    }

    /** Whether the header is an age marked as a plus group. */
    public boolean isPlusGroup() {
        return ageLabel().filter(found -> found.group(2) != null).isPresent();
    }

    private Optional<Matcher> ageLabel() {
        return labels.stream().map(AGE::matcher).filter(Matcher::matches).findFirst();
    }

    int index() {
        return index;
    }

    List<String> labels() {
        return labels;
    }

    List<String> spellings() {
        return spellings;
    }

    String stock() {
        return stock;
    }

    /** Whether this is its number, or its letters in a spreadsheet: A, Z, AA. */
    boolean isAt(String position) {
        StringBuilder letters = new StringBuilder();
        for (int rest = number(); rest > 0; rest = (rest - 1) / 26) {
            letters.insert(0, (char) ('A' + (rest - 1) % 26));
        }
        return letters.toString().equalsIgnoreCase(position)
                || Integer.toString(number()).equals(position);
    }

    /** As messages name it: 'SSB' (column 7). */
    @Override
    public String toString() {
        return labels.isEmpty() ? place : Words.quote(header()) + " (" + place + ")";
    }
}
