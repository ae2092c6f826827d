package io.github.chaindrive.testing;

import static io.github.chaindrive.units.ChainUnits.CUBIC_MILLIMETRE;
import static io.github.chaindrive.units.ChainUnits.KILOGRAM_SQUARE_METRE;
import static io.github.chaindrive.units.ChainUnits.inches;
import static io.github.chaindrive.units.ChainUnits.kilogramsPerCubicMetre;
import static io.github.chaindrive.units.ChainUnits.kilogramsPerMetre;
import static io.github.chaindrive.units.ChainUnits.millimetres;
import static io.github.chaindrive.units.ChainUnits.valueIn;

import io.github.chaindrive.geometry.Bore;
import io.github.chaindrive.geometry.SprocketBody;
import io.github.chaindrive.geometry.SprocketProfile;
import io.github.chaindrive.geometry.ToothForm;
import io.github.chaindrive.model.Chain;
import io.github.chaindrive.model.ChainSeries;
import io.github.chaindrive.model.Sprocket;
import java.util.List;
import java.util.Random;
import javax.measure.Quantity;
import javax.measure.quantity.Length;

/** Chains with the figures that a solid part needs, and random parts on them. */
public final class Parts {
    public static final Chain NO_40 = Chain.builder()
            .designation("40")
            .series(ChainSeries.A)
            .pitch(inches(0.5))
            .rollerDiameter(inches(0.312))
            .innerWidth(inches(0.312))
            .pinDiameter(millimetres(3.96))
            .plateHeight(millimetres(12))
            .plateThickness(millimetres(1.5))
            .transversePitch(millimetres(14.38))
            .massPerLength(kilogramsPerMetre(0.6))
            .build();

    private Parts() {}

    /** The ASME form for No. 40. With 25 teeth its root is 93.289 mm, and its largest hub 87.069 mm. */
    public static SprocketProfile profile(int teeth) {
        return profile(teeth, 1);
    }

    public static SprocketProfile profile(int teeth, int strands) {
        return SprocketProfile.of(Sprocket.of(NO_40.toBuilder().strands(strands).build(), teeth));
    }

    /** Any proportions of chain, with any features that fit. */
    public static SprocketBody any(Random random) {
        while (true) {
            try {
                return attempt(random);
            } catch (IllegalArgumentException doesNotFit) {
                // Another throw of the dice.
            }
        }
    }

    private static SprocketBody attempt(Random random) {
        double pitch = 6 + 40 * random.nextDouble();
        double inner = pitch * (0.18 + 0.5 * random.nextDouble());
        Chain chain = Samples.bareChain(pitch, pitch * (0.3 + 0.37 * random.nextDouble())).toBuilder()
                .innerWidth(millimetres(inner))
                .plateHeight(millimetres(pitch * (0.45 + 0.5 * random.nextDouble())))
                .transversePitch(millimetres(1.8 * inner))
                .strands(random.nextInt(4) == 0 ? 2 + random.nextInt(2) : 1)
                .build();
        SprocketProfile profile = SprocketProfile.of(
                        Sprocket.of(chain, 6 + random.nextInt(random.nextInt(4) == 0 ? 70 : 16)),
                        List.of(ToothForm.values()).get(random.nextInt(ToothForm.values().length)))
                .withClearance(millimetres(random.nextInt(4) == 0 ? 0.02 * pitch * random.nextDouble() : 0));
        double room = Samples.inMm(profile.largestHubDiameter());
        SprocketBody.Builder body = SprocketBody.builder(profile);
        Quantity<Length> hub = millimetres(room * Math.min(1, 0.4 + 0.8 * random.nextDouble()));
        Quantity<Length> length = millimetres(2.5 * inner * chain.strands());
        double bore = room * (0.15 + 0.3 * random.nextDouble());
        List.<Runnable>of(() -> {}, () -> body.hub(hub, length), () -> body.hubOnBothSides(hub, length))
                .get(random.nextInt(3))
                .run();
        List.<Runnable>of(
                        () -> {},
                        () -> body.bore(millimetres(bore)),
                        () -> body.keyedBore(millimetres(bore)),
                        () -> body.hexBore(millimetres(bore)),
                        () -> body.dBore(millimetres(bore), millimetres(0.8 * bore)))
                .get(random.nextInt(5))
                .run();
        if (random.nextBoolean()) {
            body.boltCircle(1 + random.nextInt(8), millimetres(room * random.nextDouble()), millimetres(room / 20));
        }
        if (random.nextInt(3) == 0) {
            body.lighteningHoles(3 + random.nextInt(6), millimetres(0.75 * room), millimetres(room / 8));
        }
        if (random.nextInt(3) == 0) {
            body.sideRelief(millimetres(random.nextInt(3) * 0.2 * inner * random.nextDouble()));
        }
        return body.build();
    }

    /** A part with a set screw, often as wide as its key or wider, or with a bearing seat. */
    public static SprocketBody withScrewOrSeat(Random random) {
        boolean screwed = random.nextInt(3) > 0;
        while (true) {
            SprocketBody part = any(random);
            double bore =
                    part.profile().bore().map(each -> Samples.inMm(each.size())).orElse(1.0);
            Quantity<Length> hole = part.profile()
                    .bore()
                    .flatMap(Bore::keywayWidth)
                    .filter(key -> random.nextInt(3) == 0)
                    .orElse(millimetres(bore * (0.1 + 0.8 * random.nextDouble())));
            Quantity<Length> seat = millimetres(bore * (1.1 + random.nextDouble()));
            Quantity<Length> depth = millimetres(Samples.inMm(part.length()) * (0.05 + 0.5 * random.nextDouble()));
            SprocketBody.Builder builder = part.toBuilder();
            try {
                return (screwed
                                ? builder.setScrew("M", hole, depth)
                                : random.nextBoolean()
                                        ? builder.bearingSeat(seat, depth, "N7")
                                        : builder.bearingSeatOnBothSides(seat, depth, "N7"))
                        .build();
            } catch (IllegalArgumentException doesNotFit) {
                // Another throw of the dice.
            }
        }
    }

    /** A plain part for an even seed, and one with a set screw or a seat for an odd one. */
    public static SprocketBody of(long seed) {
        return seed % 2 == 0 ? any(new Random(seed)) : withScrewOrSeat(new Random(seed));
    }

    /** The ways right through a part. */
    public static int genus(SprocketBody body) {
        return body.profile().holes().size() + (body.setScrew().isPresent() ? 1 : 0);
    }

    /** In mm³. */
    public static double volume(SprocketBody.Builder body) {
        return valueIn(body.build().volume(), CUBIC_MILLIMETRE);
    }

    /** In kg·m², of steel. */
    public static double inertia(SprocketBody.Builder body) {
        return valueIn(body.build().inertia(kilogramsPerCubicMetre(7850)), KILOGRAM_SQUARE_METRE);
    }
}
