package io.github.chaindrive.kernel.method;

import static io.github.chaindrive.units.internal.Measure.FORCE;
import static io.github.chaindrive.units.internal.Measure.POWER;
import static io.github.chaindrive.units.internal.Measure.SPEED;

import io.github.chaindrive.kernel.ChainStrength;
import io.github.chaindrive.kernel.CommonFactors;
import io.github.chaindrive.kernel.Coverage;
import io.github.chaindrive.kernel.Limits;
import io.github.chaindrive.kernel.OperatingPoint;
import io.github.chaindrive.kernel.working.Sources;
import io.github.chaindrive.kernel.working.Trace;
import io.github.chaindrive.model.FindingCode;
import io.github.chaindrive.model.internal.ChainData;
import io.github.chaindrive.model.internal.ChainForces;
import io.github.chaindrive.model.internal.Message;
import io.github.chaindrive.support.Precision;
import io.github.chaindrive.support.Text;
import org.jspecify.annotations.Nullable;

/** Strength alone: the tight-side tension Ks·F + Fc + Fs ≤ Fb/S, held as Ks·P ≤ (Fb/S − Fc − Fs)·v. */
record StrengthMethod(double safetyFactor) implements Method {
    // 50 m/min.
    static final double SLOW = 50 / 60.0;

    @Override
    public String id() {
        return isUsual() ? "strength-only" : "strength-only:" + Text.exact(safetyFactor);
    }

    @Override
    public String name() {
        return isUsual() ? "Strength alone" : "Strength alone, factor " + Text.exact(safetyFactor);
    }

    @Override
    public Message title() {
        return isUsual()
                ? Method.super.title()
                : Message.of("method.name.strength_only.factor")
                        .with("safetyFactor", Message.numeral(Text.exact(safetyFactor)));
    }

    private boolean isUsual() {
        return safetyFactor == Limits.USUAL_SAFETY_FACTOR;
    }

    @Override
    public String source() {
        return Sources.DIN + ", for the factor; " + Sources.PRACTICE + ", for the tension";
    }

    @Override
    public Basis basis() {
        return Basis.STRENGTH;
    }

    // The centres come into it only through the weight of the span.
    @Override
    public boolean easesWithRatioAndCentres() {
        return true;
    }

    @Override
    public Rater raterFor(ChainData chain) {
        ChainStrength strength = ChainStrength.of(chain);
        return Rater.unless(Coverage.unless(!Double.isNaN(chain.minimumStrength), "strength"), () -> new Rater() {
            @Override
            public void rate(OperatingPoint at, RatingFigures rating, @Nullable Trace trace) {
                StrengthMethod.this.rate(chain, strength, at, rating, trace);
            }

            @Override
            public int certainWarnings(OperatingPoint fewestTeeth, OperatingPoint mostTeeth) {
                return Precision.exceeds(fewestTeeth.chainSpeed(chain), SLOW) ? 1 : 0;
            }
        });
    }

    private void rate(
            ChainData chain, ChainStrength strength, OperatingPoint at, RatingFigures rating, @Nullable Trace trace) {
        double serviceFactor = CommonFactors.asmeServiceFactor(at.duty);
        double kt = strength.temperatureFactor(at.duty.ambient);
        double allowed = strength.usable(at.duty.ambient, at.hasOffsetLink(chain)) / safetyFactor;
        double v = at.chainSpeed(chain);
        double ownTension = ChainForces.centrifugal(chain.massAtMost(), v)
                + ChainForces.sagTension(at.sagCoefficient(), chain.massAtMost(), at.sagSpan * chain.pitch);
        boolean fast = Precision.exceeds(v, SLOW);
        rating.governingLimit = GoverningLimit.TENSILE_STRENGTH;
        rating.rated(
                ChainForces.power(Math.max(0, allowed - ownTension), v),
                serviceFactor * at.duty.power,
                fast ? 1 : 0,
                null);
        if (kt == 0) {
            rating.governingLimit = GoverningLimit.TEMPERATURE;
        }
        if (trace == null) {
            return;
        }
        double ko = at.hasOffsetLink(chain) ? ChainStrength.OFFSET_LINK : 1;
        trace.serviceFactor(at.duty, serviceFactor, "by load and prime mover", Sources.ASME, rating.designPower);
        trace.factor("safety factor", safetyFactor);
        trace.factor("temperature", kt);
        trace.factor("offset link", ko);
        trace.working
                .step(
                        "Allowed tension, with the factors for temperature and an offset link",
                        "Ta = Kt·Ko·Fb/Smin",
                        Sources.DIN)
                .with("Kt", kt)
                .with("Ko", ko)
                .with("Fb", FORCE.of(chain.minimumStrength))
                .with("Smin", safetyFactor)
                .gives(FORCE.of(allowed));
        trace.working
                .step(
                        "Rated power, less the tension T0 of the chain's own speed and weight",
                        "Pr = max(0, Ta − T0)·v/1000",
                        Sources.MECHANICS)
                .with("Ta", FORCE.of(allowed))
                .with("T0", FORCE.of(ownTension))
                .with("v", SPEED.of(v))
                .gives(POWER.of(rating.ratedPower));
        if (fast) {
            trace.warn(FindingCode.FATIGUE_NOT_ASSURED, SPEED, v, SLOW);
        }
    }
}
