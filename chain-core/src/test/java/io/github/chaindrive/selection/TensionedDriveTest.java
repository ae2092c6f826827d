package io.github.chaindrive.selection;

import static io.github.chaindrive.testing.Cases.codesOf;
import static io.github.chaindrive.testing.Cases.dutyOf;
import static io.github.chaindrive.testing.Samples.assertRefused;
import static io.github.chaindrive.testing.Samples.inMm;
import static io.github.chaindrive.units.ChainUnits.kilowatts;
import static io.github.chaindrive.units.ChainUnits.metres;
import static io.github.chaindrive.units.ChainUnits.millimetres;
import static io.github.chaindrive.units.ChainUnits.percent;
import static io.github.chaindrive.units.ChainUnits.rpm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.chaindrive.analysis.LayoutAnalysis;
import io.github.chaindrive.catalog.Catalog;
import io.github.chaindrive.catalog.LinkKind;
import io.github.chaindrive.catalog.Stock;
import io.github.chaindrive.catalog.StockChain;
import io.github.chaindrive.catalog.StockLink;
import io.github.chaindrive.catalog.StockSprocket;
import io.github.chaindrive.export.CalculationSheet;
import io.github.chaindrive.geometry.ChainAssembly;
import io.github.chaindrive.geometry.ChainLayout;
import io.github.chaindrive.geometry.Point;
import io.github.chaindrive.geometry.Rotation;
import io.github.chaindrive.geometry.SprocketBody;
import io.github.chaindrive.geometry.SprocketProfile;
import io.github.chaindrive.geometry.Tensioner;
import io.github.chaindrive.geometry.TensionerSetting;
import io.github.chaindrive.geometry.Wheel;
import io.github.chaindrive.model.Adjustment;
import io.github.chaindrive.model.Chain;
import io.github.chaindrive.model.FindingCode;
import io.github.chaindrive.model.Severity;
import io.github.chaindrive.model.SlackSpan;
import io.github.chaindrive.model.Sprocket;
import io.github.chaindrive.rating.RatingMethods;
import io.github.chaindrive.testing.Cases;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;

class TensionedDriveTest {
    private static final Chain CHAIN = Cases.ISO_B.chain("16B");
    private static final Catalog PLAIN = Cases.ISO_B.filter(CHAIN::equals);
    private static final Point MOTOR = at(0, 0);
    private static final Point MACHINE = at(720, 260);
    private static final Candidate FOUND = best(
            PLAIN.withStock(Stock.builder("shop")
                    .chain(
                            "16B",
                            StockChain.builder()
                                    .price(new BigDecimal("20"), metres(1))
                                    .build())
                    .link(
                            "16B",
                            StockLink.builder(LinkKind.CONNECTING)
                                    .price(new BigDecimal("2.00"))
                                    .build())
                    .sprocket("16B", sold(23, "40.00"))
                    .sprocket("16B", sold(57, "100.00"))
                    .build()),
            wanted(23, 57).driverShaft(millimetres(40)).drivenShaft(millimetres(60)));

    private static Point at(double x, double y) {
        return Point.of(millimetres(x), millimetres(y));
    }

    private static StockSprocket sold(int teeth, String price) {
        return StockSprocket.builder(teeth, 1)
                .hubDiameter(millimetres(110))
                .length(millimetres(50))
                .pilotBore(millimetres(20))
                .partNumber("S" + teeth)
                .price(new BigDecimal(price))
                .build();
    }

    private static Requirements.Builder wanted(int driver, int driven) {
        int small = Math.min(driver, driven);
        return Requirements.builder()
                .duty(dutyOf(2, 200).build())
                .drivenSpeed(rpm(200.0 * driver / driven), percent(0.2))
                .smallTeethBetween(small, small);
    }

    private static Candidate best(Catalog catalog, Requirements.Builder wanted) {
        return DriveSelector.of(catalog).select(wanted.build()).best().orElseThrow();
    }

    private static TensionedDrive.Builder onUpright(double from, double to) {
        return TensionedDrive.builder(FOUND, MOTOR, MACHINE).idlerTeeth(15).idlerBetween(at(300, from), at(300, to));
    }

    private static String flat(CalculationSheet sheet) {
        return sheet.toText().replaceAll("\\s+", " ");
    }

