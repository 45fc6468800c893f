package org.skrei.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.skrei.Estimate;

/**
 * Figures for sentences and tiles, with no more digits than they can support. An estimate is rounded at the second
 * digit of its interval's width, and keeps two to four significant digits. Without an interval it keeps three.
 */
public final class Rounding {
    private static final int FEWEST_DIGITS = 2;
    private static final int USUAL_DIGITS = 3;
    private static final int MOST_DIGITS = 4;

    private Rounding() {}

    /** 539,300 is "539,000". */
    public static String text(double value) {
        return text(value, USUAL_DIGITS);
    }

    /** "539,000 t"; the unit may be empty. */
    public static String text(double value, String unit) {
        return withUnit(text(value), unit);
    }

    /** 539,300 in an interval of 412,000 to 718,000 is "540,000". */
    public static String text(Estimate estimate) {
        return text(estimate.value(), digits(estimate.value(), estimate));
    }

    public static String text(Estimate estimate, String unit) {
        return withUnit(text(estimate), unit);
    }

    /** A value that stands beside an estimate, rounded alike so that rounding cannot reverse their order. */
    public static String like(Estimate estimate, double value) {
        return text(value, digits(value, estimate));
    }

    /** "410,000 to 720,000 t", or "410,000 t or more" if it is open; empty without an interval. */
    public static String interval(Estimate estimate, String unit) {
        if (!estimate.hasInterval()) {
            return "";
        }
        String low = text(estimate.low(), digits(estimate.low(), estimate));
        return Double.isInfinite(estimate.high())
                ? withUnit(low, unit) + " or more"
                : low + " to " + withUnit(text(estimate.high(), digits(estimate.high(), estimate)), unit);
    }

    /** "540,000 t (95 % interval: 410,000 to 720,000)", or the value alone without an interval. */
    public static String withInterval(Estimate estimate, String unit) {
        return text(estimate, unit)
                + (estimate.hasInterval() ? " (95 % interval: " + interval(estimate, "") + ")" : "");
    }

    private static int digits(double value, Estimate estimate) {
        double width = estimate.high() - estimate.low();
        if (!(width > 0)) {
            return USUAL_DIGITS;
        }
        double digits = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(width)) + 2;
        return (int) Math.max(FEWEST_DIGITS, Math.min(MOST_DIGITS, digits));
    }

    private static String text(double value, int digits) {
        double size = Math.abs(value);
        if (size >= 1e12 && Double.isFinite(size)) {
            return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value).replace("e+", "e");
        }
        if (!(size >= 1e-5 && Double.isFinite(size))) {
            return Words.significant(value, digits);
        }
        BigDecimal rounded = new BigDecimal(Words.significant(value, digits));
        return Math.abs(rounded.doubleValue()) >= 1000
                ? Words.whole(rounded.longValue())
                : rounded.setScale(
                                Math.max(0, rounded.scale() + digits - rounded.precision()), RoundingMode.UNNECESSARY)
                        .toPlainString();
    }

    private static String withUnit(String number, String unit) {
        return (number + " " + unit).strip();
    }
}
