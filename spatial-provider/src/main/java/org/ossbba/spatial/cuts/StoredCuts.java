package org.ossbba.spatial.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.lp.Basis;
import org.ossbba.engine.store.Encoder;
import org.ossbba.engine.store.NumberReader;
import org.ossbba.engine.store.NumberWriter;
import org.ossbba.engine.store.WarmStarts;
import org.ossbba.spatial.formulation.Formulation;
import org.ossbba.spatial.formulation.LinearRow;
import org.ossbba.spatial.formulation.OffSwitch;
import org.ossbba.spatial.relaxation.Cut;
import org.ossbba.spatial.relaxation.CutBuffer;
import org.ossbba.spatial.relaxation.LinearRelaxation;
import org.ossbba.spatial.relaxation.McCormick;

/**
 * The cuts and bases of a list of boxes as numbers. Boxes share most of their cuts, so each cut gets a number, and is spelt out
 * only where that first appears.
 */
public final class StoredCuts implements WarmStarts.Layout<LinearRelaxation.State> {
    /** For a kind that is not listed here. It comes back as an empty row, which keeps its place in the basis. */
    private static final int UNLISTED = 0;

    private static final int FIXED = 1;
    private static final int MCCORMICK = 2;
    private static final int TANGENT = 3;
    private static final int PERSPECTIVE = 4;
    private static final int ROW_PRODUCT = 5;
    private static final int ODD_CYCLE = 6;

    private final List<LinearRow> rows;
    /** Another release may number the columns or rows of the same problem differently, and a cut would then be false. */
    private final double checksum;

    private final IdentityHashMap<LinearRow, Integer> rowNumbers = new IdentityHashMap<>();
    private final IdentityHashMap<Cut, Integer> written = new IdentityHashMap<>();
    private final List<Cut> read = new ArrayList<>();

    private StoredCuts(Formulation formulation) {
        rows = formulation.rows;
        for (int i = 0; i < rows.size(); i++) {
            rowNumbers.put(rows.get(i), i);
        }
        CRC32 sum = new CRC32();
        sum.update(Encoder.bytesOf(out -> {
            for (int c = 0; c < formulation.columns.size(); c++) {
                out.writeInt(formulation.columns.first[c]);
                out.writeInt(formulation.columns.second[c]);
            }
            for (LinearRow row : formulation.rows) {
                out.writeInt(Arrays.hashCode(row.columns));
            }
        }));
        checksum = (double) sum.getValue();
    }

    /** For one list of boxes. */
    public static WarmStarts<LinearRelaxation.State> of(Formulation formulation) {
        return new WarmStarts<>(new StoredCuts(formulation));
    }

    @Override
    public void write(LinearRelaxation.State start, NumberWriter out) {
        start.basis().write(out.add(checksum));
        out.add(start.cuts().size());
        for (Cut cut : start.cuts()) {
            Integer known = written.get(cut);
            out.add(known == null ? written.size() : known);
            if (known == null) {
                written.put(cut, written.size());
                writeCut(cut, out);
            }
        }
    }

    @Override
    public LinearRelaxation.@Nullable State read(NumberReader in) {
        if (in.number() != checksum) {
            return null;
        }
        Basis basis = Basis.read(in);
        Cut[] cuts = new Cut[in.integer()];
        for (int k = 0; k < cuts.length; k++) {
            int number = in.integer();
            if (number == read.size()) {
                read.add(readCut(in));
            }
            cuts[k] = read.get(number);
        }
        return new LinearRelaxation.State(List.of(cuts), basis);
    }

    private void writeCut(Cut any, NumberWriter out) {
        if (any instanceof Cut.Fixed cut) {
            out.add(FIXED).add(cut.row().columns).add(cut.row().coefficients).add(cut.row().lower);
        } else if (any instanceof McCormick cut) {
            out.add(MCCORMICK)
                    .add(cut.first())
                    .add(cut.firstUpper())
                    .add(cut.second())
                    .add(cut.secondUpper());
        } else if (any instanceof Tangent cut) {
            out.add(TANGENT).add(cut.variable()).add(cut.a()).add(cut.b());
        } else if (any instanceof Perspective cut) {
            OffSwitch off = cut.off();
            out.add(PERSPECTIVE).add(off.binary()).add(off.value()).add(off.variable());
            out.add(off.lower()).add(off.upper()).add(cut.touching());
        } else if (any instanceof RowProduct cut && rowNumbers.containsKey(cut.row())) {
            out.add(ROW_PRODUCT).add(rowNumbers.get(cut.row())).add(cut.rowUpper());
            out.add(cut.variable()).add(cut.variableUpper()).addBits(cut.corners());
        } else if (any instanceof OddCycle cut) {
            out.add(ODD_CYCLE).add(cut.variables);
            for (boolean positive : cut.positive) {
                out.add(positive);
            }
        } else {
            out.add(UNLISTED);
        }
    }

    private Cut readCut(NumberReader in) {
        return switch (in.integer()) {
            case FIXED ->
                new Cut.Fixed(new LinearRow(in.integers(), in.doubles(), in.number(), Double.POSITIVE_INFINITY));
            case MCCORMICK -> new McCormick(in.integer(), in.flag(), in.integer(), in.flag());
            case TANGENT -> new Tangent(in.integer(), in.number(), in.number());
            case PERSPECTIVE ->
                new Perspective(
                        new OffSwitch(in.integer(), in.flag(), in.integer(), in.number(), in.number()), in.number());
            case ROW_PRODUCT -> new RowProduct(rows.get(in.integer()), in.flag(), in.integer(), in.flag(), in.bits());
            case ODD_CYCLE -> readOddCycle(in);
            default -> CutBuffer::reject;
        };
    }

    private static Cut readOddCycle(NumberReader in) {
        int[] variables = in.integers();
        boolean[] positive = new boolean[variables.length];
        for (int k = 0; k < positive.length; k++) {
            positive[k] = in.flag();
        }
        return new OddCycle(variables, positive);
    }
}