    /** In pitches, from the tangents of the pitch circles, with the idler at some place and the wraps counted in teeth. */
    private static double length(ChainLayout layout, Point idler) {
        List<Point> centres = List.of(
                layout.wheels().get(0).centre(), idler, layout.wheels().get(2).centre());
        double[] teeth = new double[3];
        double[] radii = new double[3];
        for (Wheel wheel : layout.wheels()) {
            int sense = wheel.isInside() == (layout.direction() == Rotation.COUNTER_CLOCKWISE) ? 1 : -1;
            teeth[wheel.index()] = sense * wheel.sprocket().orElseThrow().teeth();
            radii[wheel.index()] = 25.4 / 2 / Math.sin(Math.PI / teeth[wheel.index()]);
        }
        double length = 0;
        double[] headings = new double[3];
        for (int i = 0; i < 3; i++) {
            double x = centres.get((i + 1) % 3).xMillimetres() - centres.get(i).xMillimetres();
            double y = centres.get((i + 1) % 3).yMillimetres() - centres.get(i).yMillimetres();
            double step = radii[(i + 1) % 3] - radii[i];
            double span = Math.sqrt(x * x + y * y - step * step);
            headings[i] = Math.atan2(y, x) - Math.atan2(step, span);
            length += span / 25.4;
        }
        for (int i = 0; i < 3; i++) {
            double turns = Math.signum(teeth[i]) * (headings[i] - headings[(i + 2) % 3]) / (2 * Math.PI);
            length += Math.abs(teeth[i]) * (turns - Math.floor(turns));
        }
        return length;
    }

    @Tag("slow")
    @Property(seed = "31", tries = 8, shrinking = ShrinkingMode.OFF)
    void everyProposalClosesOnEvenLinksAndTakesUpItsWearWithNoWarningOfTheIdler(@ForAll long seed) {
        Random random = new Random(seed);
        int small = 17 + random.nextInt(9);
        int large = small + random.nextInt(50);
        double wear = 1 + random.nextInt(4);
        Candidate found = best(
                PLAIN, (random.nextInt(4) == 0 ? wanted(large, small) : wanted(small, large)).wearLimit(percent(wear)));
        double centres = 25.4 * ((small + large) / 6.0 + 2 + 50 * random.nextDouble());
        double heading = 2 * Math.PI * random.nextDouble();
        TensionedDrive drive = TensionedDrive.builder(
                        found, at(50, -70), at(50 + centres * Math.cos(heading), -70 + centres * Math.sin(heading)))
                .direction(random.nextBoolean() ? Rotation.CLOCKWISE : Rotation.COUNTER_CLOCKWISE)
                .build();

        TensionerSetting setting = drive.setting();
        assertThat(setting.links()).isEven().isEqualTo(drive.analysis().links());
        assertThat(length(drive.layout(), setting.centre())).isCloseTo(setting.links(), within(1e-6));
        Point from = setting.centre();
        Point to = setting.range().end();
        double share = inMm(drive.wearTravel()) / inMm(from.distanceTo(to));
        Point worn = at(
                from.xMillimetres() + share * (to.xMillimetres() - from.xMillimetres()),
                from.yMillimetres() + share * (to.yMillimetres() - from.yMillimetres()));
        assertThat(share).isLessThan(1);
        assertThat(length(drive.layout(), worn)).isCloseTo(setting.links() * (1 + wear / 100), within(1e-6));
        assertThat(drive.analysis().findings(1)).allMatch(finding -> finding.severity() == Severity.ADVICE);
        assertThat(setting.wheel().teethInMesh()).isGreaterThan(3);
        assertThat(drive.assembly().warnings()).isEmpty();
    }

