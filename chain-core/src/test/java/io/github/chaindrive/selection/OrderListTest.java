package io.github.chaindrive.selection;

import static io.github.chaindrive.testing.Samples.assertRefused;
import static io.github.chaindrive.testing.Samples.inMm;
import static io.github.chaindrive.units.ChainUnits.metres;
import static io.github.chaindrive.units.ChainUnits.millimetres;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.chaindrive.analysis.LayoutAnalysis;
import io.github.chaindrive.catalog.LinkKind;
import io.github.chaindrive.catalog.Stock;
import io.github.chaindrive.catalog.StockBush;
import io.github.chaindrive.catalog.StockChain;
import io.github.chaindrive.catalog.StockLink;
import io.github.chaindrive.catalog.StockSprocket;
import io.github.chaindrive.catalog.TaperBush;
import io.github.chaindrive.export.CalculationSheet;
import io.github.chaindrive.geometry.ChainLayout;
import io.github.chaindrive.model.Drive;
import io.github.chaindrive.model.Duty;
import io.github.chaindrive.rating.RatingMethods;
import io.github.chaindrive.selection.OrderLine.Item;
import io.github.chaindrive.testing.Cases;
import io.github.chaindrive.units.UnitSystem;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class OrderListTest {
    private static final TaperBush SIZE = TaperBush.of("2517");
    private static final List<StockLink> LINKS = List.of(
            link("dear", "3.00", "EUR"),
            link("=CL", "1.50", "EUR"),
            StockLink.builder(LinkKind.OFFSET).build());
    private static final List<StockBush> BUSHES = List.of(bush(45, "1.00"), bush(50, "12.00"));

    private static StockLink link(String part, String price, String currency) {
        return StockLink.builder(LinkKind.CONNECTING)
                .partNumber(part)
                .price(new BigDecimal(price))
                .currency(currency)
                .build();
    }

    private static StockBush bush(double bore, String price) {
        return StockBush.builder(SIZE)
                .bore(millimetres(bore))
                .partNumber("TB" + (int) bore)
                .price(new BigDecimal(price))
                .build();
    }

    private static Requirements.Builder onShafts() {
        return Cases.conveyorSearch().driverShaft(millimetres(34.925)).drivenShaft(millimetres(50));
    }

    // No. 60 on 21/80 takes 132 links, or 2.5146 m, which at 20 a metre is 50.29.
    private static Candidate found(Requirements.Builder wanted, List<StockLink> links) {
        Stock.Builder shop = Stock.builder("shop")
                .chain(
                        "60",
                        StockChain.builder()
                                .partNumber("C")
                                .price(new BigDecimal("20"), metres(1))
                                .currency("EUR")
                                .build())
                .sprocket(
                        "60",
                        StockSprocket.builder(21, 1)
                                .hubDiameter(millimetres(90))
                                .partNumber("A")
                                .price(new BigDecimal("40.00"))
                                .build())
                .sprocket(
                        "60",
                        StockSprocket.builder(80, 1)
                                .taperBush(SIZE)
                                .partNumber("B")
                                .price(new BigDecimal("100.20"))
                                .build());
        links.forEach(link -> shop.link("60", link));
        BUSHES.forEach(shop::bush);
        return DriveSelector.of(Cases.ANSI.withStock(shop.build()))
                .select(wanted.stockSprocketsOnly(true).build())
                .best()
                .orElseThrow();
    }

    private static OrderList order(Requirements.Builder wanted, List<StockLink> links) {
        return found(wanted, links).orderList();
    }

    @Test
    void theTotalCountsLinksAndBushesAndThePriceDoesNot() {
        OrderList order = order(onShafts(), LINKS);
        assertThat(order.lines())
                .extracting(line -> line.item() + " " + line.partNumber().orElseThrow() + " "
                        + line.price().orElseThrow())
                .containsExactly(
                        "CHAIN C 50.29",
                        "CONNECTING_LINK =CL 1.50",
                        "SPROCKET A 40.00",
                        "SPROCKET B 100.20",
                        "TAPER_BUSH TB50 12.00");
        assertThat(order.total()).contains(new BigDecimal("203.99"));
        assertThat(order.currency()).contains("EUR");
        assertThat(order.toString()).contains("TB50").endsWith("Total: 203.99 EUR");
        assertThat(found(onShafts(), LINKS).price()).contains(new BigDecimal("190.49"));
        assertThat(CalculationSheet.of(found(onShafts(), LINKS))
                        .withLocale(Locale.GERMANY)
                        .brief()
                        .toText())
                .containsPattern("TB50 +12,00[^$]*Summe +203,99 EUR");
        assertThat(inMm(order.lines().get(0).length().orElseThrow())).isEqualTo(2514.6);
        assertThat(inMm(order.lines().get(4).bore().orElseThrow())).isEqualTo(50);
        assertThat(order.lines().get(4).wheel()).hasValue(1);
    }

    @Test
    void aTotalIsNeverPartial() {
        assertThat(found(onShafts(), List.of()).orderList().total()).isEmpty();
        assertThat(order(onShafts().drivenShaft(millimetres(48)), LINKS).total())
                .isEmpty();
        OrderList noShafts = order(Cases.conveyorSearch(), LINKS);
        assertThat(noShafts.lines().get(4).partNumber()).isEmpty();
        assertThat(noShafts.toCsv(UnitSystem.METRIC, Locale.ENGLISH)).contains("TOTAL,,Total,\"There is no total");
    }

    @Test
    void anOddCountHasAnOffsetLink() {
        assertThat(OrderList.of(Drive.of(Cases.ANSI.chain("60"), 21, 80, 133)).lines())
                .extracting(OrderLine::item)
                .containsExactly(Item.CHAIN, Item.CONNECTING_LINK, Item.OFFSET_LINK, Item.SPROCKET, Item.SPROCKET);
        assertRefused(() -> OrderList.of((Drive) null), "drive");
    }

    @Test
    void theCsvTranslatesItsWordsAndKeepsThePoint() {
        assertThat(order(onShafts(), LINKS)
                        .toCsv(UnitSystem.METRIC, Locale.GERMANY)
                        .lines())
                .startsWith("item,quantity,name,description,teeth,length_mm,bore_mm,part_number,price,currency")
                .endsWith("TOTAL,,Summe,,,,,,203.99,EUR")
                .contains(
                        "CONNECTING_LINK,1,Verschlussglied,\"für 60-1, in den 132 Gliedern enthalten\",,,,'=CL,1.50,EUR",
                        // 19.05 / sin(180°/21) is 127.816.
                        "SPROCKET,1,Antriebskettenrad,\"21 Zähne für 60-1; Teilkreis 127,82 mm, Bohrung für eine Welle"
                                + " von 34,925 mm, ab Lager, Nabe 90 mm\",21,,34.925,A,40.00,");
        assertThat(order(onShafts(), LINKS).toCsv(UnitSystem.US, Locale.ENGLISH))
                .contains("length_in", ",99,", ",1.375,");
    }

    @Test
    void anOffsetLinkIsNoConnectingLinkThoughItIsCheaper() {
        StockLink offset = StockLink.builder(LinkKind.OFFSET)
                .partNumber("OL")
                .price(new BigDecimal("0.10"))
                .build();
        assertThat(order(onShafts(), List.of(offset, link("CL", "1.50", "EUR")))
                        .lines()
                        .get(1)
                        .partNumber())
                .contains("CL");
    }

    @Test
    void aStockSprocketIsListedWithEverySizeThatItsMakerGives() {
        StockSprocket sold = StockSprocket.builder(21, 1)
                .outsideDiameter(millimetres(137))
                .hubDiameter(millimetres(90))
                .pilotBore(millimetres(20))
                .length(millimetres(40))
                .partNumber("A")
                .material("C45")
                .source("list 7")
                .build();
        Candidate found = DriveSelector.of(Cases.ANSI
                        .filter(Cases.CONVEYOR.chain()::equals)
                        .withStock(Stock.builder("shop").sprocket("60", sold).build()))
                .select(onShafts().smallTeethBetween(21, 21).build())
                .best()
                .orElseThrow();

        assertThat(found.orderList().toString())
                .contains("outside 137 mm, hub 90 mm, pilot bore 20 mm, length 40 mm, C45, source: list 7");
    }

    // The two shafts are 40 pitches apart, and the roller between them only just bends the chain: 102 links.
    @Test
    void aLayoutListsItsChainAndEveryWheel() {
        ChainLayout layout = ChainLayout.builder(Cases.CONVEYOR.chain())
                .inside(21, metres(0), metres(0))
                .insideRoller(millimetres(100), millimetres(381), millimetres(-20))
                .inside(21, millimetres(762), metres(0))
                .build();
        Duty duty = Cases.dutyOf(1, 300).build();
        OrderList order = OrderList.of(LayoutAnalysis.builder(layout, duty, RatingMethods.asmeClassic())
                .takeOff(2, duty.power())
                .build());

        assertThat(order.lines())
                .extracting(line -> line.name(Locale.ENGLISH))
                .containsSubsequence("Chain", "Connecting link", "Sprocket 0", "Roller 1", "Sprocket 2");
        assertThat(inMm(order.lines().get(0).length().orElseThrow())).isCloseTo(102 * 19.05, within(1e-9));
        assertThat(order.toString()).contains("plain, 100 mm across");
    }
}
