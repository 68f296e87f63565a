package org.ossbba.formats.mps;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ossbba.formats.text.Draft;
import org.ossbba.formats.text.Fields;
import org.ossbba.formats.text.Input;
import org.ossbba.spi.Sense;

/** One pass over an MPS file. A line is split at its blanks, and by the fixed columns only if that makes no sense. */
final class MpsParser {
    private enum Section {
        NAME,
        OBJSENSE,
        OBJNAME,
        ROWS,
        LAZYCONS,
        USERCUTS,
        COLUMNS,
        RHS,
        RANGES,
        BOUNDS,
        SOS,
        QUADOBJ,
        QMATRIX,
        QSECTION,
        QCMATRIX,
        INDICATORS,
        ENDATA
    }

    private static final Set<String> UNSUPPORTED = Set.of("CSECTION", "GENCONS", "PWLOBJ", "SCENARIOS");
    private static final Set<Section> WITH_ARGUMENT =
            Set.of(Section.OBJSENSE, Section.OBJNAME, Section.QSECTION, Section.QCMATRIX);

    private final Input in;
    private final Draft draft;
    private final Fields fields;
    private final MpsRows rows;
    private final MpsColumns columns;
    private Section section = Section.NAME;

    /** What a quadratic section adds to; null if it is skipped. */
    private Draft.@Nullable Function curved;

    private @Nullable Section objectiveSection;
    private @Nullable List<Draft.Member> members;

    MpsParser(Input in, Draft draft) {
        this.in = in;
        this.draft = draft;
        fields = new Fields(in);
        rows = new MpsRows(in, fields, draft);
        columns = new MpsColumns(in, fields, draft);
        draft.expectsSingleTerms = true;
    }

    void parse() throws IOException {
        while (fields.next("*")) {
            Section heading = heading();
            // Some files go on with a second part, which holds the quadratic terms.
            if (section == Section.ENDATA && heading != Section.NAME) {
                in.warn("tail", "the text after ENDATA is skipped.");
                break;
            }
            if (heading == null) {
                line();
            } else {
                section = heading;
                begin();
            }
        }
        if (section != Section.ENDATA) {
            throw in.damaged("the file ends without ENDATA, so it may have been cut short");
        }
        rows.finish();
        columns.finish();
    }

    private @Nullable Section heading() {
        if (fields.isIndented() && fields.count > 1 && section != Section.NAME) {
            return null;
        }
        String word = fields.keyword(0);
        if (UNSUPPORTED.contains(word) && !fields.isIndented()) {
            throw in.unsupported("the section " + word + " is not supported");
        }
        for (Section known : Section.values()) {
            boolean fits = known == Section.NAME
                    ? section == Section.NAME || section == Section.ENDATA
                    : fields.count <= (WITH_ARGUMENT.contains(known) ? 2 : 1);
            if (fits && known.name().equals(word)) {
                return known;
            }
        }
        return null;
    }

    private void begin() throws IOException {
        if (fields.count > 1 && section == Section.OBJSENSE) {
            sense(1);
            if (draft.sense == Sense.MAXIMISE) {
                in.warn("sense", "the model is maximised. CPLEX overlooks a sense on the line of OBJSENSE.");
            }
        } else if (fields.count > 1 && section == Section.OBJNAME) {
            rows.objectiveName = fields.text(1);
        }
        if (section == Section.QCMATRIX && fields.count < 2) {
            throw in.damaged("QCMATRIX must name its row");
        }
        if (section.compareTo(Section.QUADOBJ) >= 0 && section.compareTo(Section.QCMATRIX) <= 0) {
            beginProducts(fields.count > 1 ? rows.named(1) : draft.objective);
        }
    }

    private void beginProducts(Draft.Function function) {
        curved = function;
        if (function.index == 0 && objectiveSection != null && objectiveSection != section) {
            in.warn(
                    "both",
                    section + " is skipped, since " + objectiveSection
                            + " gave the objective's products. Readers differ on that.");
            curved = null;
        } else if (function.index == 0) {
            objectiveSection = section;
            draft.expectsSingleProducts = section == Section.QUADOBJ || section == Section.QSECTION;
        }
    }

    private void line() throws IOException {
        switch (section) {
            case COLUMNS -> columnLine();
            case ROWS, LAZYCONS, USERCUTS -> rows.declare();
            case RHS, RANGES -> rows.sides(section == Section.RANGES);
            case BOUNDS -> columns.bound();
            case QUADOBJ, QMATRIX, QSECTION, QCMATRIX -> product();
            case OBJSENSE -> sense(0);
            case OBJNAME -> rows.objectiveName = fields.text(0);
            case SOS -> setLine();
            case INDICATORS -> indicator();
            default -> throw in.damaged("expected a section such as ROWS, but found " + Input.quoted(fields.text(0)));
        }
    }

    private void sense(int field) throws IOException {
        String word = fields.keyword(field);
        if (!Set.of("MIN", "MINIMIZE", "MINIMISE", "MAX", "MAXIMIZE", "MAXIMISE")
                .contains(word)) {
            throw in.damaged("expected MIN or MAX, but found " + Input.quoted(fields.text(field)));
        }
        draft.sense = word.startsWith("MIN") ? Sense.MINIMISE : Sense.MAXIMISE;
    }

    private void columnLine() throws IOException {
        if (fields.count == 3
                && !fields.startsWith(2, '-')
                && Double.isNaN(fields.numberOrNaN(2))
                && columns.marker()) {
            return;
        }
        rows.readPairs(false);
        int column = columns.declared();
        for (int k = 0; k < rows.pairs; k++) {
            draft.addTerm(rows.pairRow(k), rows.values[k], column);
        }
    }

    private void product() throws IOException {
        if (fields.count != 3 && !(fields.splitByColumns() && fields.count == 3)) {
            throw in.damaged("expected two variables and a number");
        }
        int first = columns.named(0);
        int second = columns.named(1);
        double value = fields.number(2);
        boolean halved = section == Section.QMATRIX || (section != Section.QCMATRIX && first == second);
        if (curved != null) {
            draft.addTerm(curved, halved ? value / 2 : value, first, second);
        }
    }

    private void setLine() throws IOException {
        String word = fields.keyword(0);
        boolean isMember =
                fields.find(0, draft.columnNames) >= 0 && fields.count == 2 && !Double.isNaN(fields.numberOrNaN(1));
        if ((word.equals("S1") || word.equals("S2")) && !isMember) {
            int name = fields.count > 2 && fields.keyword(1).equals("SOS") ? 2 : 1;
            members = draft.addSet(
                    name < fields.count ? fields.text(name) : "on line " + in.line, word.equals("S1") ? 1 : 2);
            return;
        }
        if (Double.isNaN(fields.numberOrNaN(fields.count - 1))) {
            fields.splitAtColon();
        }
        if (members == null || fields.count < 2 || fields.count > 3) {
            throw in.damaged("expected S1 or S2 with a name, and then lines with a variable and its weight");
        }
        members.add(draft.member(columns.named(fields.count - 2), fields.number(fields.count - 1)));
    }

    private void indicator() throws IOException {
        double value = fields.numberOrNaN(3);
        if (fields.count != 4 || !fields.keyword(0).equals("IF") || (value != 0 && value != 1)) {
            throw in.damaged("expected IF, a row, a binary variable, and 0 or 1");
        }
        Draft.Function row = rows.named(1);
        if (!row.isRow || row.binary >= 0) {
            throw in.damaged("row " + row.name + " is no constraint, or has an indicator already");
        }
        row.binary = columns.named(2);
        row.value = value == 1;
    }
}
