package org.skrei.optimisation;

import java.util.Arrays;

/**
 * Recruitment year by year, with the corner of the segmented curve rounded for a search by gradients. The best path
 * often runs along that corner. In place of min(S, b) stands
 *
 * <pre>
 * min over 0 ≤ ν ≤ 1 of   b + ν·(S − b) + ε·b·(ν − μ)²/2
 * </pre>
 *
 * whose slope is ν. Between rounds of the search μ becomes ν. This is the method of multipliers: once μ stops moving,
 * value and optimum are those of the sharp corner, without ε having to reach zero.
 */
final class RecruitmentCorner {
    private static final double FIRST_WIDTH = 0.2;
    private static final double LEAST_WIDTH = 1e-6;

    private final Bioeconomy economy;
    private final double[] centres;
    private final double[] shares;
    private double width;

    private RecruitmentCorner(Bioeconomy economy, int years, double width) {
        this.economy = economy;
        this.width = width;
        centres = new double[years];
        Arrays.fill(centres, 0.5);
        shares = centres.clone();
    }

    static RecruitmentCorner sharp(Bioeconomy economy, int years) {
        return new RecruitmentCorner(economy, years, 0);
    }

    static RecruitmentCorner rounded(Bioeconomy economy, int years) {
        return new RecruitmentCorner(economy, years, economy.hasBreakpoint() ? FIRST_WIDTH : 0);
    }

    double recruits(int year, double ssb) {
        double exact = economy.recruitment().at(ssb);
        if (width == 0) {
            return exact;
        }
        double b = economy.recruitment().b();
        double share = Math.max(0, Math.min(1, centres[year] - (ssb - b) / (width * b)));
        shares[year] = share;
        double moved = share - centres[year];
        double rounded = b + share * (ssb - b) + width * b * moved * moved / 2;
        return exact + economy.recruitment().a() * (rounded - Math.min(ssb, b));
    }

    /** Of the recruits last asked for in that year. */
    double slope(int year, double ssb) {
        double exact = economy.recruitmentSlope(ssb);
        return width == 0
                ? exact
                : exact
                        + economy.recruitment().a()
                                * (shares[year] - (ssb <= economy.recruitment().b() ? 1 : 0));
    }

    /** How far the years last projected are from the sharp corner, as a share of b and by the years' weights. */
    double residual(double[] weights) {
        double largest = 0;
        for (int t = 0; t < shares.length; t++) {
            largest = Math.max(largest, Math.min(1, weights[t]) * width * Math.abs(shares[t] - centres[t]));
        }
        return largest;
    }

    void nextRound() {
        System.arraycopy(shares, 0, centres, 0, shares.length);
        width = width == 0 ? 0 : Math.max(LEAST_WIDTH, width / 3);
    }
}
