package org.retroflux.ui.editor.entry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.model.quantity.ValueSyntaxException;
import org.retroflux.model.quantity.Variable;
import org.retroflux.ui.units.Unit;

/** Tables as spreadsheets and text files put them on the clipboard. */
class TableRowsTest {
    private static String pasted(String text) {
        TableRows rows = new TableRows();
        rows.paste(text);
        return rows.table(Variable.TEMPERATURE, Unit.of("°C"), Unit.of("J/(kg·K)"))
                .text();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "20\t444.5\r\n100\t465\r\n200\t486\r\n",
                "20;444,5\n100;465\n200;486",
                "20,444.5\n\n100,465\n200,486",
                "  200   486\n  20  444.5\n 100   465\n",
                "20\t100\t200\n444.5\t465\t486",
                "T\tcp\n20\t444.5\n100\t465\n200\t486",
                "T [°F]\tc (kJ/(kg K))\n68\t0,4445\n212\t0,465\n392\t0,486",
                "T\tcp\n°F\tkJ/kgK\n68\t0.4445\n212\t0.465\n392\t0.486"
            })
    void readsTheSameTable(String text) {
        assertEquals("table(T: 20 444.5; 100 465; 200 486)", pasted(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "20\n100",
                "20\t1\t2\n30\t1\t2\n40\t1\t2",
                "20\t1,050\n100\t1,100",
                "20\tn/a",
                "20\t444.5\n100\t1,050\n200\t2,5",
                "T (m)\tc\n1\t2"
            })
    void refusesWhatCouldBeMisread(String text) {
        assertThrows(ValueSyntaxException.class, () -> pasted(text));
    }
}
