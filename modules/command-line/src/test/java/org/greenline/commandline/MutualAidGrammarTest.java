package org.greenline.commandline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.greenline.mutualaid.commands.AddVisitor;
import org.greenline.mutualaid.commands.AgreeToSend;
import org.greenline.mutualaid.commands.PlaceOrder;
import org.greenline.mutualaid.commands.RecordRefusal;
import org.greenline.mutualaid.commands.UpdateOrder;
import org.greenline.mutualaid.commands.UpdateOrder.News;
import org.greenline.mutualaid.commands.VisitorWords;
import org.greenline.schema.resources.UnitStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MutualAidGrammarTest {
    private static Object read(String rest) {
        return new InMemoryCentre().parse("#12 " + rest).command();
    }

    private static String text(String cell) {
        return cell == null ? "" : cell;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        XMR2140A                                          | XMR2140A  |               |              |      |
        XMR 2140A on scene                                | XMR 2140A |               |              |      | ON_SCENE
        XMR 2140 A from Marin                             | XMR 2140 A|               | Marin        |      |
        XMR2140A from Marin County, order E-12, staged    | XMR2140A  |               | Marin County | E-12 | STAGED
        XMR2140A staged on order E-12 from Marin          | XMR2140A  |               | Marin        | E-12 | STAGED
        NAP-E1, type 3 engine from Station 5 enroute      | NAP-E1    | type 3 engine | Station 5    |      | EN_ROUTE
        XLK2801 tf                                        | XLK2801   | tf            |              |      |
        """)
    void aVisitorIsReadFromOneLine(
            String line, String name, String kind, String home, String order, UnitStatus status) {
        assertThat(read("visitor " + line))
                .isEqualTo(new AddVisitor(12, new VisitorWords(name, text(kind), text(home), text(order)), status));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        eta 2130                              | PROMISED  |                   |      | 2130
        promised                              | PROMISED  |                   |      |
        promised 2130                         | PROMISED  |                   |      | 2130
        promised XMR2140A by 0700 tomorrow    | PROMISED  | XMR2140A          |      | 0700 tomorrow
        promised 3 engines, eta 45 min        | PROMISED  | 3 engines         |      | 45 min
        promised in 2 h                       | PROMISED  |                   |      | 2 h
        change to 4 engines from Napa         | CHANGED   | 4 engines         | Napa |
        change from Napa                      | CHANGED   |                   | Napa |
        ok                                    | CHASED    |                   |      |
        filled by E1580                       | FILLED    | by E1580          |      |
        cancel not needed                     | CANCELLED | not needed        |      |
        refused none free                     | CANCELLED | refused none free |      |
        """)
    void newsOfAnOrderFollowsItsNumber(String line, News news, String words, String from, String time) {
        assertThat(read("order E-12 " + line))
                .isEqualTo(new UpdateOrder(12, "E-12", news, text(words), text(from), text(time)));
    }

    @Test
    void aNewOrderSaysWhatAndFromWhom() {
        assertThat(read("order E-12: 2 engines from Region II, eta 2130"))
                .isEqualTo(new PlaceOrder(12, "E-12", "2 engines", "Region II", "2130"));
        assertThatThrownBy(() -> read("order E-12 2 engines")).hasMessageContaining("from Marin");
        assertThatThrownBy(() -> new InMemoryCentre().decide("#12 order 2 engines from Marin"))
                .hasMessageContaining("“2” is not an order's number");
    }

    @Test
    void anAnswerNamesItsUnitsAndThenAnyWords() {
        assertThat(read("agreed E1580, E1560 for XSN2101C by Battalion 15"))
                .isEqualTo(new AgreeToSend(12, List.of("E1580", "E1560"), "XSN2101C", "Battalion 15"));
        assertThat(read("agreed engine 1580: for 2 h only"))
                .isEqualTo(new AgreeToSend(12, List.of("engine 1580"), "", "for 2 h only"));
        assertThat(read("refused E1580 and E1560 covering station 4"))
                .isEqualTo(new RecordRefusal(12, List.of("E1580", "E1560"), "covering station 4"));
        assertThat(read("refused E1580: 2 calls working"))
                .isEqualTo(new RecordRefusal(12, List.of("E1580"), "2 calls working"));
        assertThatThrownBy(() -> read("refused transport")).hasMessageContaining("Name the unit");
    }
}
