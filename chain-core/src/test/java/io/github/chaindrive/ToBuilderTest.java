package io.github.chaindrive;

import static io.github.chaindrive.testing.Samples.NO_60;
import static io.github.chaindrive.testing.Samples.assertRefused;
import static io.github.chaindrive.units.ChainUnits.INCH;
import static io.github.chaindrive.units.ChainUnits.celsius;
import static io.github.chaindrive.units.ChainUnits.kilograms;
import static io.github.chaindrive.units.ChainUnits.kilonewtons;
import static io.github.chaindrive.units.ChainUnits.kilowatts;
import static io.github.chaindrive.units.ChainUnits.metres;
import static io.github.chaindrive.units.ChainUnits.metresPerSecond;
import static io.github.chaindrive.units.ChainUnits.millimetres;
import static io.github.chaindrive.units.ChainUnits.rpm;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import io.github.chaindrive.analysis.DriveLimits;
import io.github.chaindrive.analysis.LayoutAnalysis;
import io.github.chaindrive.catalog.Catalog;
import io.github.chaindrive.catalog.CatalogCsv;
import io.github.chaindrive.catalog.ChainGuide;
import io.github.chaindrive.catalog.ChainParts;
import io.github.chaindrive.catalog.CsvHints;
import io.github.chaindrive.catalog.LinkKind;
import io.github.chaindrive.catalog.Stock;
import io.github.chaindrive.catalog.StockBush;
import io.github.chaindrive.catalog.StockChain;
import io.github.chaindrive.catalog.StockLink;
import io.github.chaindrive.catalog.TaperBush;
import io.github.chaindrive.catalog.ToothWidths;
import io.github.chaindrive.conveyor.Conveyor;
import io.github.chaindrive.conveyor.ConveyorChain;
import io.github.chaindrive.conveyor.ConveyorSprocket;
import io.github.chaindrive.geometry.ChainLayout;
import io.github.chaindrive.geometry.LayoutLoads;
import io.github.chaindrive.geometry.Point;
import io.github.chaindrive.geometry.Rotation;
import io.github.chaindrive.geometry.SprocketBody;
import io.github.chaindrive.model.Chain;
import io.github.chaindrive.model.Duty;
import io.github.chaindrive.model.Finding;
import io.github.chaindrive.model.FindingCode;
import io.github.chaindrive.rating.LubricationType;
import io.github.chaindrive.rating.Rating;
import io.github.chaindrive.rating.RatingMethods;
import io.github.chaindrive.rating.RatingTable;
import io.github.chaindrive.selection.DriveSelector;
import io.github.chaindrive.selection.LayoutRequirements;
import io.github.chaindrive.selection.TensionedDrive;
import io.github.chaindrive.testing.Cases;
import io.github.chaindrive.testing.Parts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Every built value goes back to its builder with nothing lost. */
class ToBuilderTest {
    private static final Duty DUTY = Cases.dutyOf(3, 300).build();
    private static final DriveLimits LIMITS =
            DriveLimits.builder().minSafetyFactor(7).build();
    private static final ConveyorChain CONVEYOR_CHAIN = ConveyorChain.of(NO_60);
    private static final Chain B_CHAIN = Cases.ISO_B.chain("08B");

