package org.skrei.report.papers;

import java.util.Locale;

/** A table of a paper, or the numbers in its text. */
enum PaperTable {
    EIDE_TABLE_2("Eide", "Table 2", "the fits of 1962-1990"),
    EIDE_TEXT("Eide", "text", "yield, selection and cannibalism"),
    EIDE_WIKAN_TABLE_2("Eide and Wikan", "Table 2", "the fit of 1946-2000"),
    EIDE_WIKAN_TABLE_3("Eide and Wikan", "Table 3", "costs, in billion NOK"),
    EIDE_WIKAN_TABLE_4("Eide and Wikan", "Table 4", "steady states, in million tonnes and billion NOK"),
    EIDE_WIKAN_TABLE_5("Eide and Wikan", "Table 5", "changes in per cent with the selection cost"),
    EIDE_WIKAN_TEXT("Eide and Wikan", "text", "selection and stability"),
    MAROTO_MORAN_TABLE_1("Maroto and Morán", "Table I", "Northern cod for each slope, in tonnes");

    private final String authors;
    private final String part;
    private final String subject;

    PaperTable(String authors, String part, String subject) {
        this.authors = authors;
        this.part = part;
        this.subject = subject;
    }

    String authors() {
        return authors;
    }

    String part() {
        return part;
    }

    String title() {
        return authors + ", " + part + ": " + subject;
    }

    String fileName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
