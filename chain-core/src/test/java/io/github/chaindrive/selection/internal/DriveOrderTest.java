package io.github.chaindrive.selection.internal;

import static io.github.chaindrive.testing.Cases.ANSI;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.chaindrive.model.internal.ChainData;
import io.github.chaindrive.testing.Dice;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriveOrderTest {
    // The scan relies on these two things of an order, and on nothing else.
    @Property(seed = "606", tries = 2000)
    void sprocketsHaveOneOrderOnEveryChainAndChainsOneOnEverySprocket(
            @ForAll DriveOrder order, @ForAll(supplier = Dice.Seeded.class) Dice dice) {
        ChainData one = ChainData.of(dice.chain());
        ChainData other = ChainData.of(dice.chain());
        int teeth = dice.whole(6, 40);
        int otherTeeth = dice.whole(6, dice.oneIn(4) ? 150 : 40);

        assertThat(Integer.signum(order.compare(one, teeth, one, otherTeeth)))
                .isEqualTo(Integer.signum(order.compare(other, teeth, other, otherTeeth)));
        assertThat(Integer.signum(order.compare(one, teeth, other, teeth)))
                .isEqualTo(Integer.signum(order.compare(one, otherTeeth, other, otherTeeth)));
    }

    // The size is the pitch diameter plus one pitch: 114.0 mm for No. 40 on 25 teeth, and 102.3 for No. 50 on 17.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RECOMMENDED  | 40-1 | 17 | 40-1 | 16 | preferred teeth
            RECOMMENDED  | 80-2 | 25 | 40-1 | 26 | preferred teeth
            RECOMMENDED  | 80-1 | 17 | 40-2 | 17 | fewer strands
            RECOMMENDED  | 50-1 | 17 | 41-1 | 17 | an industrial size
            RECOMMENDED  | 50-1 | 17 | 40-1 | 25 | the smaller sprocket
            RECOMMENDED  | 40-1 | 21 | 50-1 | 17 | the smaller sprocket
            RECOMMENDED  | 40-1 | 23 | 50-1 | 18 | even teeth count as the next odd
            RECOMMENDED  | 40-1 | 19 | 40-1 | 18 | odd teeth
            RECOMMENDED  | 40-1 | 18 | 40-1 | 21 | the smaller sprocket, though even
            RECOMMENDED  | 60-1 | 17 | 60H-1 | 17 | the lighter chain
            FINEST_PITCH | 50-1 | 17 | 40-1 | 16 | preferred teeth
            FINEST_PITCH | 40-1 | 25 | 50-1 | 17 | the finer pitch
            FINEST_PITCH | 40-1 | 21 | 40-1 | 18 | odd teeth
            FINEST_PITCH | 40-1 | 19 | 40-1 | 21 | fewer teeth
            """)
    void eachRuleDecidesWhereThoseBeforeItTie(
            DriveOrder order, String better, int teeth, String worse, int otherTeeth, String why) {
        ChainData one = new ChainData(ANSI.chain(better));
        ChainData other = new ChainData(ANSI.chain(worse));

        assertThat(order.compare(one, teeth, other, otherTeeth)).as(why).isNegative();
        assertThat(order.compare(other, otherTeeth, one, teeth)).as(why).isPositive();
    }

    @Test
    void theBandsHoldEachSprocketOnceWithOddTeethBeforeTheEvenOnesBelowThem() {
        int[][] bands = DriveOrder.RECOMMENDED.cut(new ChainData(ANSI.chain("40")));

        assertThat(bands[0]).containsExactly(17, 19, 18, 21, 20, 23, 22, 25, 24);
        assertThat(Stream.of(bands).flatMapToInt(IntStream::of).sorted().toArray())
                .isEqualTo(IntStream.rangeClosed(6, 150).toArray());
    }
}