    private final Stock stock = read("chain,strands,teeth,part_number,price\n60,1,17,S,20\n60,1,,C,10\n60,2,,D,25\n");
    private final RatingTable table = RatingTable.builder("maker")
            .cell("60", 21, rpm(100), kilowatts(2))
            .cell("60", 21, rpm(900), kilowatts(8))
            .warning("doubt")
            .build();
    private final Catalog catalog = Catalog.builder("mine", table)
            .chain(NO_60, "Sixty")
            .conveyorChain(CONVEYOR_CHAIN)
            .build()
            .merge(Cases.ISO_B)
            .withStock(stock);
    private final Rating rating = Rating.builder(kilowatts(2), kilowatts(1), "fatigue")
            .factor("service", 1.3)
            .lubrication(LubricationType.TYPE_A)
            .warning(Finding.of(FindingCode.METHOD_WARNING, "doubt"))
            .caveat("from tests")
            .build();
    private final ChainGuide guide = ChainGuide.builder("G", millimetres(20), millimetres(10))
            .simplexSizes(true)
            .dimension("a", millimetres(3))
            .source("list")
            .build();
    private final LayoutRequirements wanted = LayoutRequirements.builder(DUTY)
            .inside(19, metres(0), metres(0))
            .inside(25, metres(0.6), metres(0))
            .inside(21, metres(0.3), metres(0.5))
            .takeOff(1, kilowatts(1))
            .takeOff(2, kilowatts(1.999))
            .direction(Rotation.COUNTER_CLOCKWISE)
            .limits(LIMITS)
            .build();
    private final ChainLayout layout = wanted.layoutFor(NO_60);
    private final int oddLinks = (int) Math.ceil(layout.lengthInPitches()) | 1;
    private final LayoutLoads loads = LayoutLoads.builder(layout, rpm(300), 1.3)
            .takeOff(1, kilowatts(3))
            .links(oddLinks)
            .temperature(celsius(180))
            .build();
    private final LayoutAnalysis analysis = LayoutAnalysis.builder(layout, DUTY, RatingMethods.asmeClassic())
            .takeOff(1, kilowatts(1))
            .takeOff(2, kilowatts(1.999))
            .links(oddLinks)
            .limits(LIMITS)
            .build();

