/** Reads LP, MPS and QPLIB files as {@link org.ossbba.expressions.ModelReader} services, and writes LP and MPS files. */
@org.jspecify.annotations.NullMarked
module org.ossbba.formats {
    requires transitive org.ossbba.expressions;
    requires static org.jspecify;

    exports org.ossbba.formats;

    provides org.ossbba.expressions.ModelReader with
            org.ossbba.formats.lp.LpReader,
            org.ossbba.formats.mps.MpsReader,
            org.ossbba.formats.qplib.QplibReader;
}
