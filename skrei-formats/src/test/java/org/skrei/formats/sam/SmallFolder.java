package org.skrei.formats.sam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A made-up folder of four years and three ages: two catch fleets, a survey and an index of biomass. */
final class SmallFolder {
    private SmallFolder() {}

    static Path write(Path folder) throws IOException {
        byAge(folder.resolve("cn_1.dat"), "10 20 30");
        byAge(folder.resolve("cn_2.dat"), "0 5 6");
        byAge(folder.resolve("cw.dat"), "1 2 3");
        byAge(folder.resolve("cw_2.dat"), "2 3 4");
        byAge(folder.resolve("lf.dat"), "0.5 1 1");
        byAge(folder.resolve("sw.dat"), "1 2 3");
        byAge(folder.resolve("nm.dat"), "0.2 0.2 0.2");
        byAge(folder.resolve("mo.dat"), "0 0.5 1");
        Files.writeString(
                folder.resolve("survey.dat"),
                "Surveys\n102\nEggs\n2002 2003\n1 1 0 0\n-1 -1\n1 40\n2 60\n"
                        + "Trawl\n2002 2004\n1 1 0.5 0.6\n1 3\n1 9 8 7\n1 6 -1 4\n1 3 2 1\n");
        return folder;
    }

    private static void byAge(Path file, String row) throws IOException {
        Files.writeString(file, "Title\n1 2\n2001 2004\n1 3\n2\n" + row + "\n");
    }
}
