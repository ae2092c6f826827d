package io.github.chaindrive.selection.internal.idler;

import io.github.chaindrive.analysis.LayoutAnalysis;
import io.github.chaindrive.geometry.ChainAssembly;
import io.github.chaindrive.geometry.TensionerSetting;
import io.github.chaindrive.support.plane.Vec;
import io.github.chaindrive.units.internal.Measure;

/**
 * An idler that holds a new chain taut and can take up its wear.
 *
 * @param analysis of the setting's layout
 * @param worn the idler's centre at the wear limit
 */
public record IdlerPlace(SlackSide side, TensionerSetting setting, LayoutAnalysis analysis, Vec worn) {
    /** In pitches of travel: the room to fit the chain, and to spare when it is worn. */
    static final double SPARE = 0.5;

    private static final double STEP_BACK = SPARE / 8;

    /** In mm. */
    public double travel() {
        return centre().distanceTo(worn);
    }

    /** On plain plates, with the idler backed off in small steps until no roller is pressed into its seat. */
    public ChainAssembly assembly() {
        ChainAssembly assembly = ChainAssembly.of(setting.layout());
        double back = 0;
        while (back < SPARE && Measure.LENGTH.value(assembly.pose().interference()) > 0) {
            back += STEP_BACK;
            assembly = side.layout(behind(back)).map(ChainAssembly::of).orElse(assembly);
        }
        return assembly;
    }

    Vec behind(double pitches) {
        return centre().toward(worn.angleTo(centre()), pitches * side.pitch());
    }

    Vec beyond(double pitches) {
        return worn.toward(centre().angleTo(worn), pitches * side.pitch());
    }

    private Vec centre() {
        return SlackSide.vec(setting.centre());
    }
}