    @Test
    void aProposalHasTheFewestLinksThatMeshAndASlideWithHalfAPitchToSpareAtEachEnd() {
        TensionedDrive drive = FOUND.tensioned(MOTOR, MACHINE);
        TensionerSetting setting = drive.setting();
        Point back = setting.range().start();
        Point front = setting.range().end();
        assertThat(setting.wheel().isInside()).isFalse();
        assertThat(inMm(back.distanceTo(setting.centre()))).isCloseTo(12.7, within(1e-6));
        assertThat(inMm(setting.centre().distanceTo(front)) - inMm(drive.wearTravel()))
                .isCloseTo(12.7, within(1e-6));
        assertThat(drive.analysis().findings(1)).allMatch(finding -> finding.severity() == Severity.ADVICE);
        assertThat(drive.layout().spans()).allMatch(span -> inMm(span.length()) > 4 * 25.4);
        assertThat(drive.assembly().warnings()).isEmpty();

        // On the slides with room, a shorter chain leaves the idler under 3 teeth once it is backed off to fit it.
        double length = Math.hypot(720, 260);
        List<Double> meshes = new ArrayList<>();
        for (int tenth = 3; tenth <= 6; tenth++) {
            for (double in = -250; in < 250; in++) {
                double x = 72 * tenth - 260 * in / length;
                double y = 26 * tenth + 720 * in / length;
                if (Math.abs(length(drive.layout(), at(x, y)) - (setting.links() - 2)) < 0.05) {
                    ChainLayout backedOff = ChainLayout.builder(CHAIN)
                            .direction(Rotation.COUNTER_CLOCKWISE)
                            .inside(23, MOTOR.x(), MOTOR.y())
                            .outside(23, millimetres(x + 260 * 12.7 / length), millimetres(y - 720 * 12.7 / length))
                            .inside(57, MACHINE.x(), MACHINE.y())
                            .build();
                    meshes.add(backedOff.wheels().get(1).teethInMesh());
                }
            }
        }
        assertThat(meshes).isNotEmpty().allMatch(teeth -> teeth < 3);
    }

    // Outside it passes between the sprockets. The three pitch circles and the gaps alone take 574 mm.
    @Test
    void anIdlerGoesInsideOnlyWhereTheCentresLeaveItNoRoomOutside() {
        for (int centres : new int[] {490, 550, 640}) {
            TensionedDrive drive = FOUND.tensioned(MOTOR, at(centres, 0));
            assertThat(drive.setting().wheel().isInside()).isEqualTo(centres < 600);
            assertThat(drive.analysis().findings()).isEmpty();
            assertThat(drive.layout().spans()).allMatch(span -> inMm(span.length()) > 4 * 25.4);
        }
    }

    @Test
    void theOrderListKeepsBoresAndPricesAndCutsTheChainForTheLayout() {
        TensionedDrive proposed = FOUND.tensioned(MOTOR, MACHINE);
        BigDecimal chain = new BigDecimal("0.508")
                .multiply(new BigDecimal(proposed.setting().links()))
                .setScale(2, RoundingMode.HALF_UP);
        assertThat(proposed.setting().links()).isNotEqualTo(FOUND.drive().links());
        List<OrderLine> lines = proposed.orderList().lines();
        assertThat(lines.get(0).price()).contains(chain);
        assertThat(lines.subList(2, 5))
                .extracting(line -> line.wheel().orElseThrow() + " " + line.name(Locale.ENGLISH) + " "
                        + line.partNumber().orElseThrow() + " "
                        + line.bore().map(bore -> inMm(bore)).orElse(0.0))
                .containsExactly(
                        "0 Driver sprocket S23 40.0", "1 Idler sprocket S23 0.0", "2 Driven sprocket S57 60.0");
        BigDecimal total = chain.add(new BigDecimal("182.00"));
        assertThat(proposed.orderList().total()).contains(total);
        assertThat(flat(CalculationSheet.of(proposed))).contains("Total " + total, "Adjustment tensioner");
        assertThat(flat(CalculationSheet.of(proposed).brief().withLocale(Locale.GERMAN)))
                .contains(
                        "Spannweg an Rad 1 mindestens",
                        "Umlenkrad",
                        "Summe " + total.toString().replace('.', ','));
    }

    // Twice a sag of 1 %.
    @Test
    void theSlackToSetGoesByTheShortSpanBesideTheIdler() {
        TensionedDrive proposed = FOUND.tensioned(MOTOR, MACHINE);
        assertThat(inMm(proposed.analysis().fitting().mountedMidSpanMovement()))
                .isCloseTo(0.02 * inMm(proposed.layout().spans().get(0).length()), within(1e-6));
    }

