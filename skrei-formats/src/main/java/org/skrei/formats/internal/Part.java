package org.skrei.formats.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.skrei.stock.Quantity;

/** What one file, sheet or slot holds of a stock, with its names in TAF, SAM, the Lowestoft suite, FLR and plain words. */
public enum Part {
    CATCH_NUMBERS("catch numbers", "catage cn canum catchn catchnumbers catchnumber catchatage caa"),
    CATCH_WEIGHT("catch weights", "wcatch cw weca catchwt catchweight catchweights"),
    LANDED_NUMBERS("landed numbers", "latage ln lanum landingsn landingsnumbers landednumbers landingsatage"),
    LANDED_WEIGHT("landed weights", "wlandings lw weland wela landingswt landingsweight landingsweights landedweight"),
    DISCARDED_NUMBERS("discard numbers", "datage dn disnum discardsn discardnumbers discardsnumbers discardsatage"),
    DISCARDED_WEIGHT(
            "discard weights", "wdiscards dw wedis wedi discardswt discardweight discardweights discardsweight"),
    LANDED_SHARE("landed shares", "landfrac lf landedshare landedfraction landingfraction"),
    STOCK_WEIGHT("stock weights", "wstock sw west stockwt stockweight stockweights weightatage waa weights weight"),
    NATURAL_MORTALITY("natural mortality", "natmort nm natmor m naturalmortality"),
    MATURITY("maturity", "maturity mo matprop mat propmat ogive"),
    F_BEFORE_SPAWNING("F before spawning", "propf pf fprop harvestspwn fspawn"),
    M_BEFORE_SPAWNING("M before spawning", "propm pm mprop mspwn mspawn"),
    NUMBERS("stock numbers", "natage n stockn stocknumbers numbersatage naa ntable numbers"),
    FISHING_MORTALITY("fishing mortality", "fatage f harvest fishingmortality faa faytable"),
    CATCH("total catch", "catch caton catches"),
    LANDINGS("total landings", "landings la laton"),
    DISCARDS("total discards", "discards diston"),
    SSB("published SSB", "ssb summary"),
    FBAR("the ages of Fbar", "fbar"),
    TUNING("surveys", "");

    private final String label;
    private final String names;

    Part(String label, String names) {
        this.label = label;
        this.names = names;
    }

    /** Its name in a sentence. */
    public String label() {
        return label;
    }

    /** In lower case and without punctuation. The first is that of the ICES Transparent Assessment Framework. */
    public List<String> names() {
        return names.isEmpty() ? List.of() : List.of(names.split(" ", -1));
    }

    public static Part of(Quantity quantity) {
        return valueOf(quantity.name());
    }

    public Optional<Quantity> quantity() {
        return Arrays.stream(Quantity.values())
                .filter(quantity -> quantity.name().equals(name()))
                .findFirst();
    }

    /** Whether it is one value a year. */
    public boolean isYearly() {
        return compareTo(CATCH) >= 0 && this != TUNING;
    }

    /** The part that a table of this name holds if it is by age after all. */
    public Optional<Part> byAge() {
        return switch (this) {
            case CATCH -> Optional.of(CATCH_NUMBERS);
            case LANDINGS -> Optional.of(LANDED_NUMBERS);
            case DISCARDS -> Optional.of(DISCARDED_NUMBERS);
            default -> Optional.of(this).filter(part -> !part.isYearly());
        };
    }
}
