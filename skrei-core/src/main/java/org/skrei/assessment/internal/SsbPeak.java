package org.skrei.assessment.internal;

import java.util.Comparator;
import org.skrei.stock.AssessedStock;

/** The year of the largest spawning stock, against which the last is measured, and the last as a share of it. */
public record SsbPeak(int year, double lastShare) {
    public static SsbPeak of(AssessedStock stock) {
        int peak = stock.years().stream()
                .boxed()
                .max(Comparator.comparingDouble(stock::ssb))
                .orElseThrow();
        return new SsbPeak(peak, stock.ssb(stock.years().last()) / stock.ssb(peak));
    }
}
