package io.github.chaindrive.catalog;

import static io.github.chaindrive.testing.Cases.ANSI;
import static io.github.chaindrive.testing.Cases.ISO_B;
import static io.github.chaindrive.units.ChainUnits.millimetres;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.chaindrive.rating.RatingMethods;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentifySprocketTest {
    // With p = 12.7 and d1 = 7.92, the pitch circles are 81.184 mm on 20 teeth and 37.132 on 9, of which a caliper
    // reads (1 + cos 20°)/2. The least reading is p/4 under that, and the greatest p/10 over d + 1.25·p − d1.
    @ParameterizedTest
    @CsvSource({
        "20, 77.99, false", "20, 78.03, true", "20, 90.39, true", "20, 90.43, false",
        "9, 32.82, false", "9, 32.86, true", "9, 46.34, true", "9, 46.38, false"
    })
    void aReadingMatchesFromAWornToothToTheHighestTip(int teeth, double diameter, boolean matches) {
        Catalog one = ANSI.filter(ANSI.chain("40")::equals);
        assertThat(one.identifySprocket(teeth, millimetres(diameter))).hasSize(matches ? 1 : 0);
    }

    // p·cot(180°/20) + 0.8·d1 is 86.52 mm for No. 40 and 86.99 for 08B.
    @ParameterizedTest
    @CsvSource({"86.7, 40-1 40-2 08B-1", "86.8, 08B-1 40-1 40-2"})
    void theNearestTipComesFirstAndThenTheFewestStrands(double diameter, String order) {
        Catalog three = Catalog.of(
                "three", List.of(ANSI.chain("40-2"), ISO_B.chain("08B"), ANSI.chain("40")), RatingMethods.din8195());
        assertThat(three.identifySprocket(20, millimetres(diameter)))
                .extracting(sprocket -> sprocket.chain().designation())
                .containsExactly(order.split(" "));
    }
}
