package io.github.chaindrive.selection.internal;

import io.github.chaindrive.kernel.Limits;
import io.github.chaindrive.model.internal.Bounds;
import io.github.chaindrive.model.internal.ChainData;
import io.github.chaindrive.model.internal.SprocketFormulas;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An order of drives that have the same demerits, by their chain and small sprocket.
 *
 * <p>The scan relies on two things alone, which {@code DriveOrderTest} holds: sprockets come in the same order on every
 * chain, and chains in the same order on every sprocket.
 */
public enum DriveOrder {
    RECOMMENDED {
        @Override
        public int compare(ChainData chain, int z1, ChainData other, int otherZ1) {
            int order = Boolean.compare(isPreferred(otherZ1), isPreferred(z1));
            order = order != 0 ? order : Integer.compare(chain.strands, other.strands);
            order = order != 0 ? order : Boolean.compare(chain.isLightDuty(), other.isLightDuty());
            order = order != 0 ? order : Double.compare(size(chain, z1), size(other, otherZ1));
            return order != 0 ? order : FINEST_PITCH.compare(chain, z1, other, otherZ1);
        }
    },
    FINEST_PITCH {
        @Override
        public int compare(ChainData chain, int z1, ChainData other, int otherZ1) {
            int order = Boolean.compare(isPreferred(otherZ1), isPreferred(z1));
            order = order != 0 ? order : ChainData.SIMPLEST_FIRST.compare(chain, other);
            order = order != 0 ? order : Integer.compare(otherZ1 % 2, z1 % 2);
            return order != 0 ? order : Integer.compare(z1, otherZ1);
        }
    };

    private static final int FEWEST_PREFERRED = 17;
    private static final int MOST_PREFERRED = 25;

    @SuppressWarnings("ImmutableEnumChecker") // Made on first use. Two threads would make equal ones.
    private volatile int @Nullable [][] bands;

    /** Less than zero if the first is the better. */
    public abstract int compare(ChainData chain, int z1, ChainData other, int otherZ1);

    private static boolean isPreferred(int z1) {
        return z1 >= FEWEST_PREFERRED && z1 <= MOST_PREFERRED;
    }

    /** The pitch diameter plus one pitch, with even teeth counted as the next odd number. */
    private static double size(ChainData chain, int z1) {
        return chain.pitch * (SprocketFormulas.pitchDiameter(1, z1 | 1) + 1);
    }

    /** Whether a short or unknown wear life is a demerit. Whoever sizes by strength alone has given the life up. */
    public boolean countsLife(ListedChain chain) {
        return this == FINEST_PITCH || !chain.byStrengthAlone;
    }

    /** The chains in this order. Equals stay as they came. */
    public List<ListedChain> sorted(List<ListedChain> chains) {
        List<ListedChain> sorted = new ArrayList<>(chains);
        sorted.sort((one, other) -> compare(one.data, FEWEST_PREFERRED, other.data, FEWEST_PREFERRED));
        return sorted;
    }

    /**
     * Every small sprocket, in bands that are best tried one after another. Each band is in this order, and the
     * first comes before the others. Within that, where they are cut changes the speed of a scan and never its result.
     */
    public int[][] bands(ChainData anyChain) {
        int[][] made = bands;
        if (made == null) {
            made = cut(anyChain);
            bands = made;
        }
        return made;
    }

    int[][] cut(ChainData chain) {
        return new int[][] {
            band(chain, FEWEST_PREFERRED, MOST_PREFERRED),
            band(chain, MOST_PREFERRED + 1, Limits.MOST_TEETH),
            band(chain, Bounds.MIN_TEETH, FEWEST_PREFERRED - 1)
        };
    }

    private int[] band(ChainData chain, int fewest, int most) {
        Integer[] teeth = new Integer[most - fewest + 1];
        for (int i = 0; i < teeth.length; i++) {
            teeth[i] = fewest + i;
        }
        Arrays.sort(teeth, (one, other) -> compare(chain, one, chain, other));
        int[] band = new int[teeth.length];
        for (int i = 0; i < teeth.length; i++) {
            band[i] = teeth[i];
        }
        return band;
    }
}
