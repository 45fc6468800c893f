package org.skrei.report.papers;

/** Why a computed value is not the printed one: in a few words for a table, and in full. */
enum Discrepancy {
    DIGITS("rounded in print", "The paper prints fewer digits."),
    CUT_OFF(
            "cut off in print",
            "The last digit of c₁ was cut off and not rounded; the printed c₂ is twice the full value."),
    ROUNDED_INPUTS(
            "inputs rounded in print",
            "Skrei starts from the printed parameters and data, which are rounded; the authors had more digits."),
    OTHER_DATA(
            "not the fit of Table 1",
            "The printed parameters do not minimise either sum of squares on the printed data, and the Durbin-Watson "
                    + "statistics at those parameters differ too. The paper's figures run to 1993 and its table to "
                    + "1990, so it was probably fitted to a longer series."),
    FLAT_OPTIMUM(
            "search stopped just short",
            "The minimum lies in a flat valley. The printed parameters are within 1 % of it, and their sum of squares "
                    + "is higher only in the sixth digit."),
    EQUATION_11(
            "equation 11 is misprinted",
            "Equation 11 sums the errors of total biomass, but the printed parameters and sum of squares come from "
                    + "summing the errors of the mature and the immature separately."),
    COST_RULE(
            "text describes another rule",
            "The text says that costs were set to make the mean rent zero, but the printed cost is the one that "
                    + "minimises the squared yearly rents."),
    OPEN_ACCESS(
            "printed for another cost",
            "The open-access row does not follow from the printed c₁ of 7.55, but from the 8.28 that makes the mean "
                    + "rent zero."),
    MEAN_RENT(
            "source not found",
            "The printed mean rent is not the mean of the yearly rents, nor the rent at the mean stock and fishing."),
    SIGN(
            "sign reversed in print",
            "Every sign in Table 5 is reversed: cheaper selection must raise the rent, not lower it. The middle block, "
                    + "headed 0.5, is for δ = 0.05."),
    SIGN_AND_DIGIT(
            "sign reversed, and a misprint",
            "Besides the reversed sign, one 2.3 in Table 5 should be 2.9, and one 1.2 should be 1.3."),
    THREE_TIMES(
            "three times, not twice", "With c₂ = 2·c₁, the unit cost at α = 0 is c₁ + c₂, which is three times c₁."),
    ALPHA_RANGE(
            "Table 1 goes higher",
            "The text has α between 0.3 and 0.6, but in Table 1 it is above 0.6 in 19 of the 55 years."),
    UNEXPLAINED(
            "cause not established",
            "The printed biomasses look like rounded shares of K. That rounding is too small to explain the "
                    + "differences, and their cause is not established."),
    A_YEAR_APART(
            "crosses a year apart",
            "The printed and computed paths differ by a few per cent. For two slopes that moves the crossing of the "
                    + "limit by a year, and with it the biomass at recovery.");

    private final String brief;
    private final String explanation;

    Discrepancy(String brief, String explanation) {
        this.brief = brief;
        this.explanation = explanation;
    }

    String brief() {
        return brief;
    }

    String explanation() {
        return explanation;
    }
}
