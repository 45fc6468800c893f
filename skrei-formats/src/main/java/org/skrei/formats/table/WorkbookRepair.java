package org.skrei.formats.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Rewrites the two valid things that the library does not know: Strict Open XML, and dates stored as ISO text. */
final class WorkbookRepair {
    static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final String TRANSITIONAL = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final int CHUNK = 1 << 16;

    private WorkbookRepair() {}

    /** The workbook must have passed {@link WorkbookGuard}. */
    static byte[] repaired(byte[] bytes) throws IOException {
        ByteArrayOutputStream result = new ByteArrayOutputStream();
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get();
                ZipOutputStream out = new ZipOutputStream(result)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (entry.getName().matches("(?i).*\\.(xml|rels)")) {
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    try (InputStream in = zip.getInputStream(entry)) {
                        copy(in, out);
                    }
                }
            }
        }
        return result.toByteArray();
    }

    /** In pieces that end before a tag. An error cell is the kind whose text the library passes on untouched. */
    private static void copy(InputStream in, OutputStream out) throws IOException {
        String rest = "";
        for (boolean more = true; more; ) {
            byte[] chunk = in.readNBytes(CHUNK);
            more = chunk.length == CHUNK;
            String text = rest + new String(chunk, StandardCharsets.ISO_8859_1);
            int end = more ? Math.max(0, text.lastIndexOf('<')) : text.length();
            out.write(text.substring(0, end)
                    .replace(STRICT, TRANSITIONAL)
                    .replace(" t=\"d\"", " t=\"e\"")
                    .getBytes(StandardCharsets.ISO_8859_1));
            rest = text.substring(end);
        }
    }
}
