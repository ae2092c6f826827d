package io.github.chaindrive.kernel.method;

import static io.github.chaindrive.units.internal.Measure.FORCE;
import static io.github.chaindrive.units.internal.Measure.MASS_PER_LENGTH;
import static io.github.chaindrive.units.internal.Measure.NUMBER;
import static io.github.chaindrive.units.internal.Measure.POWER;
import static io.github.chaindrive.units.internal.Measure.SPEED;

import io.github.chaindrive.kernel.ChainStrength;
import io.github.chaindrive.kernel.CommonFactors;
import io.github.chaindrive.kernel.Coverage;
import io.github.chaindrive.kernel.OperatingPoint;
import io.github.chaindrive.kernel.table.Curve;
import io.github.chaindrive.kernel.table.Table;
import io.github.chaindrive.kernel.working.Sources;
import io.github.chaindrive.kernel.working.Trace;
import io.github.chaindrive.model.FindingCode;
import io.github.chaindrive.model.internal.ChainData;
import io.github.chaindrive.model.internal.ChainForces;
import io.github.chaindrive.model.internal.Message;
import io.github.chaindrive.support.Precision;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The ASA procedure: the horsepower table, a service factor by load and teeth, and a tensile check. */
final class AsaMethod implements Method {
    private static final class Holder {
        static final Table SPEEDS = Table.load("lecture-speeds");
        static final Table SERVICE = Table.load("lecture-service");
        static final Curve[] FACTORS = SERVICE.rows.stream()
                .map(row -> Curve.of(SERVICE.headings(1), Arrays.copyOfRange(row, 1, row.length)))
                .toArray(Curve[]::new);
    }

    private static final int SAFETY_FACTOR = 8;
    private static final int TEETH_FOR_SHOCK = 23;
    // For uniform, medium and heavy load: the share of the tabulated top speed above which 23 teeth are wanted.
    private static final double[] FAST_FOR_SHOCK = {Double.POSITIVE_INFINITY, 0.5, 0.25};

    @Override
    public String id() {
        return "asa-lecture";
    }

    @Override
    public String name() {
        return "ASA lecture";
    }

    @Override
    public String source() {
        return Sources.LECTURE + ", tables 23 to 26";
    }

    // Neither the large sprocket nor the centres come into it.
    @Override
    public boolean easesWithRatioAndCentres() {
        return true;
    }

    // The service factor falls with the teeth, so under the tensile limit the margin may grow faster than they do.
    @Override
    public TeethEffect teethEffect(GoverningLimit limit) {
        return limit == GoverningLimit.HORSEPOWER_TABLE ? TeethEffect.MORE_ARE_BETTER : TeethEffect.UNKNOWN;
    }

    @Override
    public Rater raterFor(ChainData chain) {
        // The minimum is on the safe side of a mean that is absent.
        double strength = Double.isNaN(chain.meanStrength) ? chain.minimumStrength : chain.meanStrength;
        Optional<Message> refusal = Coverage.first(
                HorsepowerTable.refusal(chain),
                Coverage.unless(!Double.isNaN(strength) && !Double.isNaN(chain.massPerMetre), "strengthAndMass"));
        return Rater.unless(refusal, () -> new ForChain(chain, strength));
    }

    private static final class ForChain implements Rater {
        private final ChainData chain;
        private final HorsepowerTable table;
        private final double strength;
        private final double tabulatedRpm;
        private final double topRpm;

        ForChain(ChainData chain, double strength) {
            this.chain = chain;
            this.strength = strength;
            table = new HorsepowerTable(chain);
            tabulatedRpm = Holder.SPEEDS.rowsFor(chain.pitch).get(0)[1];
            // With p in cm, v ≤ 0.6·z1/√p comes to n1 ≤ 3600/p^1.5, which also meets p ≤ (3640/n1)^(2/3).
            topRpm = Math.min(tabulatedRpm, 3600 / Math.pow(chain.pitch / 10, 1.5));
        }

        @Override
        public void rate(OperatingPoint at, RatingFigures rating, @Nullable Trace trace) {
            int load = CommonFactors.ofThree(at.duty.asaLoad);
            Curve factors = Holder.FACTORS[load];
            boolean fewTeeth = at.z1 < factors.first();
            if (fewTeeth || Precision.exceeds(at.n1.rpm, topRpm)) {
                rating.notRated();
                if (trace != null) {
                    trace.notRated(
                            fewTeeth
                                    ? Coverage.tooFewTeeth((int) factors.first(), at.z1)
                                    : Coverage.tooFast(topRpm, at.n1.rpm));
                }
                return;
            }
            double serviceFactor = at.duty.ownFactorOr(factors.atOrBelow(at.z1));
            double design = serviceFactor * at.duty.power;
            if (trace != null) {
                trace.serviceFactor(at.duty, serviceFactor, "by load and teeth", Sources.LECTURE, design);
            }
            double byTable = table.power(at, trace);
            double v = at.chainSpeed(chain);
            double share = at.hasOffsetLink(chain) ? ChainStrength.OFFSET_LINK : 1;
            double allowedPull = share * strength / SAFETY_FACTOR - ChainForces.centrifugal(chain.massPerMetre, v);
            double rated = Math.min(byTable, Math.max(0, ChainForces.power(allowedPull, v)));
            boolean wantsTeeth = wantsMoreTeeth(at);
            rating.governingLimit =
                    rated == byTable ? GoverningLimit.HORSEPOWER_TABLE : GoverningLimit.TENSILE_STRENGTH;
            rating.rated(rated, design, wantsTeeth ? 1 : 0, null);
            if (trace != null) {
                record(trace, byTable, share, v, rated);
                if (wantsTeeth) {
                    trace.warn(FindingCode.FEW_TEETH_FOR_SHOCK, NUMBER, at.z1, TEETH_FOR_SHOCK);
                }
            }
            Derating.lower(chain, at, false, rating, trace);
        }

        @Override
        public int certainWarnings(OperatingPoint fewestTeeth, OperatingPoint mostTeeth) {
            return wantsMoreTeeth(mostTeeth) ? 1 : 0;
        }

        private boolean wantsMoreTeeth(OperatingPoint at) {
            return at.z1 < TEETH_FOR_SHOCK
                    && Precision.exceeds(
                            at.n1.rpm / tabulatedRpm, FAST_FOR_SHOCK[CommonFactors.ofThree(at.duty.asaLoad)]);
        }

        private void record(Trace trace, double byTable, double share, double v, double rated) {

            String symbol = share == 1 ? "Pt" : "Pto";
            trace.factor("tensile safety factor", SAFETY_FACTOR);
            trace.working
                    .step(
                            "Rated power, with a safety factor of 8 on the "
                                    + (Double.isNaN(chain.meanStrength) ? "minimum" : "mean") + " strength",
                            "Pr = min(" + symbol + ", max(0, (" + (share == 1 ? "" : "0.7·") + "Fm/8 − q·v^2)·v/1000))",
                            Sources.LECTURE)
                    .with(symbol, POWER.of(byTable))
                    .with("Fm", FORCE.of(strength))
                    .with("q", MASS_PER_LENGTH.of(chain.massPerMetre))
                    .with("v", SPEED.of(v))
                    .gives(POWER.of(rated));
        }
    }
}