    @Test
    void theAssemblyHasTheCandidatesBodiesAndNothingOverlaps() {
        TensionedDrive proposed = FOUND.tensioned(MOTOR, MACHINE);
        ChainAssembly assembly = proposed.assembly();
        assertThat(assembly.body(0)).contains(FOUND.driverBody());
        assertThat(assembly.body(2)).contains(FOUND.drivenBody());
        assertThat(assembly.body(1).flatMap(SprocketBody::hubDiameter).map(hub -> inMm(hub)))
                .contains(110.0);
        assertThat(assembly.pose().pins()).hasSize(proposed.setting().links());
        assertThat(assembly.warnings()).isEmpty();
    }

    @Test
    void anIdlerOfYourOwnReachesTheAssemblyAndTheList() {
        SprocketBody own = SprocketBody.builder(SprocketProfile.of(Sprocket.of(CHAIN, 23)))
                .hub(millimetres(90), millimetres(30))
                .bore(millimetres(46))
                .bearingSeat(millimetres(52), millimetres(15), "N7")
                .build();
        TensionedDrive drive = onUpright(-200, 300).idlerBody(own).build();
        assertThat(drive.assembly().body(1)).contains(own);
        assertThat(drive.orderList().lines().get(3).toString())
                .contains("23 teeth", "bearing seat 52 mm N7")
                .doesNotContain("S23");
        assertThat(flat(CalculationSheet.of(drive)))
                .contains("There is no total")
                .doesNotContain("alone come to");
        SprocketBody other = SprocketBody.builder(SprocketProfile.of(Sprocket.of(Cases.ANSI.chain("60"), 19)))
                .build();
        assertRefused(() -> onUpright(0, 1).idlerBody(other), "body", "16B");
    }

    @Test
    void theIdlerGoesOnTheSpanThatTheDirectionMakesSlack() {
        TensionedDrive proposed = FOUND.tensioned(MOTOR, MACHINE);
        TensionedDrive over = TensionedDrive.builder(FOUND, MOTOR, MACHINE)
                .idlerBetween(at(300, 0), at(300, 600))
                .direction(Rotation.CLOCKWISE)
                .build();
        assertThat(over.setting().centre().yMillimetres()).isGreaterThan(300 * 260 / 720.0);
        assertThat(over.analysis().duty().slackSpan()).isEqualTo(SlackSpan.ABOVE);
        assertThat(codesOf(over.analysis().findings()))
                .contains(FindingCode.SLACK_SPAN_ON_TOP)
                .doesNotContain(FindingCode.IDLER_ON_TIGHT_SPAN);
        assertThat(proposed.layout().direction()).isEqualTo(Rotation.COUNTER_CLOCKWISE);
        assertThat(TensionedDrive.builder(FOUND, MACHINE, MOTOR)
                        .idlerBetween(at(400, -100), at(400, 300))
                        .build()
                        .layout()
                        .direction())
                .isEqualTo(Rotation.CLOCKWISE);
    }

    @Test
    void aSlideWithNoRoomForThreeTeethIsWarnedOfAndOneWithRoomIsNot() {
        assertThat(codesOf(onUpright(-100, 90).build().analysis().findings(1))).contains(FindingCode.FEW_TEETH_IN_MESH);
        assertThat(codesOf(onUpright(-400, 300).build().analysis().findings(1)))
                .containsOnly(FindingCode.FEW_TEETH_ON_IDLER);
    }

    // The pitch radii of 57 and 15 teeth add up to 291.6 mm, and a slide at x = 400 passes 300 mm from that shaft.
    @Test
    void theIdlerDoesNotBrushPastTheTipsOfASprocket() {
        Point from = at(400, -450);
        Point to = at(400, 300);
        TensionedDrive drive = TensionedDrive.builder(FOUND, MOTOR, at(700, 0))
                .idlerTeeth(15)
                .idlerBetween(from, to)
                .build();
        Point worn = drive.setting().centreFor(percent(3)).orElseThrow();
        assertThat(List.of(drive.setting().centre(), worn))
                .allMatch(idler -> inMm(idler.distanceTo(at(700, 0))) > 291.6 + 1.25 * 25.4);
    }

