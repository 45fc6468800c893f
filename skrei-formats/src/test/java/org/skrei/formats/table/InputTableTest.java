package org.skrei.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skrei.InputException;
import org.skrei.formats.Reading;
import org.skrei.internal.Words;

class InputTableTest {
    private static final Field F = Field.named("f", "fishing mortality");
    private static final TableFormat PLAIN = TableFormat.defaults();

    @TempDir
    Path folder;

    /** Lines are separated by a tilde. */
    private Reading<InputTable> read(String text, TableFormat format, Field... fields) throws IOException {
        return InputTable.read(Files.writeString(folder.resolve("t.csv"), text.replace('~', '\n')), format, fields);
    }

    private List<String> agesAndFs(String text, TableFormat format) throws IOException {
        InputTable table = read(text, format, Field.AGE, F).value();
        return table.rows().stream()
                .map(row -> row.whole(table.column(Field.AGE)) + "=" + Words.exact(row.number(table.column(F))))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "age,f~1,0.5~2,0~3,",
                "AGE ; Fishing Mortality (1/yr)~1;0,5~2;0~3+;NA",
                "age f~1  0.5~2 0~3 NA",
                "age|f~1|.5|~2|0.0|~3|-|",
                "\"age\",\"f\"~\"1\",1,0.5~\"2\",2,0~\"3\",3,NA",
                "\"age\" \"f\"~\"a\" 1 0.5~\"b\" 2 0~\"c\" 3 NA",
                "\"\",\"age\",\"f\"~\"7\",1,5e-1~\"8\",2,0~\"9\",3,#N/A",
                "sep=;~age;f~1;0,5~2;0~3;",
                "Terminal F, 2019~From table 3, page 12, of 40~~age,f~~1,0.5~# checked, 2020~2,0~age,f~3,~,~Mean,0.25~Source: ICES, 2020",
                "# age,f~1,0.5~2,0~3,",
                "\"Fishing~mortality\",\"Age\"~\"0,5\",1~0,2~,3",
                "Age,Fishing~(years),mortality~1,0.5~2,0~3,",
                "note,age,f~\"a, \"\"b\"\"\",1,0.5*~5\" mesh,2,0~,3,"
            })
    void readsTheFormsOfOneTable(String text) throws IOException {
        assertThat(agesAndFs(text, PLAIN)).containsExactly("1=0.5", "2=0", "3=NaN");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "age,f~1,\"1,234\"~2,\"1,234,567\" | 1234",
                "age,f,m~1,\"1,234\",0.2 | 1234",
                "age,f~1,1.234 | 1.234",
                "age;f~1;1,234~2;0,500 | 1.234",
                "age;f~1;1.234~2;1.234,5 | 1234",
                "age;f;m~1;1.234;0.2 | 1.234",
                "age;f~1;1 234,5 | 1234.5",
                "age;f~1;1\u202F234\u202F567 | 1234567",
                "age;f~1;1’234.5 | 1234.5",
                "age;f~1;−1,5E+03 | -1500"
            })
    void theTableSettlesItsDecimalMark(String text, String first) throws IOException {
        assertThat(agesAndFs(text, PLAIN).get(0)).isEqualTo("1=" + first);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"age,f~1,\"1,234\" | 1234 | 1.234", "age;f~1;1,234 | 1234 | 1.234", "age;f~1;1.234 | 1.234 | 1234"
            })
    void whatIsAmbiguousIsSettledByAnOption(String text, String withPoint, String withComma) throws IOException {
        assertThatThrownBy(() -> agesAndFs(text, PLAIN)).hasMessageContainingAll("t.csv line 2", "234'", "`decimal`");
        assertThat(agesAndFs(text, PLAIN.withDecimal(DecimalMark.POINT))).containsExactly("1=" + withPoint);
        assertThat(agesAndFs(text, PLAIN.withDecimal(DecimalMark.COMMA))).containsExactly("1=" + withComma);
    }

    @Test
    void aDoubtfulPointBetweenTabsIsFlagged() throws IOException {
        assertThat(read("age\tf~1\t1.234", PLAIN, Field.AGE, F).warnings())
                .singleElement()
                .asString()
                .contains("line 2", "`decimal` comma");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "age,f~1,0.5~2,abc | line 3: 'abc' in 'f' (column 2) is not a number",
                "age,f~1,0.5~2,1e999 | line 3: '1e999'",
                "age,f~1,0.5~2,12 34 | line 3: '12 34'",
                "age;f~1;2017 (a.b) | line 2: '2017 (a.b)' in 'f' (column 2) is not a number",
                "age,f~1,0.5~2,5% | line 3: '5%'",
                "age,f~1,0.5~2,<1 | line 3: '<1'",
                "age;f~1;0.5~2;0,5 | line 3: '0,5'",
                "age,f~1.5,0.5 | line 2: '1.5' in 'age' (column 1) is not a whole number",
                "age,f~l,0.5~2,0.5 | line 2: 'l'",
                "age,f~1,0.5~z,0.5 | line 3: 'z'",
                "age,f~1,0.5~,0.5~3,0.5 | line 3: the blank",
                "age,f~1,0,5~2,0,6 | line 2 has 3 cells and the header has 2",
                "age f m~1 0.5 0.2~2 0.2 | line 3 has 2 cells",
                "age,f~1,\"0.5~2,0.6 | line 2: a quote opens here",
                "note,age,f~\"a~b\",1,0.5~c,2,x | line 4: 'x'",
                "age,f,F~1,0.5,0.6 | several columns that could be f",
                "age,z~1,0.5 | Name one with `column` f=HEADER; the columns are 'age' (column 1) and 'z' (column 2)",
                "age,f | holds no rows of numbers",
                "`` | holds no rows of numbers",
                "stock,age,f~a,1,0.5~b,1,0.6 | 2 stocks: 'a' and 'b'. Choose one with `stock`",
                "stock,age,f~a,1,0.5~,2,0.5~b,1,0.6 | line 3 names no stock"
            })
    void saysWhereAndWhatIsWrong(String text, String message) {
        assertThatThrownBy(() -> agesAndFs(text, PLAIN))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Terminal", "terminal ", "3", "C", "c"})
    void aColumnIsNamedByHeaderNumberOrLetter(String name) throws IOException {
        assertThat(agesAndFs("age,f,Terminal~1,0.5,0.7", PLAIN.withColumn("f", name)))
                .containsExactly("1=0.7");
    }

    @Test
    void aTableWithoutHeadersIsReadByPosition() throws IOException {
        assertThat(agesAndFs("1,0.5~2,0.6", PLAIN.withColumn("age", "1").withColumn("f", "2")))
                .containsExactly("1=0.5", "2=0.6");
    }

    @Test
    void aStockAndAFilterPickRows() throws IOException {
        String text = "stock,run,age,f~Cod A,old,1,0.1~Cod A,new,1,0.2~'=B,new,1,0.3";
        assertThat(agesAndFs(text, PLAIN.withStock("cod-a").withFilter("run", "NEW")))
                .containsExactly("1=0.2");
        assertThat(agesAndFs("stock,age,f~\u00E5,1,1~a\u030A,2,2", PLAIN)).hasSize(2);
        assertThat(agesAndFs(text, PLAIN.withStock("=B"))).containsExactly("1=0.3");
        assertThatThrownBy(() -> agesAndFs(text, PLAIN.withStock("cod"))).hasMessageEndingWith("one of 'Cod A'.");
        assertThatThrownBy(() -> agesAndFs(text, PLAIN.withFilter("run", "x"))).hasMessageContaining("'old' and 'new'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Year,3,4,5+",
                "Year,X3,X4,X5.",
                "Catch at age~Year,Age 3,Age 4,Age 5+",
                "Year,Age,,~,3,4,5+",
                ",Age,,~Year,3,4,5+"
            })
    void agesHeadColumns(String header) throws IOException {
        InputTable table =
                read(header + "~2016,1,2,3~2017*,4,5,6", PLAIN, Field.YEAR).value();
        List<Column> ages = table.columns().subList(1, 4);
        assertThat(ages).extracting(column -> column.age().orElseThrow()).containsExactly(3, 4, 5);
        assertThat(ages).extracting(Column::isPlusGroup).containsExactly(false, false, true);
        assertThat(table.rows())
                .extracting(row -> row.year(table.column(Field.YEAR)))
                .containsExactly(2016, 2017);
    }

    @Test
    void sizesAreLimited() {
        String stocks = IntStream.rangeClosed(0, 10_000)
                .mapToObj(i -> "~s" + i + ",1,1")
                .collect(Collectors.joining());
        assertThatThrownBy(() -> agesAndFs("stock,age,f" + stocks, PLAIN)).hasMessageContaining("10,001 stocks");
        assertThatThrownBy(() -> agesAndFs("age,f~1,\"" + "1,2~".repeat(300_000), PLAIN))
                .hasMessageContaining("line 2: the row is longer than the limit");
        assertThatThrownBy(() -> agesAndFs("age,f~" + "1,".repeat(5001), PLAIN))
                .hasMessageContaining("columns in a table is above the limit");
        assertThatThrownBy(() -> agesAndFs("1,1~".repeat(500_001), PLAIN))
                .hasMessageContaining("rows in a table is above the limit");
        assertThatThrownBy(() -> agesAndFs(("1" + ",".repeat(4000) + "~").repeat(800), PLAIN))
                .hasMessageContaining("cells in a table is above the limit");
    }

    @Test
    void whatIsLeftOutOrShortIsSaid() throws IOException {
        Reading<InputTable> reading =
                read("age,f,m~1,0.5,0.2~2,0.6~Total,1.1,0.2", PLAIN.withColumn("g", "m"), Field.AGE, F);
        assertThat(reading.notes()).anyMatch(note -> note.contains("left out") && note.contains("line 4"));
        assertThat(reading.warnings()).anyMatch(warning -> warning.contains("fewer cells than headers in line 3"));
        assertThat(reading.warnings()).anyMatch(warning -> warning.contains("`column` g does not apply"));
    }
}
