/** The engine's dense loops on the Vector API. Nothing here is public API. */
@org.jspecify.annotations.NullMarked
module org.ossbba.vector {
    requires jdk.incubator.vector;
    requires org.ossbba.engine;
    requires static org.jspecify;

    provides org.ossbba.engine.algebra.Loops with
            org.ossbba.vector.VectorLoops;
}
