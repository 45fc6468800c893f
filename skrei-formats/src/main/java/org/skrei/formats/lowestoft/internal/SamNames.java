package org.skrei.formats.lowestoft.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.skrei.InputException;
import org.skrei.formats.internal.Part;
import org.skrei.internal.Words;

/** SAM's names for its files, such as cn.dat, with whatever the folder puts before and after them all. */
record SamNames(String prefix, String suffix) {
    private static final Pattern CATCH = Pattern.compile("((?:.*[-_. ])?)cn((?:[-_. ].*)?)\\.dat");
    private static final SamNames BARE = new SamNames("", "");

    /** The names of a folder that has SAM's file of catch numbers. */
    static Optional<SamNames> of(List<Path> files) {
        List<SamNames> found = candidates(files);
        if (found.size() > 1 && !found.contains(BARE)) {
            throw new InputException(FileSet.folderOf(files.get(0)) + " has several files of catch numbers: "
                    + Words.some(found.stream()
                            .map(names -> names.of(Part.CATCH_NUMBERS))
                            .toList())
                    + ". If they are the fleets of one stock, set `method` to state-space, or add them up in cn.dat."
                    + " Otherwise keep one stock in a folder.");
        }
        return found.contains(BARE) ? Optional.of(BARE) : found.stream().findFirst();
    }

    static List<SamNames> candidates(List<Path> files) {
        return files.stream()
                .map(file -> CATCH.matcher(lowerCase(file)))
                .filter(Matcher::matches)
                .map(name -> new SamNames(name.group(1), name.group(2)))
                .toList();
    }

    static boolean hasBareCatch(List<Path> files) {
        return candidates(files).contains(BARE);
    }

    /** Whether this is SAM's file of surveys, in which the second line does not count. */
    static boolean isSurveyFile(Path file) {
        return lowerCase(file).matches("(.*[-_. ])?survey([-_. ].*)?\\.dat");
    }

    /** Whether the file has the name of one of SAM's tables. */
    static boolean isTable(Path file) {
        return lowerCase(file).matches("(.*[-_. ])?(cn|cw|sw|nm|mo|pf|pm|lf|lw|dw)([-_. ].*)?\\.dat");
    }

    /** Empty for a part that SAM has no name for. */
    static String bare(Part part) {
        return switch (part) {
            case CATCH_NUMBERS -> "cn";
            case CATCH_WEIGHT -> "cw";
            case LANDED_WEIGHT -> "lw";
            case DISCARDED_WEIGHT -> "dw";
            case LANDED_SHARE -> "lf";
            case STOCK_WEIGHT -> "sw";
            case NATURAL_MORTALITY -> "nm";
            case MATURITY -> "mo";
            case F_BEFORE_SPAWNING -> "pf";
            case M_BEFORE_SPAWNING -> "pm";
            case NUMBERS -> "n";
            case FISHING_MORTALITY -> "f";
            case LANDINGS -> "la";
            case TUNING -> "survey";
            default -> "";
        };
    }

    String of(Part part) {
        return prefix + bare(part) + suffix + ".dat";
    }

    /** The file of a part: named like the catch, or else bare. */
    Optional<Path> find(Part part, List<Path> files) {
        return bare(part).isEmpty() ? Optional.empty() : named(of(part), files).or(() -> named(BARE.of(part), files));
    }

    private static Optional<Path> named(String name, List<Path> files) {
        return files.stream().filter(file -> lowerCase(file).equals(name)).findFirst();
    }

    private static String lowerCase(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }
}
