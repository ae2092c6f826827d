package io.github.chaindrive.kernel.check;

import io.github.chaindrive.kernel.ChainStrength;
import io.github.chaindrive.kernel.Limits;
import io.github.chaindrive.kernel.LubricationGuide;
import io.github.chaindrive.kernel.OperatingPoint;
import io.github.chaindrive.kernel.PressureLimit;
import io.github.chaindrive.kernel.TemperatureFactor;
import io.github.chaindrive.kernel.TopSpeeds;
import io.github.chaindrive.kernel.method.Method;
import io.github.chaindrive.kernel.method.Rater;
import io.github.chaindrive.kernel.table.Table;
import io.github.chaindrive.model.Chain;
import io.github.chaindrive.model.ChainType;
import io.github.chaindrive.model.internal.ChainData;
import io.github.chaindrive.model.internal.DutyData;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A chain with its rating methods, and whatever the checks can work out from the chain alone. Immutable. */
public final class CheckedChain {
    // The largest pitch in mm to which each limit on roller impacts per second applies.
    private static final double[][] IMPACT_LIMITS = {
        {12.7, 60}, {15.875, 50}, {19.05, 35}, {25.4, 30}, {31.75, 25}, {38.1, 20}
    };

    public final ChainData data;
    public final List<Method> methods;

    /** Whether every method rates the chain on some drive. */
    public final boolean isCovered;

    final ChainStrength strength;
    final Rater[] raters;
    final LubricationGuide lubrication;

    /** A·mr in mm², or NaN where the joint-pressure method does not know the chain. */
    public final double loadedArea;

    /** NaN under 12.7 mm of pitch, for which none is published. */
    final double impactLimit;

    /** Whether every method is one for chain that runs dry, and needs no strength. */
    final boolean runsDry;

    /** Where every method goes by load, an upper bound stands in for a mass that is absent. */
    final double massPerMetre;

    private final double safetyFactorOfMethods;
    private final boolean hasBuiltInMethod;

    /** Null for silent chain, which has a limit of its own. */
    final @Nullable TopSpeeds speeds;

    public CheckedChain(Chain chain, List<Method> methods) {
        data = ChainData.of(chain);
        this.methods = methods;
        raters = new Rater[methods.size()];

        boolean covered = true;
        boolean builtIn = false;
        boolean dry = true;
        boolean byLoad = true;
        double factor = 0;
        for (int i = 0; i < raters.length; i++) {
            raters[i] = methods.get(i).raterFor(data);

            covered &= !(raters[i] instanceof Rater.Refusing);
            builtIn |= !methods.get(i).isOwn();
            dry &= methods.get(i).basis() == Method.Basis.ALLOWABLE_LOAD;
            byLoad &= methods.get(i).basis() != Method.Basis.POWER;
            factor = Math.max(factor, methods.get(i).safetyFactor());
        }

        strength = ChainStrength.of(data);
        isCovered = covered;
        hasBuiltInMethod = builtIn;
        runsDry = dry;
        massPerMetre = byLoad ? data.massAtMost() : data.massPerMetre;
        safetyFactorOfMethods = factor;
        speeds = data.type == ChainType.SILENT ? null : TopSpeeds.of(data.pitch);
        lubrication = LubricationGuide.bySeries(data);
        loadedArea = PressureLimit.hasJointPressure(data)
                ? data.areaPerStrand * PressureLimit.strandFactor(data.strands)
                : Double.NaN;
        impactLimit = Table.isUpTo(12.7, data.pitch) ? impactLimit(data.pitch) : Double.NaN;
    }

    /** Those {@linkplain Rater#certainWarnings of all its methods}. */
    public int certainWarnings(OperatingPoint fewestTeeth, OperatingPoint mostTeeth) {
        int count = 0;
        for (Rater rater : raters) {
            count += rater.certainWarnings(fewestTeeth, mostTeeth);
        }
        return count;
    }

    /** In °C. Under the user's own methods alone the temperature takes nothing off, since they may allow for it. */
    double strengthTemperature(DutyData duty) {
        return hasBuiltInMethod ? duty.ambient : TemperatureFactor.MILD;
    }

    /** The user's own if there is one. NaN where none is asked of the chain. */
    double leastSafetyFactor(Limits limits) {
        if (limits.statesSafetyFactor()) {
            return limits.minSafetyFactor();
        }
        return runsDry && Double.isNaN(data.minimumStrength) ? Double.NaN : safetyFactorOfMethods;
    }

    private static double impactLimit(double pitch) {
        for (double[] row : IMPACT_LIMITS) {
            if (Table.isUpTo(pitch, row[0])) {
                return row[1];
            }
        }
        return 15;
    }
}