    private static Stock read(String text) {
        try {
            return CatalogCsv.readStock("shop", new ByteArrayInputStream(text.getBytes(UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<Object> samples() {
        return List.of(
                stock,
                table,
                catalog,
                rating,
                guide,
                wanted,
                layout,
                loads,
                analysis,
                DUTY,
                LIMITS,
                NO_60,
                CONVEYOR_CHAIN,
                ChainLayout.builder(NO_60)
                        .inside(19, metres(0), metres(0))
                        .insideRoller(metres(0.1), metres(1), metres(0))
                        .direction(Rotation.CLOCKWISE)
                        .build(),
                stock.sprockets("60").get(0),
                stock.chains("60").get(0),
                StockLink.builder(LinkKind.OFFSET).partNumber("L").build(),
                StockBush.builder(TaperBush.of("1610")).bore(millimetres(25)).build(),
                CsvHints.builder()
                        .chain("40")
                        .strands(2)
                        .lengthUnit(INCH)
                        .pricedLength(metres(5))
                        .column("HD", "hub_diameter")
                        .ignoreColumn(3)
                        .ignoreLine(9)
                        .headerLines(2, 3)
                        .decimalMark(',')
                        .build(),
                ToothWidths.builder(millimetres(7), millimetres(21))
                        .undercut(millimetres(1))
                        .chainSpacing(millimetres(30))
                        .source("list")
                        .build(),
                ConveyorSprocket.builder(19)
                        .mass(kilograms(2))
                        .dimension("a", millimetres(3))
                        .source("list")
                        .build(),
                Conveyor.builder()
                        .chain(CONVEYOR_CHAIN)
                        .load(kilograms(500))
                        .centreDistance(metres(10))
                        .speed(metresPerSecond(0.5))
                        .build(),
                SprocketBody.builder(Parts.profile(17, 1))
                        .keyedBore(millimetres(20))
                        .build(),
                TensionedDrive.builder(
                                DriveSelector.of(Cases.ANSI)
                                        .select(Cases.conveyorSearch().build())
                                        .best()
                                        .orElseThrow(),
                                Point.of(metres(0), metres(0)),
                                Point.of(metres(0.75), metres(0)))
                        .idlerTeeth(21)
                        .idlerInside(false)
                        .idlerBetween(Point.of(metres(0.25), metres(-0.2)), Point.of(metres(0.25), metres(0.1)))
                        .build(),
                Cases.conveyorSearch().build());
    }

    @Test
    @Tag("slow")
    void everyTypeWithABuilderComesBackEqual() throws ReflectiveOperationException {
        List<Class<?>> built = LayersTest.SOURCE.stream()
                .filter(type -> type.getSimpleName().equals("Builder"))
                .flatMap(type -> type.getEnclosingClass().stream())
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .<Class<?>>map(JavaClass::reflect)
                .toList();
        assertThat(built).contains(Duty.class, Catalog.class);
        List<Object> samples = samples();
        for (Class<?> type : built) {
            List<Object> values = samples.stream().filter(type::isInstance).toList();
            assertThat(values).as("samples of %s", type).isNotEmpty();
            for (Object value : values) {
                Object builder = type.getMethod("toBuilder").invoke(value);
                Object copy = builder.getClass().getMethod("build").invoke(builder);
                assertThat(copy).isEqualTo(value).hasToString(value.toString());
                for (Method getter : type.getMethods()) {
                    if (List.of("warnings", "source").contains(getter.getName()) && getter.getParameterCount() == 0) {
                        assertThat(getter.invoke(copy)).isEqualTo(getter.invoke(value));
                    }
                }
            }
        }
        assertThat(List.of(stock.warnings(), catalog.warnings())).noneMatch(List::isEmpty);
    }

    @Test
    void aRevisedChainKeepsItsPlaceNamesMethodAndParts() {
        Chain stronger = NO_60.withMinimumTensileStrength(kilonewtons(40));
        Chain strongerB = B_CHAIN.withMinimumTensileStrength(kilonewtons(20));
        Catalog revised = catalog.toBuilder()
                .chain(stronger)
                .chain(strongerB)
                .conveyorChain(CONVEYOR_CHAIN)
                .build();
        assertThat(revised.chains()).hasSameSizeAs(catalog.chains()).startsWith(stronger);
        assertThat(revised.conveyorChains()).isEqualTo(catalog.conveyorChains());
        assertThat(revised.chain("Sixty")).isEqualTo(stronger);
        assertThat(revised.methodFor(strongerB)).isEqualTo(Cases.ISO_B.defaultMethod());
        assertThat(revised.stockSprockets(stronger)).isEqualTo(stock.sprockets("60"));

        Chain otherSize = NO_60.toBuilder().rollerDiameter(millimetres(12.07)).build();
        assertThat(catalog.toBuilder().chain(otherSize).build().stockSprockets(otherSize))
                .isEmpty();
        assertThat(catalog.toBuilder().parts(new ChainParts() {}).build().stockSprockets(NO_60))
                .isEmpty();
        assertRefused(() -> catalog.toBuilder().chain(stronger).chain(NO_60).build(), NO_60.designation());
    }

    @Test
    void aRepricedPartKeepsTheStrandsOfItsRow() {
        StockChain dearer = StockChain.builder()
                .partNumber("D")
                .price(new BigDecimal("30"), metres(1))
                .build();
        Stock revised = stock.toBuilder().chain("60", dearer).build();
        assertThat(revised)
                .isEqualTo(read("chain,strands,teeth,part_number,price\n60,1,17,S,20\n60,1,,C,10\n60,2,,D,30\n"));
        assertThat(stock.toBuilder().chain("80", dearer).build().chains("60")).isEqualTo(stock.chains("60"));
    }

    @Test
    void aSetterReplaces() {
        RatingTable revised =
                table.toBuilder().cell("60-1", 21, rpm(900), kilowatts(9)).build();
        assertThat(revised.cells()).hasSize(2);
        assertThat(Cases.inKw(Cases.rated(revised, Cases.CONVEYOR, Cases.dutyOf(3, 900))
                        .ratedPower()))
                .isEqualTo(9);
        assertThat(Cases.inKw(
                        Cases.rated(table, Cases.CONVEYOR, Cases.dutyOf(3, 900)).ratedPower()))
                .isEqualTo(8);
        assertThat(rating.toBuilder().factor("service", 2).build().factors()).isEqualTo(Map.of("service", 2.0));
        assertThat(guide.toBuilder().dimension("a", millimetres(4)).build().dimensions())
                .isEqualTo(Map.of("a", millimetres(4)));
        assertThat(Cases.inKw(loads.toBuilder().takeOff(1, kilowatts(5)).build().driverPower()))
                .isEqualTo(5);
        assertThat(Cases.inKw(analysis.toBuilder()
                        .takeOff(1, kilowatts(2))
                        .takeOff(2, kilowatts(1))
                        .build()
                        .takeOff(1)))
                .isEqualTo(2);
        assertThat(Cases.inKw(loads.toBuilder().takeOff(2, kilowatts(1)).build().driverPower()))
                .isEqualTo(4);
        assertThat(analysis.toBuilder().links(oddLinks + 1).build().takeOff(2)).isEqualTo(analysis.takeOff(2));
        assertThat(wanted.toBuilder().takeOff(2, kilowatts(2)).build().takeOffs())
                .isEqualTo(Map.of(1, kilowatts(1), 2, kilowatts(2)));
    }
}
