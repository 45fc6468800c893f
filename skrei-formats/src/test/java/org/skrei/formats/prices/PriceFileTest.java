package org.skrei.formats.prices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skrei.InputException;
import org.skrei.formats.Reading;
import org.skrei.formats.table.TableFormat;
import org.skrei.optimisation.PriceEstimate.Paid;

class PriceFileTest {
    @TempDir
    Path folder;

    private Reading<List<Paid>> read(String text) throws IOException {
        return PriceFile.read(Files.writeString(folder.resolve("prices.csv"), text), TableFormat.defaults());
    }

    @Test
    void aSpreadsheetsTableIsRead() throws IOException {
        Reading<List<Paid>> read =
                read("First-hand prices\r\n\r\nYear;Vekt (kg);Pris;Buyer\r\n2018;0,8;9,5;A\r\n2018;2,5;12,25;B\r\n");
        assertThat(read.value())
                .containsExactly(new Paid(2018, Double.NaN, 0.8, 9.5), new Paid(2018, Double.NaN, 2.5, 12.25));
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void theAgeIsUsedBeforeTheWeight() throws IOException {
        assertThat(read("age,weight,price\n3,1,8\n10+,9,12\n").value())
                .containsExactly(new Paid(Double.NaN, 3, Double.NaN, 8), new Paid(Double.NaN, 10, Double.NaN, 12));
    }

    @Test
    void rowsThatDifferOnlyInAnUnreadColumnGetAWarning() throws IOException {
        assertThat(read("year,grade,price\n2018,small,8\n2018,large,12\n")
                        .warnings()
                        .toString())
                .contains("averaged over rows that differ in 'grade' (column 2)");
    }

    @Test
    void aMissingWeightIsRefusedWithItsLine() {
        assertThatThrownBy(() -> read("weight,price\n1,8\n,12\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 3: the weight is missing");
    }
}
