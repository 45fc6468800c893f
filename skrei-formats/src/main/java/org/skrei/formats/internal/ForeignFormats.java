package org.skrei.formats.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.skrei.InputException;

/** The files of other programs, which get one message that names them. */
public final class ForeignFormats {
    private record Format(String name, Pattern mark, String remedy) {
        Format(String name, String mark, String remedy) {
            this(name, Pattern.compile("(?im)" + mark), remedy);
        }
    }

    private static final int HEAD = 16_384;
    private static final String BY_AGE = "Save the catch, weights, maturity and natural mortality at age as tables with"
            + " a row a year, named catage.csv, wcatch.csv, wstock.csv, maturity.csv and natmort.csv. To take its results"
            + " as they are, add natage.csv and fatage.csv.";

    private static final List<Format> TEXTS = List.of(
            new Format("an ASAP file", "\\A\\s*+#? ?(ASAP VERSION|Age Structured Assessment Program)", BY_AGE),
            new Format(
                    "an ADAPT file",
                    "\\A\\s*+#? ?(VPA/ADAPT|ADAPT VPA|VPA V(ersion)? ?\\d)|^#+ *+(INPUT|DATA) FILE FOR (PROGRAM )?VPA-2BOX",
                    BY_AGE),
            new Format(
                    "an SMS file",
                    "\\A\\s*+# ?sms\\.dat\\b|^# *+(Produce test output \\(option test\\.output|Single/Multispecies mode)",
                    BY_AGE),
            new Format(
                    "a Stock Synthesis file",
                    "\\A\\s*+#V3\\.\\d\\d|^#_?(SS-V3|Stock_Synthesis)|^ *+\\d++ ++#_(styr|StartYr)\\b",
                    BY_AGE),
            new Format(
                    "an InterCatch file",
                    "^HI,[^,\\n]*+,\\d{4},(Quarter|Month|Year),",
                    "It holds samples by country and fleet. Export the raised catch at age (CANUM and WECA) from InterCatch."));

    private ForeignFormats() {}

    /** The messages about the files of a folder that are other programs' data. Only their first bytes are read. */
    public static Map<Path, String> among(List<Path> files) {
        Map<Path, String> messages = new LinkedHashMap<>();
        for (Path file : files) {
            try (InputStream in = Files.newInputStream(file)) {
                byte[] head = isNamed(file, "pdf|doc|ppt|md|html|r|db") ? new byte[0] : in.readNBytes(HEAD);
                refuseBinary(head, file);
                refuseText(new String(head, StandardCharsets.ISO_8859_1), file);
            } catch (InputException foreign) {
                messages.put(file, foreign.problems().get(0));
            } catch (IOException e) {
                messages.put(file, file + " cannot be read: " + FileErrors.reason(e) + ". Check its permissions.");
            }
        }
        return messages;
    }

    /** Refuses a file that is neither text nor an xlsx workbook, if its first bytes say what it is. */
    public static void refuseBinary(byte[] bytes, Path file) {
        String signature = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        String head = new String(bytes, 0, Math.min(200, bytes.length), StandardCharsets.ISO_8859_1);
        if (signature.equals("d0cf11e0")) {
            throw new InputException(
                    file + " is an old (xls) or password-protected workbook. Save it as plain xlsx or CSV.");
        }
        if (signature.equals("504b0304") && (head.contains("opendocument.spreadsheet") || isNamed(file, "ods"))) {
            throw new InputException(file + " is an OpenDocument (ods) workbook. Save it as xlsx or CSV.");
        }
        if (head.startsWith("%PDF")) {
            throw new InputException(file + " is a PDF document. Copy its table to a spreadsheet, and save it as CSV.");
        }
        if (isNamed(file, "rdata|rda|rds")) {
            throw new InputException(file + " is a data file of R. For an FLStock or FLIndex, run"
                    + " write.csv(as.data.frame(x), \"stock.csv\") in R, and give that file.");
        }
    }

    public static void refuseText(String text, Path file) {
        String start = text.substring(0, Math.min(HEAD, text.length()));
        boolean hasMarks = start.contains("#") || start.contains("HI,");
        boolean mayBeForeign = hasMarks || !isNamed(file, "csv|tsv");
        // Without those marks only the first line can tell.
        String head =
                hasMarks ? start : start.stripLeading().lines().findFirst().orElse("");
        for (Format format : mayBeForeign ? TEXTS : List.<Format>of()) {
            if (format.mark.matcher(head).find()) {
                throw new InputException(file + " is " + format.name + ", which Skrei does not read. " + format.remedy);
            }
        }
    }

    private static boolean isNamed(Path file, String extensions) {
        return String.valueOf(file.getFileName()).matches("(?is).*\\.(" + extensions + ")");
    }
}
