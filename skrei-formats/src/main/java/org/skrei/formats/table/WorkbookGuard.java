package org.skrei.formats.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.skrei.InputException;
import org.skrei.Limit;
import org.skrei.internal.Words;

/**
 * Measures a workbook as it unpacks, keeping none of it. The library holds all shared text, a whole row and a whole
 * cell in memory, and believes any cell address, so a small file could otherwise fill the heap.
 */
final class WorkbookGuard {
    private static final long MOST_SHARED_TEXT = Limit.FILE_BYTES.most() / 2;

    /** A spreadsheet's cell holds 32,767 characters, and its row 16,384 cells. */
    private static final int LONGEST_ELEMENT = 1 << 20;

    private static final int LONGEST_ROW = 1 << 21;

    private static final int TAG_HEAD = 48;
    private static final Pattern ROW = Pattern.compile("/?(?:\\w++:)?row\\b");
    private static final Pattern BEYOND_LAST_COLUMN = Pattern.compile("(?:\\w++:)?c\\s(?:[^>]*\\s)?r=.[A-Za-z]{4}");

    private final Path file;
    private long unpacked;
    private boolean needsRepair;
    private boolean hasStyles;
    private boolean awaitsCalculation;

    private WorkbookGuard(Path file) {
        this.file = file;
    }

    static WorkbookGuard check(byte[] bytes, Path file) throws IOException {
        WorkbookGuard guard = new WorkbookGuard(file);
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            Limit.WORKBOOK_BYTES.check(
                    entries.stream().mapToLong(ZipArchiveEntry::getSize).sum(), file.toString());
            for (ZipArchiveEntry entry : entries) {
                try (InputStream in = zip.getInputStream(entry)) {
                    guard.measure(in, guard.new Part(entry.getName().toLowerCase(Locale.ROOT)));
                }
            }
        }
        return guard;
    }

    /** Whether it has what {@link WorkbookRepair} mends. */
    boolean needsRepair() {
        return needsRepair;
    }

    boolean hasStyles() {
        return hasStyles;
    }

    /** Whether it asks to be calculated when opened, as a workbook does that no spreadsheet has saved. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }

    /** The sizes that an archive declares may be false, so the bytes are counted too. */
    private void measure(InputStream in, Part part) throws IOException {
        byte[] buffer = new byte[1 << 16];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            unpacked += count;
            Limit.WORKBOOK_BYTES.check(unpacked, file.toString());
            part.scan(buffer, count);
        }
    }

    private final class Part {
        private final boolean isXml;
        private final boolean isSheet;
        private final boolean isSharedText;
        private final boolean isBook;
        private final StringBuilder head = new StringBuilder();
        private final Matcher row = ROW.matcher("");
        private final Matcher beyondLastColumn = BEYOND_LAST_COLUMN.matcher("");
        private long size;
        private int inElement;
        private int inRow;

        Part(String name) {
            isXml = name.endsWith(".xml") || name.endsWith(".rels");
            isSheet = isXml && name.contains("worksheets/");
            isSharedText = name.contains("sharedstrings") || name.endsWith("styles.xml");
            isBook = name.endsWith("workbook.xml");
            hasStyles |= name.endsWith("styles.xml");
        }

        void scan(byte[] buffer, int count) {
            size += count;
            if (isSharedText && size > MOST_SHARED_TEXT) {
                throw refusal("more text than the limit of " + Words.whole(MOST_SHARED_TEXT) + " bytes");
            }
            for (int i = 0; isXml && i < count; i++) {
                if (buffer[i] == '<') {
                    endElement();
                } else if (++inElement > LONGEST_ELEMENT) {
                    throw refusal("a cell longer than a spreadsheet allows");
                } else if (isBook || (isSheet && inElement <= TAG_HEAD)) {
                    head.append((char) buffer[i]);
                }
            }
        }

        private void endElement() {
            if (isBook) {
                needsRepair |= head.indexOf(WorkbookRepair.STRICT) >= 0;
                awaitsCalculation |=
                        head.indexOf("fullCalcOnLoad=\"1") >= 0 || head.indexOf("fullCalcOnLoad=\"true") >= 0;
            } else if (isSheet) {
                needsRepair |= head.indexOf(" t=\"d\"") >= 0;
                inRow = row.reset(head).lookingAt() ? 0 : inRow + inElement + 1;
                if (inRow > LONGEST_ROW || beyondLastColumn.reset(head).lookingAt()) {
                    throw refusal("a row longer than a spreadsheet allows");
                }
            }
            head.setLength(0);
            inElement = 0;
        }

        private InputException refusal(String what) {
            return new InputException(file + " holds " + what + ". Save the table alone, as xlsx or CSV.");
        }
    }
}