    @Test
    void impossiblePlacesAreRefusedWithTheirCause() {
        assertRefused(() -> FOUND.tensioned(MOTOR, at(200, 0)), "overlaps", "at least");
        assertRefused(
                () -> onUpright(300, 600).build(),
                "between (300.000, 300.000)",
                "clear of the slack span",
                "counter-clockwise");
        assertRefused(
                () -> onUpright(-100, 40).idlerInside(false).build(), "cannot take up 3 %", "to (300.000, 82.281)");
        assertRefused(() -> onUpright(0, 0), "to", "another point");
        assertRefused(() -> onUpright(0, 1).idlerTeeth(5), "teeth", "6");
    }

    @Test
    void theSheetOfALayoutMadeByHandAsksForTheTravelOfItsTensioner() {
        TensionedDrive proposed = FOUND.tensioned(MOTOR, MACHINE);
        ChainLayout rough = ChainLayout.builder(CHAIN)
                .inside(23, MOTOR.x(), MOTOR.y())
                .outside(15, millimetres(300), millimetres(-40))
                .inside(57, MACHINE.x(), MACHINE.y())
                .build();
        Tensioner slide = Tensioner.sliding(rough, 1, at(300, -100), at(300, 40));
        TensionerSetting setting = slide.solve();
        assertThat(length(rough, at(300, -23.117))).isCloseTo(102, within(1e-3));
        assertThat(length(rough, at(300, -23.117 + 105.4))).isCloseTo(1.03 * 102, within(1e-3));
        CalculationSheet sheet = CalculationSheet.of(LayoutAnalysis.builder(
                        setting.layout(),
                        dutyOf(2, 200).adjustment(Adjustment.TENSIONER).build(),
                        RatingMethods.din8195())
                .takeOff(2, kilowatts(2))
                .build());

        // The slope is atan(260/720).
        assertThat(flat(sheet.withTensioner(setting)))
                .contains("at least 105.4 mm", "range ends before", "teeth of the sprocket are in mesh", "Slope 19.9°")
                .doesNotContain("50.8");
        assertThat(setting.wheel().teethInMesh()).isCloseTo(1.15, within(0.005));
        // Square to the line of centres the same idler has less far to go.
        assertThat(length(rough, at(265.48, 72.47))).isCloseTo(1.03 * 102, within(1e-3));
        assertThat(flat(sheet)).contains("at least 101.7 mm", "to (265.48, 72.47) mm", "if it slides square");
        assertThat(sheet.toHtml()).contains(">15T<");
        assertThat(sheet.withLocale(Locale.GERMAN).toHtml())
                .contains(">z = 15<")
                .doesNotContain(">15T<");
        assertRefused(() -> sheet.withTensioner(proposed.setting()), "setting", "layout()");
        assertRefused(() -> CalculationSheet.of(FOUND).withTensioner(setting), "setting", "layout()");
    }

    // A larger idler stands further back, so on this short slide 25 teeth reach a link count that 23 do not.
    @Test
    void theIdlerIsLargerThanTheSmallSprocketOnlyIfThatMeshesBetterAndCostsNoStockPart() {
        Candidate unstocked = best(PLAIN, wanted(23, 57));
        Point from = at(300, -100);
        Point to = at(300, 90);

        assertThat(List.of(unstocked, FOUND, best(PLAIN, wanted(26, 57))))
                .extracting(found -> TensionedDrive.builder(found, MOTOR, MACHINE)
                        .idlerBetween(from, to)
                        .build()
                        .idler()
                        .teeth())
                .containsExactly(25, 23, 26);
        assertThat(unstocked.tensioned(MOTOR, MACHINE).idler().teeth()).isEqualTo(23);
    }

    @Test
    void itsTextGivesTheSideAndTheVerdict() {
        assertThat(onUpright(-400, 300).idlerInside(false).build().toString())
                .startsWith("16B-1, ")
                .contains("idler of 15 teeth outside at (300.000, ")
                .endsWith(": passes");
        // The life that two wheels only just reach is too long for three.
        Candidate justLasting =
                best(PLAIN, wanted(23, 57).minLife(FOUND.wearLife().orElseThrow()));
        assertThat(TensionedDrive.builder(justLasting, MOTOR, MACHINE)
                        .idlerInside(true)
                        .build()
                        .toString())
                .contains("teeth inside")
                .endsWith(": fails");
    }
}
