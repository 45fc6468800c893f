package org.skrei.formats.cluster.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.internal.Words;

/** The Kth of N consecutive shares of the runs, from 1. */
public record Shard(int number, int count) {
    public static final int MOST = 100_000;

    private static final Pattern TEXT = Pattern.compile("\\s*(\\d{1,9})\\s*/\\s*(\\d{1,9})\\s*");

    public Shard {
        if (number < 1 || number > count || count > MOST) {
            throw InputException.about(
                    "shard",
                    "is " + number + "/" + count + ". Give K/N with K from 1 to N, and N at most " + Words.whole(MOST)
                            + ".");
        }
    }

    public static Shard parse(String text) {
        Matcher parts = TEXT.matcher(text);
        if (!parts.matches()) {
            throw InputException.about(
                    "shard", "is " + Words.quote(text) + ". Give K/N, such as 2/8 for the second of eight.");
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    /** Its share of the runs 0 to total − 1. The shares differ by at most one run. */
    public Range of(int total) {
        if (count > total) {
            throw InputException.about(
                    "shard",
                    "asks for " + count + " shards, but all rules together have " + total + " runs. Give fewer.");
        }
        return new Range((int) ((number - 1L) * total / count), (int) ((long) number * total / count) - 1);
    }

    @Override
    public String toString() {
        return number + "/" + count;
    }
}
